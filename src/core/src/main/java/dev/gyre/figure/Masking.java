package dev.gyre.figure;

/** What a chart does to the layer right behind it. The chart's brightness is the strength. */
public enum Masking {
    /** Nothing: the chart is drawn over it. */
    NONE,
    /** The layer shows only where the chart is. */
    SHOW,
    /** The layer shows only where the chart is not. */
    CUT
}
