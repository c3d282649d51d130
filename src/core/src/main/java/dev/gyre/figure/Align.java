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
    BOTTOM;

    /** Returns how far the middle of a line lies outside the middle of the track. */
    double outward(double width, double track, double offset) {
        return switch (this) {
            case CENTER -> 0;
            case IN -> -(track + width) / 2 - offset;
            case OUT -> (track + width) / 2 + offset;
            case IN_OVER -> (track - width) / 2;
            case OUT_OVER -> (width - track) / 2;
            case TOP -> track / 2;
            case BOTTOM -> -track / 2;
        };
    }
}
