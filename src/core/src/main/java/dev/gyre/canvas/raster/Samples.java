package dev.gyre.canvas.raster;

import dev.gyre.geometry.Box;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Shader;
import java.util.Arrays;

/** What has been painted on a {@link Raster}: each sample's {@link Ink}, its layer, and the ground behind it. */
public final class Samples {
    /** The layer numbers of backdrops are below this, and those of the foreground above. */
    private static final int FIRST_FOREGROUND_LAYER = 1 << 20;

    /** Antialiasing leaves out coverage below this, where a wrong guess at the background would show as a halo. */
    private static final int FAINTEST = 24;

    /** The ways of painting, which {@link Raster}'s methods describe. */
    enum Mode {
        FOREGROUND,
        BACKDROP,
        GROUND,
        INVERT
    }

    private final int across;
    private final int down;
    private final int width;
    private final int height;
    private final double sampleWidth;
    private final double sampleHeight;
    private final boolean antialiased;
    private final int background;

    /** The samples that may hold an ink, so that empty space is skipped quickly. */
    private final Bits painted;

    private final int[] inks;
    private final int[] layers;

    /** How far each sample of a cell lies from its first in those arrays. */
    private final int[] offsetsInCell;

    /** Empty until a ground is first painted. */
    private int[] grounds = {};

    private boolean hasGround;
    private int layerCount;

    /** The width and the height of a sample are in dots. */
    Samples(Surface surface, int columns, int rows, double sampleWidth, double sampleHeight) {
        this.sampleWidth = sampleWidth;
        this.sampleHeight = sampleHeight;
        antialiased = surface.antialiased();
        background = surface.background().ink();
        across = surface.across();
        down = surface.down();
        width = columns * across;
        height = rows * down;
        painted = new Bits(width, height);
        inks = new int[width * height];
        layers = new int[inks.length];
        offsetsInCell = new int[across * down];
        for (int i = 0; i < offsetsInCell.length; i++) {
            offsetsInCell[i] = i / across * width + i % across;
        }
    }

    /** Returns a sample's ink. */
    public int ink(int x, int y) {
        return inks[y * width + x];
    }

    /** Tells whether a layer's number belongs to a backdrop. Within each kind, a later layer has a higher number. */
    public static boolean isBackdrop(int layer) {
        return layer < FIRST_FOREGROUND_LAYER;
    }

    /** Returns the ink of the ground behind a sample. */
    public int ground(int x, int y) {
        return hasGround ? grounds[y * width + x] : Ink.NONE;
    }

    /** Tells whether any sample has a ground. */
    public boolean hasGround() {
        return hasGround;
    }

    /**
     * Returns the first cell at or after a column that holds an ink or may have a ground, or the width if none does.
     */
    public int nextUsedCell(int column, int row) {
        return hasGround ? column : painted.next(column * across, row * down, down) / across;
    }

    /**
     * Copies the inks and the layers of a cell's samples, from left to right and then top to bottom. Returns those that hold an
     * ink as bits in that order; the entries of the others mean nothing.
     */
    public int readCell(int column, int row, int[] cellInks, int[] cellLayers) {
        int first = row * down * width + column * across;
        int inked = 0;
        for (int i = 0; i < offsetsInCell.length; i++) {
            int ink = inks[first + offsetsInCell[i]];
            cellInks[i] = ink;
            cellLayers[i] = layers[first + offsetsInCell[i]];
            inked |= (ink != Ink.NONE ? 1 : 0) << i;
        }
        return inked;
    }

    void clear() {
        painted.clear();
        Arrays.fill(inks, Ink.NONE);
        if (hasGround) {
            Arrays.fill(grounds, Ink.NONE);
        }
        hasGround = false;
        layerCount = 0;
    }

    /** Paints the samples that a mask covers and whose middles lie in a box, as a new layer. */
    void paint(Mask mask, Shader shader, Mode mode, Box box, double opacity) {
        int layer = ++layerCount + (mode == Mode.BACKDROP ? 0 : FIRST_FOREGROUND_LAYER);
        int right = (int) Math.min(width, Math.ceil((box.x() + box.width()) / sampleWidth - 0.499));
        int bottom = (int) Math.min(height, Math.ceil((box.y() + box.height()) / sampleHeight - 0.499));
        int left = (int) Math.max(0, box.x() / sampleWidth + 0.499);
        Bits covered = antialiased && mode != Mode.INVERT ? mask.touched : mask.lit;
        // One opaque colour needs no shader and no blending, which saves a large figure a fifth of its frame.
        boolean keepsInks = !antialiased && opacity == 1 && (mode == Mode.FOREGROUND || mode == Mode.BACKDROP);
        int solid = keepsInks && shader instanceof Color color && color.alpha() == 1 ? color.ink() : Ink.NONE;
        for (int y = (int) Math.max(0, box.y() / sampleHeight + 0.499); y < bottom; y++) {
            for (int word = left >> 6; word << 6 < right; word++) {
                long bits = covered.word(word, y) & Bits.between(left, right, word);
                if (solid != Ink.NONE) {
                    fill(word, y, bits, solid, layer);
                    continue;
                }
                for (; bits != 0; bits &= bits - 1) {
                    int x = (word << 6) + Long.numberOfTrailingZeros(bits);
                    int ink = shader.inkAt((x + 0.5) * sampleWidth, (y + 0.5) * sampleHeight);
                    ink = antialiased ? smoothed(ink, mask.level(x, y), opacity) : Ink.fade(ink, opacity);
                    blend(x, y, ink, mode, layer);
                }
            }
        }
    }

    /** Paints other samples as a new layer, each as opaque as the {@link #strength} of a stencil there. */
    void paintThrough(Samples source, Samples stencil, boolean cuts, double opacity) {
        int layer = ++layerCount + FIRST_FOREGROUND_LAYER;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int ink = Ink.over(source.ink(x, y), source.ground(x, y), background);
                blend(x, y, Ink.fade(ink, opacity * stencil.strength(x, y, cuts)), Mode.FOREGROUND, layer);
            }
        }
    }

    /** Returns a sample's brightness, 0..1, or with {@code cuts} its darkness. */
    double strength(int x, int y, boolean cuts) {
        int ink = ink(x, y);
        double brightness = Ink.alpha(ink) * Ink.brightness(Ink.toRgb(ink, Ink.NONE));
        return cuts ? 1 - brightness : brightness;
    }

    /** Antialiased edges are RGB. The inside is converted too, or the theme's version of the colour would not match them. */
    private int smoothed(int ink, int level, double opacity) {
        double alpha = Ink.alpha(ink) * opacity * level / 255;
        return level < FAINTEST ? Ink.NONE : Ink.fade(Ink.rgb(Ink.toRgb(ink, background)), alpha);
    }

    private void blend(int x, int y, int ink, Mode mode, int layer) {
        if (ink == Ink.NONE) {
            return;
        }
        int at = y * width + x;
        if (mode == Mode.GROUND) {
            if (grounds.length == 0) {
                grounds = new int[inks.length];
            }
            hasGround = true;
            grounds[at] = Ink.over(ink, grounds[at], background);
        } else {
            boolean erases = mode == Mode.INVERT && inks[at] != Ink.NONE && !isBackdrop(layers[at]);
            fill(x >> 6, y, 1L << x, erases ? Ink.NONE : Ink.over(ink, inks[at], background), layer);
        }
    }

    /** Sets some samples of a row, which are given as one word of {@link Bits}. */
    private void fill(int word, int y, long bits, int ink, int layer) {
        painted.add(word, y, bits);
        int first = y * width + (word << 6);
        for (long unset = bits; unset != 0; unset &= unset - 1) {
            int at = first + Long.numberOfTrailingZeros(unset);
            inks[at] = ink;
            layers[at] = layer;
        }
    }
}
