package dev.gyre.geometry;

/** How a stroke turns a corner. */
public enum Join {
    /** To a point, unless that would pass the miter limit. */
    MITER,
    /** Along a circle. */
    ROUND,
    /** With the point cut off. */
    BEVEL
}
