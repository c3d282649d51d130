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

    /** The samples that may hold an ink, so that empty space is skipped quickly. */
    private final Bits painted;

    private final int[] inks;
    private final int[] layers;

    /** How far each sample of a cell lies from its first in those arrays. */
    private final int[] offsetsInCell;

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
        offsetsInCell = new int[across * down];
        for (int i = 0; i < offsetsInCell.length; i++) {
            offsetsInCell[i] = i / across * width + i % across;
        }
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
    }

    /** Sets one sample. {@link Ink#NONE} empties it. */
    void set(int x, int y, int ink, int layer) {
        fill(x >> 6, y, 1L << x, ink, layer);
    }

    /** Sets some samples of a row, which are given as one word of {@link Bits}. */
    void fill(int word, int y, long bits, int ink, int layer) {
        painted.add(word, y, bits);
        int first = y * width + (word << 6);
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            int at = first + Long.numberOfTrailingZeros(rest);
            inks[at] = ink;
            layers[at] = layer;
        }
    }

    void setGround(int x, int y, int ink) {
        if (grounds.length == 0) {
            grounds = new int[inks.length];
        }
        hasGround = true;
        grounds[y * width + x] = ink;
    }
}
