package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Srgb;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Numbers;
import java.util.Arrays;

/**
 * Turns the colours of an image into inks that show on the terminal. A colour keeps its hue, and its lightness moves until
 * it has a contrast of 3 with the background. If the background is unknown, it must have that with both dark and white.
 */
final class ThemeColors {
    private static final double LEAST_CONTRAST = 3;

    /** The lightest background that counts as a usual dark one, which is about that of Solarized Dark. */
    private static final int DARK = 0x272727;

    private static final int WHITE = 0xffffff;

    /** Editors' "black" is often a very dark grey, such as #1e1e1e or #231f20. */
    private static final int NEARLY_BLACK = 0x28;

    private static final int NEARLY_WHITE = 0xe8;
    private static final int LEAST_CHROMA = 48;
    private static final int STEPS = 100;

    /** Which colours are replaced by the figure's paint. */
    enum Replaced {
        NOTHING,
        BLACK,
        ALL
    }

    private final Surface surface;
    private final Replaced replaced;

    /** The colour behind the image as 0xRRGGBB, or -1 if it is unknown. */
    private final int background;

    /** Whether black or white that would not show may become the terminal's foreground, which suits every theme. */
    private final boolean usesForeground;

    /** A direct-mapped cache of colours and their inks. An empty slot stands for a transparent colour. */
    private final int[] cachedColors = new int[4096];

    private final int[] cachedInks = new int[cachedColors.length];

    /** {@code ground} is the figure's own background, or {@link Color#NONE}. */
    ThemeColors(Surface surface, Color ground, Replaced replaced) {
        this(surface, replaced, rgbOf(ground.alpha() == 1 ? ground : surface.background()), ground.alpha() < 1);
    }

    private ThemeColors(Surface surface, Replaced replaced, int background, boolean usesForeground) {
        this.surface = surface;
        this.replaced = replaced;
        this.background = background;
        this.usesForeground = usesForeground;
    }

    /** Returns the colours for a filled image. A plain icon takes the figure's paint, unless its black is known to show. */
    static ThemeColors forFills(Image image, Surface surface, Color ground, boolean tinted) {
        ThemeColors own = new ThemeColors(surface, ground, Replaced.NOTHING);
        boolean black = image instanceof SvgImage svg && (svg.usesCurrentColor || (svg.plain && !own.shows(0)));
        return tinted || black ? new ThemeColors(surface, ground, tinted ? Replaced.ALL : Replaced.BLACK) : own;
    }

    static boolean isBlack(int rgb) {
        return Math.max(rgb >> 16 & 0xff, Math.max(rgb >> 8 & 0xff, rgb & 0xff)) <= NEARLY_BLACK;
    }

    static boolean isWhite(int rgb) {
        return Math.min(rgb >> 16 & 0xff, Math.min(rgb >> 8 & 0xff, rgb & 0xff)) >= NEARLY_WHITE;
    }

    static boolean isGrey(int rgb) {
        int red = rgb >> 16 & 0xff;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        return Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue)) < LEAST_CHROMA;
    }

    /** Returns these colours for a picture with both black and white, which cannot both become the foreground. */
    ThemeColors withoutForeground() {
        // Of 16 colours, the foreground is the only grey that shows on every theme.
        return surface.depth() == ColorDepth.ANSI_16 ? this : new ThemeColors(surface, replaced, background, false);
    }

    /** Tells whether a colour is replaced by the figure's paint. */
    boolean isReplaced(int argb) {
        return replaced == Replaced.ALL || (replaced == Replaced.BLACK && isBlack(argb));
    }

    /** Tells whether 0xRRGGBB has enough contrast as it is. */
    boolean shows(int rgb) {
        return background < 0 ? hasContrast(rgb, DARK) && hasContrast(rgb, WHITE) : hasContrast(rgb, background);
    }

    /** Returns the opaque ink for 0xAARRGGBB. {@code figureInk} is the figure's paint at that point. */
    int ink(int argb, int figureInk) {
        if (!isReplaced(argb)) {
            return ink(argb);
        }
        boolean solid = argb >>> 24 > 0xc0 || replaced == Replaced.ALL || figureInk == Ink.NONE;
        return solid ? figureInk : ink((argb & 0xff000000) | Ink.toRgb(figureInk, Ink.NONE));
    }

    /** Returns the opaque ink for 0xAARRGGBB, ignoring the figure's paint. */
    int ink(int argb) {
        int slot = (argb * 0x9e3779b1) >>> 20;
        if (cachedColors[slot] != argb) {
            cachedColors[slot] = argb;
            cachedInks[slot] = visible(flatten(argb), usesForeground && argb >>> 24 > 0xc0);
        }
        return cachedInks[slot];
    }

    /** Blends 0xAARRGGBB into the background, or into white if that is unknown, since logos are designed on white. */
    private int flatten(int argb) {
        int behind = background < 0 ? WHITE : background;
        return Ink.toRgb(Ink.mix(Ink.rgb(behind), Ink.rgb(argb), (argb >>> 24) / 255.0, Ink.NONE), Ink.NONE);
    }

    /** A shadow must not become the foreground, which would make the faintest part of a picture its strongest. */
    private int visible(int rgb, boolean mayBeForeground) {
        if (surface.depth() == ColorDepth.ANSI_16) {
            // The theme's own colours are trusted to show on it, except for its black, white and greys.
            int moved = isGrey(rgb) ? rgb : withLuminance(rgb, Numbers.clamp(Srgb.luminance(rgb), 0.1, 0.6));
            return isGrey(moved) && usesForeground ? Ink.DEFAULT : Ink.rgb(moved);
        }
        if (shows(reduced(rgb))) {
            return Ink.rgb(rgb);
        }
        if (mayBeForeground && (isBlack(rgb) || isWhite(rgb))) {
            return Ink.DEFAULT;
        }
        // The nearest lightness is found by trial, because 256 colours round each result in a way of their own.
        double own = Math.sqrt(Srgb.luminance(rgb));
        for (int step = 1; step <= 2 * STEPS; step++) {
            double lightness = own + (step % 2 == 0 ? 0.5 : -0.5) * step / STEPS;
            int moved = withLuminance(rgb, lightness * lightness);
            if (lightness >= 0 && lightness <= 1 && shows(reduced(moved))) {
                return Ink.rgb(moved);
            }
        }
        return Ink.DEFAULT;
    }

    private int reduced(int rgb) {
        return surface.depth() == ColorDepth.ANSI_256
                ? Ink.toRgb(surface.depth().reduce(Ink.rgb(rgb), Ink.NONE), Ink.NONE)
                : rgb;
    }

    /** Scales a colour's light, which keeps its hue and saturation. Once a channel is full, white is added instead. */
    private static int withLuminance(int rgb, double wanted) {
        int color = isBlack(rgb) ? WHITE : rgb;
        double[] light = new double[3];
        Arrays.setAll(light, i -> Srgb.toLinear((color >> (8 * i) & 0xff) / 255.0));
        double own = Srgb.luminance(color);
        double scale = Math.min(wanted / own, 1 / Math.max(light[0], Math.max(light[1], light[2])));
        double white = own * scale < wanted - 1e-9 ? (wanted - own * scale) / (1 - own * scale) : 0;
        int moved = 0;
        for (int i = 0; i < light.length; i++) {
            double level = Srgb.fromLinear(light[i] * scale * (1 - white) + white);
            moved |= (int) Math.round(255 * Numbers.clamp(level, 0, 1)) << (8 * i);
        }
        return moved;
    }

    private static boolean hasContrast(int rgb, int behind) {
        return Srgb.contrast(rgb, behind) >= LEAST_CONTRAST;
    }

    private static int rgbOf(Color color) {
        return color.alpha() == 0 ? -1 : Ink.toRgb(color.ink(), Ink.NONE);
    }
}
