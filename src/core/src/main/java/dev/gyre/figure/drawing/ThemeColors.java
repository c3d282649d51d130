package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Srgb;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

    /** Tones of one hue end up at most this far apart in lightness, and close ones this many times as far as they were. */
    private static final double SPREAD = 0.22;

    private static final double STRETCH = 1.4;

    private static final int SAME_HUE = 96;

    /** A colour whose channels differ by no more than this is a pure grey. */
    private static final int NO_HUE = 16;

    /** A colour that does not show as it is, with its lightness before and after it has moved. */
    private record Move(int color, double from, double to) {}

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

    /** The main colours of a filled picture, whose differences must survive when they move. */
    private final List<Integer> mainColors;

    private final List<Move> moves = new ArrayList<>();

    /** A direct-mapped cache of colours and their inks. An empty slot stands for a transparent colour. */
    private final int[] cachedColors = new int[4096];

    private final int[] cachedInks = new int[cachedColors.length];

    /** {@code ground} is the figure's own background, or {@link Color#NONE}. */
    ThemeColors(Surface surface, Color ground, Replaced replaced) {
        this(
                surface,
                replaced,
                rgbOf(ground.alpha() == 1 ? ground : surface.background()),
                ground.alpha() < 1,
                List.of());
    }

    private ThemeColors(
            Surface surface, Replaced replaced, int background, boolean usesForeground, List<Integer> mainColors) {
        this.mainColors = mainColors;
        this.surface = surface;
        this.replaced = replaced;
        this.background = background;
        this.usesForeground = usesForeground;
        for (int color : mainColors) {
            if (!isBlack(color) && !isWhite(color) && !shows(reduced(color))) {
                int moved = Ink.toRgb(nearestThatShows(color, lightness(color)), Ink.NONE);
                moves.add(new Move(color, lightness(color), lightness(moved)));
            }
        }
    }

    /** Returns the colours for a filled image. A plain icon takes the figure's paint, unless its black is known to show. */
    static ThemeColors forFills(PlacedImage placed, Color ground, boolean tinted) {
        Surface surface = placed.canvas.surface();
        ThemeColors own = new ThemeColors(surface, ground, Replaced.NOTHING);
        boolean black = placed.scene.usesCurrentColor || (placed.scene.plain && !own.shows(0));
        Replaced replaced = tinted ? Replaced.ALL : black ? Replaced.BLACK : Replaced.NOTHING;
        return new ThemeColors(surface, replaced, own.background, own.usesForeground, placed.tones.colors);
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
        return surface.depth() == ColorDepth.ANSI_16
                ? this
                : new ThemeColors(surface, replaced, background, false, mainColors);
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
        if (isBlack(rgb) || isWhite(rgb)) {
            return mayBeForeground && !shows(reduced(rgb)) ? Ink.DEFAULT : nearestThatShows(rgb, lightness(rgb));
        }
        return nearestThatShows(rgb, apartFromOtherTones(rgb));
    }

    /**
     * Returns the lightness that keeps a colour apart from the other tones of its hue. The tone that is nearest to the background
     * moves just far enough to show. The others move ahead of it, by less and less the further from it they were.
     */
    private double apartFromOtherTones(int rgb) {
        double own = lightness(rgb);
        double wanted = own;
        for (Move move : moves) {
            double direction = Math.signum(move.to() - move.from());
            double gap = direction * (own - move.from());
            double ahead = move.to() + direction * SPREAD * (1 - Math.exp(-STRETCH * gap / SPREAD));
            if (gap > 0 && direction * (ahead - wanted) > 0 && haveOneHue(rgb, move.color())) {
                wanted = ahead;
            }
        }
        return wanted;
    }

    /** Finds the lightness by trial, because 256 colours round each result in a way of their own. */
    private int nearestThatShows(int rgb, double wanted) {
        if (wanted == lightness(rgb) && shows(reduced(rgb))) {
            return Ink.rgb(rgb);
        }
        for (int step = 0; step <= 2 * STEPS; step++) {
            double lightness = wanted + (step % 2 == 0 ? 0.5 : -0.5) * step / STEPS;
            int moved = withLuminance(rgb, lightness * lightness);
            if (lightness >= 0 && lightness <= 1 && shows(reduced(moved))) {
                return Ink.rgb(moved);
            }
        }
        return Ink.DEFAULT;
    }

    private static double lightness(int rgb) {
        return Math.sqrt(Srgb.luminance(rgb));
    }

    /** Compares how far each channel lies between the weakest and the strongest, which lightness does not change. */
    private static boolean haveOneHue(int rgb, int other) {
        return Pixels.difference(hue(rgb), hue(other)) < SAME_HUE;
    }

    private static int hue(int rgb) {
        int least = Math.min(rgb >> 16 & 0xff, Math.min(rgb >> 8 & 0xff, rgb & 0xff));
        int range = Math.max(rgb >> 16 & 0xff, Math.max(rgb >> 8 & 0xff, rgb & 0xff)) - least;
        int hue = 0;
        for (int shift = 0; shift < 24 && range > NO_HUE; shift += 8) {
            hue |= (((rgb >> shift & 0xff) - least) * 0xff / range) << shift;
        }
        return hue;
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
