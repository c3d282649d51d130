package dev.gyre.canvas.raster;

/** The transfer curve of sRGB, and the contrast of two colours as WCAG 2 defines it. */
public final class Srgb {
    private Srgb() {}

    /** Converts a channel, 0..1, to linear light. */
    public static double toLinear(double level) {
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    /** Converts linear light, 0..1, to a channel. */
    public static double fromLinear(double light) {
        return light <= 0.0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    /** Returns the relative luminance of 0xRRGGBB, 0..1. */
    public static double luminance(int rgb) {
        return 0.2126 * toLinear((rgb >> 16 & 0xff) / 255.0)
                + 0.7152 * toLinear((rgb >> 8 & 0xff) / 255.0)
                + 0.0722 * toLinear((rgb & 0xff) / 255.0);
    }

    /** Returns the contrast of two colours, from 1 for equal lightness to 21 for black and white. */
    public static double contrast(int rgb, int otherRgb) {
        double ratio = (luminance(rgb) + 0.05) / (luminance(otherRgb) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }
}
