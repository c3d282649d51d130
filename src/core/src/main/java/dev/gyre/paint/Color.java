package dev.gyre.paint;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.syntax.Numbers;
import org.jspecify.annotations.Nullable;

/** An sRGB colour with alpha, or one of the terminal's own colours, which follow the user's theme. */
public final class Color implements Paint, Shader {
    /** Draws nothing. */
    public static final Color NONE = new Color(Ink.rgb(0), 0);

    /** The terminal's default foreground. */
    public static final Color DEFAULT = new Color(Ink.DEFAULT, 1);

    /** The terminal's default foreground, dimmed. */
    public static final Color FAINT = new Color(Ink.FAINT, 1);

    /** The terminal's red. */
    public static final Color ANSI_RED = ansi(1);

    /** The terminal's green. */
    public static final Color ANSI_GREEN = ansi(2);

    /** The terminal's yellow. */
    public static final Color ANSI_YELLOW = ansi(3);

    /** The terminal's cyan. */
    public static final Color ANSI_CYAN = ansi(6);

    /** The terminal's grey, which it calls bright black. */
    public static final Color ANSI_GREY = ansi(8);

    private final int opaque;
    private final double alpha;

    private Color(int opaque, double alpha) {
        this.opaque = opaque;
        this.alpha = alpha;
    }

    /**
     * Parses a colour, ignoring case: a CSS name, {@code #rgb[a]}, {@code #rrggbb[aa]}, {@code rgb()} or {@code hsl()};
     * the terminal's {@code default}, {@code faint}, {@code ansi-cyan}, {@code ansi-bright-red} or {@code ansi-208};
     * or {@code none}.
     *
     * @throws IllegalArgumentException naming the mistake
     */
    public static Color parse(String text) {
        return ColorParser.parse(text);
    }

    /** Returns an opaque colour from channels of 0..255. */
    public static Color rgb(int red, int green, int blue) {
        if ((red | green | blue) >>> 8 != 0) {
            throw new IllegalArgumentException(
                    "channels must lie between 0 and 255, not " + red + ", " + green + ", " + blue);
        }
        return new Color(Ink.rgb(red << 16 | green << 8 | blue), 1);
    }

    /** Returns an opaque colour from a hue in degrees, and saturation and lightness, which are clamped to 0..1. */
    public static Color hsl(double hue, double saturation, double lightness) {
        double middle = Numbers.clamp(lightness, 0, 1);
        double swing = Numbers.clamp(saturation, 0, 1) * Math.min(middle, 1 - middle);
        return rgb(channel(hue, middle, swing), channel(hue - 120, middle, swing), channel(hue - 240, middle, swing));
    }

    /** Returns an entry of the terminal's palette, 0..255. The first 16 follow its theme. */
    public static Color ansi(int index) {
        if (index < 0 || index > 255) {
            throw new IllegalArgumentException("a palette index must lie between 0 and 255, not " + index);
        }
        return new Color(Ink.palette(index), 1);
    }

    /** Returns the colour of an ink. */
    public static Color of(int ink) {
        return ink == Ink.NONE ? NONE : new Color(Ink.opaque(ink), Ink.alpha(ink));
    }

    /** Returns this colour with another alpha, which is clamped to 0..1. */
    public Color withAlpha(double newAlpha) {
        return new Color(opaque, newAlpha > 0 ? Math.min(newAlpha, 1) : 0);
    }

    /** Returns the red channel, 0..255; for a terminal colour, a typical value. */
    public int red() {
        return Ink.toRgb(opaque, Ink.NONE) >> 16;
    }

    /** Returns the green channel, 0..255; for a terminal colour, a typical value. */
    public int green() {
        return Ink.toRgb(opaque, Ink.NONE) >> 8 & 0xff;
    }

    /** Returns the blue channel, 0..255; for a terminal colour, a typical value. */
    public int blue() {
        return Ink.toRgb(opaque, Ink.NONE) & 0xff;
    }

    /** Returns the opacity, 0..1. */
    public double alpha() {
        return alpha;
    }

    /** Returns this colour packed as an {@link Ink}. */
    public int ink() {
        return Ink.fade(opaque, alpha);
    }

    @Override
    public int inkAt(double x, double y) {
        return ink();
    }

    @Override
    public Shader shader(Box box, Polyline outline, double fraction) {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && opaque == color.opaque && alpha == color.alpha;
    }

    @Override
    public int hashCode() {
        return 31 * opaque + Double.hashCode(alpha);
    }

    /** Returns the colour as the notation writes it. */
    @Override
    public String toString() {
        if (alpha == 0) {
            return "none";
        }
        if (alpha == 1 && Ink.isTerminals(opaque)) {
            int index = Ink.paletteIndex(opaque);
            return index >= 0 ? ColorParser.paletteName(index) : Ink.isFaint(opaque) ? "faint" : "default";
        }
        long rgba = 1L << 32 | (long) Ink.toRgb(opaque, Ink.NONE) << 8 | Math.round(alpha * 255);
        return "#" + Long.toHexString(rgba).substring(1, alpha == 1 ? 7 : 9);
    }

    /**
     * Returns one RGB channel of an HSL colour. It is highest within 60 degrees of its own hue, and lowest beyond 120.
     */
    private static int channel(double degreesOff, double middle, double swing) {
        double away = Math.abs(Math.IEEEremainder(degreesOff, 360));
        return (int) Math.round(255 * (middle + swing * Numbers.clamp((90 - away) / 30, -1, 1)));
    }
}
