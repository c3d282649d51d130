package dev.gyre.geometry;

/**
 * The pen that traces an outline.
 *
 * @param width the full width of the line
 * @param cap how it ends
 * @param join how it turns corners
 * @param miterLimit the longest miter, in widths, as in SVG
 */
public record Stroke(double width, Cap cap, Join join, double miterLimit) {
    /** Checks that the width is a finite number and not negative. */
    public Stroke {
        if (!(width >= 0) || Double.isInfinite(width)) {
            throw new IllegalArgumentException("a stroke's width must be 0 or more, not " + width);
        }
    }

    /** Makes a pen with SVG's default miter limit of 4. */
    public Stroke(double width, Cap cap, Join join) {
        this(width, cap, join, 4);
    }
}
