package dev.gyre.canvas;

/** Which parts of an outline that crosses itself are inside. */
public enum FillRule {
    /** The parts that it circles more often in one direction than in the other. */
    NON_ZERO,
    /** The parts that are reached from the outside by crossing it an odd number of times. */
    EVEN_ODD
}
