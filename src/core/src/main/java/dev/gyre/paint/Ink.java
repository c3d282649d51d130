package dev.gyre.paint;

/**
 * A {@link Color} packed into an {@code int}, so that loops over dots and cells allocate nothing.
 *
 * <p>The top bit marks a terminal colour, the next seven hold the alpha, and the rest is either 0xRRGGBB or a palette
 * index with flags.
 */
public final class Ink {
    private static final int TERMINAL = 1 << 31;
    private static final int FULL_ALPHA = 0x7f;
    private static final int OPAQUE = FULL_ALPHA << 24;
    private static final int DEFAULT_FLAG = 1 << 8;
    private static final int FAINT_FLAG = 1 << 9;
    private static final int BOLD_FLAG = 1 << 10;
    private static final int MID_GREY = 0x808080;

    /** No ink: the terminal's background shows. */
    public static final int NONE = 0;

    /** The terminal's default foreground. */
    public static final int DEFAULT = TERMINAL | OPAQUE | DEFAULT_FLAG;

    /** The default foreground, dimmed. */
    public static final int FAINT = DEFAULT | FAINT_FLAG;

    /** The default foreground, in bold type. */
    public static final int BOLD = DEFAULT | BOLD_FLAG;

    private Ink() {}

    /** Returns the opaque ink of 0xRRGGBB. */
    public static int rgb(int rgb) {
        return OPAQUE | (rgb & 0xffffff);
    }

    static int palette(int index) {
        return TERMINAL | OPAQUE | index;
    }

    static int opaque(int ink) {
        return ink | OPAQUE;
    }

    static int faint(int terminalInk) {
        return terminalInk | FAINT_FLAG;
    }

    /** Tells whether the ink is one of the terminal's own colours, as opposed to an RGB value. */
    public static boolean isTerminals(int ink) {
        return ink < 0;
    }

    /** Returns the index in the terminal's palette, or -1 for RGB and the default foreground. */
    public static int paletteIndex(int ink) {
        return isTerminals(ink) && (ink & DEFAULT_FLAG) == 0 ? ink & 0xff : -1;
    }

    /** Tells whether the ink is dimmed. */
    public static boolean isFaint(int ink) {
        return isTerminals(ink) && (ink & FAINT_FLAG) != 0;
    }

    /** Tells whether the ink sets text in bold. */
    public static boolean isBold(int ink) {
        return isTerminals(ink) && (ink & BOLD_FLAG) != 0;
    }

    /** Tells whether the ink hides what lies under it. */
    public static boolean isOpaque(int ink) {
        return (ink & OPAQUE) == OPAQUE;
    }

    /** Returns the opacity, 0..1. */
    public static double alpha(int ink) {
        return (ink >>> 24 & FULL_ALPHA) / (double) FULL_ALPHA;
    }

    /** Multiplies the opacity by a factor of 0..1. */
    public static int fade(int ink, double factor) {
        int alpha = factor == 1 ? ink >>> 24 & FULL_ALPHA : (int) ((ink >>> 24 & FULL_ALPHA) * factor + 0.5);
        return alpha == 0 ? NONE : (ink & ~OPAQUE) | alpha << 24;
    }

    /**
     * Returns 0xRRGGBB, ignoring the alpha. For a terminal colour this is a typical value on the given background,
     * which may be {@link #NONE}.
     */
    public static int toRgb(int ink, int background) {
        if (!isTerminals(ink)) {
            return ink & 0xffffff;
        }
        int ground = groundRgb(background);
        int rgb = Palette.typicalRgb(paletteIndex(ink), background != NONE && brightness(ground) > 0.5);
        return isFaint(ink) ? mixRgb(ground, rgb, background == NONE ? 0 : 0.3) : rgb;
    }

    /** Returns how light 0xRRGGBB looks, 0..1. */
    public static double brightness(int rgb) {
        return (0.2126 * (rgb >> 16 & 0xff) + 0.7152 * (rgb >> 8 & 0xff) + 0.0722 * (rgb & 0xff)) / 255;
    }

    /** Lays one ink over another. A terminal colour stays one unless it has to be mixed. */
    public static int over(int top, int under, int background) {
        if (top == NONE || under == NONE || (top & OPAQUE) == OPAQUE) {
            return top == NONE ? under : top;
        }
        double alpha = alpha(top) + alpha(under) * (1 - alpha(top));
        return fade(mix(opaque(under), opaque(top), alpha(top) / alpha, background), alpha);
    }

    /** Returns the ink a share of the way from one to another, weighting each by its opacity as CSS does. */
    public static int mix(int from, int to, double share, int background) {
        if (share <= 0 || share >= 1 || from == to) {
            return share >= 1 ? to : from;
        }
        double alpha = alpha(from) + (alpha(to) - alpha(from)) * share;
        if (from == NONE || to == NONE || opaque(from) == opaque(to)) {
            return fade(opaque(from == NONE ? to : from), alpha);
        }
        return fade(rgb(mixRgb(toRgb(from, background), toRgb(to, background), alpha(to) * share / alpha)), alpha);
    }

    /** Removes the alpha by blending toward the background, or toward mid-grey when that is unknown. */
    static int flatten(int ink, int background) {
        return (ink & OPAQUE) == OPAQUE ? ink : rgb(mixRgb(groundRgb(background), toRgb(ink, background), alpha(ink)));
    }

    private static int groundRgb(int background) {
        return background == NONE ? MID_GREY : toRgb(background, NONE);
    }

    private static int mixRgb(int from, int to, double share) {
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = from >> shift & 0xff;
            rgb |= (int) (start + ((to >> shift & 0xff) - start) * share + 0.5) << shift;
        }
        return rgb;
    }
}
