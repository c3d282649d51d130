package dev.gyre.canvas.raster;

import dev.gyre.paint.Ink;
import java.util.Arrays;

/** What has been painted on a {@link Raster}: each sample's {@link Ink}, its layer, and the ground behind it. */
public final class Samples {
    /** The layer numbers of backdrops are below this, and those of the foreground above. */
    static final int FIRST_FOREGROUND_LAYER = 1 << 20;

    private final int across;
    private final int down;
    private final int width;

    /** The samples that hold an ink, so that empty space is skipped quickly. */
    private final Bits painted;

    private final int[] inks;
    private final int[] layers;

    /** Empty until a ground is first painted. */
    private int[] grounds = {};

    private boolean hasGround;

    Samples(Surface surface, int columns, int rows) {
        across = surface.across();
        down = surface.down();
        width = columns * across;
        painted = new Bits(width, rows * down);
        inks = new int[width * rows * down];
        layers = new int[inks.length];
    }

    /** Returns a sample's ink. */
    public int ink(int x, int y) {
        return inks[y * width + x];
    }

    /** Returns a number that is higher for samples painted later, lower for backdrops, and 0 for empty ones. */
    public int layer(int x, int y) {
        return inks[y * width + x] == Ink.NONE ? 0 : layers[y * width + x];
    }

    /** Tells whether a number from {@link #layer} belongs to a backdrop. */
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

    /** Returns which samples of a cell hold an ink, as bits from left to right, then top to bottom. */
    public int inkedSamples(int column, int row) {
        return painted.block(column * across, row * down, across, down);
    }

    void clear() {
        painted.clear();
        Arrays.fill(inks, Ink.NONE);
        if (hasGround) {
            Arrays.fill(grounds, Ink.NONE);
        }
        hasGround = false;
    }

    /** Sets one sample. {@link Ink#NONE} empties it. */
    void set(int x, int y, int ink, int layer) {
        painted.set(x, y, ink != Ink.NONE);
        inks[y * width + x] = ink;
        layers[y * width + x] = layer;
    }

    void setGround(int x, int y, int ink) {
        if (grounds.length == 0) {
            grounds = new int[inks.length];
        }
        hasGround = true;
        grounds[y * width + x] = ink;
    }
}
