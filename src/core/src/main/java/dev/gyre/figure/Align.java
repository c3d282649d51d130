package dev.gyre.figure;

/** Where the value's line lies against the track. */
public enum Align {
    /** Along its middle. */
    CENTER,
    /** Inside it, the offset apart. */
    IN,
    /** Outside it, the offset apart. */
    OUT,
    /** Over it, with their outer edges flush. */
    IN_OVER,
    /** Over it, with their inner edges flush. */
    OUT_OVER,
    /** Centred on its outer edge. */
    TOP,
    /** Centred on its inner edge. */
    BOTTOM
}
