package dev.gyre.cell.grid;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Samples;
import dev.gyre.cell.Glyphs;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;

/**
 * Chooses the character and the colours of one cell from its samples. A cell has only two colours, a foreground and a
 * background.
 *
 * <ul>
 * <li>Braille, ASCII and partly empty cells use one colour, the mean of the topmost layer. Samples of a backdrop are
 * left unlit there, because they would take that colour and smear the value's leading edge.
 * <li>A full cell of blocks uses two. The sample that differs most from the first is one pole, and the sample that
 * differs most from that is the other. Each sample joins the nearer pole, and each group gets its mean colour.
 * </ul>
 *
 * <p>The choice depends on the cell's samples alone, so a part of a picture that stands still never flickers.
 */
final class CellPicker {
    /** An ordered dither: without colour, a sample shows if its opacity is above its place in this pattern. */
    private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    int glyph;
    int foreground;
    int background;

    private final Glyphs glyphs;
    private final Samples samples;
    private final ColorDepth depth;
    private final boolean colored;
    private final boolean blocks;
    private final int terminalBackground;
    private final int count;
    private final int[] inks;
    private final int[] layers;
    private int cellGround;

    CellPicker(Glyphs glyphs, Raster canvas) {
        this.glyphs = glyphs;
        samples = canvas.samples();
        depth = canvas.surface().depth();
        colored = depth != ColorDepth.NONE;
        blocks = Characters.areBlocks(glyphs);
        terminalBackground = canvas.surface().background().ink();
        count = glyphs.across() * glyphs.down();
        inks = new int[count];
        layers = new int[count];
    }

    void pick(int column, int row) {
        int lit = read(column, row);
        background = cellGround;
        if (lit == 0) {
            glyph = ' ';
            foreground = Ink.NONE;
        } else if (!(colored && blocks && lit == (1 << count) - 1 && pickTwoColors())) {
            pickOneColor(lit);
        }
    }

    /**
     * Returns the background for text in a cell: the colour of its blocks if they mostly fill it, or else its ground.
     */
    int behindText(int column, int row) {
        if (!samples.hasGround() && !blocks) {
            return Ink.NONE;
        }
        int lit = read(column, row);
        boolean filled = colored && blocks && 2 * Integer.bitCount(lit) > count;
        return filled && canBeBackground(mean(lit)) ? mean(lit) : cellGround;
    }

    private int glyph(int lit, int backdrops, boolean backdropIsOnTop) {
        boolean keepsAll = backdropIsOnTop || (!colored && glyphs != Glyphs.ASCII);
        return Characters.of(glyphs, keepsAll ? lit : lit & ~backdrops, backdropIsOnTop);
    }

    /** Reads a cell into {@link #inks} and {@link #layers}, and returns the samples that show. */
    private int read(int column, int row) {
        int inked = samples.readCell(column, row, inks, layers);
        cellGround = Ink.NONE;
        if (!colored) {
            return dither(inked, column, row);
        }
        return samples.hasGround() ? addGround(inked, column, row) : inked;
    }

    private int dither(int inked, int column, int row) {
        int lit = 0;
        for (int remaining = inked; remaining != 0; remaining &= remaining - 1) {
            int i = Integer.numberOfTrailingZeros(remaining);
            int threshold = DITHER[y(row, i) % 4 * 4 + x(column, i) % 4];
            lit |= Ink.alpha(inks[i]) * DITHER.length > threshold + 0.5 ? 1 << i : 0;
        }
        return lit;
    }

    /** In blocks the ground counts as samples of the lowest layer; otherwise it is the cell's background. */
    private int addGround(int inked, int column, int row) {
        int lit = inked;
        int grounded = 0;
        for (int i = 0; i < count; i++) {
            int under = samples.ground(x(column, i), y(row, i));
            if (under == Ink.NONE) {
                continue;
            }
            cellGround = Ink.mix(cellGround, under, 1.0 / ++grounded, terminalBackground);
            if ((inked >> i & 1) == 1) {
                inks[i] = Ink.over(inks[i], under, terminalBackground);
            } else if (blocks) {
                inks[i] = under;
                layers[i] = 0;
                lit |= 1 << i;
            }
        }
        boolean covered = blocks ? grounded == count : 2 * grounded > count;
        if (!covered || !canBeBackground(cellGround)) {
            cellGround = Ink.NONE;
        }
        return lit;
    }

    private int x(int column, int sample) {
        return column * glyphs.across() + sample % glyphs.across();
    }

    private int y(int row, int sample) {
        return row * glyphs.down() + sample / glyphs.across();
    }

    /** Gives the whole cell the colour of its top layer. */
    private void pickOneColor(int lit) {
        int top = -1;
        int topmost = 0;
        int backdrops = 0;
        for (int remaining = lit; remaining != 0; remaining &= remaining - 1) {
            int i = Integer.numberOfTrailingZeros(remaining);
            int layer = layers[i];
            if (layer > top) {
                top = layer;
                topmost = 0;
            }
            topmost |= layer == top ? 1 << i : 0;
            backdrops |= Samples.isBackdrop(layer) ? 1 << i : 0;
        }
        glyph = glyph(lit, backdrops, Samples.isBackdrop(top));
        foreground = mean(topmost);
        if (glyph == '█') {
            background = Ink.NONE;
        }
    }

    /** Splits a full cell into two colours. Returns false if it has only one, or if neither can be a background. */
    private boolean pickTwoColors() {
        int first = farthestFrom(0);
        int second = farthestFrom(first);
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= difference(i, first) < difference(i, second) ? 1 << i : 0;
        }
        if (bits == 0) {
            return false;
        }
        background = Ink.NONE;
        int all = (1 << count) - 1;
        // The first sample is in the foreground, so that equal cells are always written alike.
        int front = (bits & 1) == 1 ? bits : all & ~bits;
        if (!canBeBackground(mean(all & ~front))) {
            front = all & ~front;
        }
        if (!canBeBackground(mean(all & ~front))) {
            return false;
        }
        glyph = Characters.of(glyphs, front, false);
        foreground = mean(front);
        background = mean(all & ~front);
        return true;
    }

    /** Terminals have no way to put the default foreground, or a dimmed colour, behind a character. */
    private boolean canBeBackground(int ink) {
        int shown = depth.reduce(ink, terminalBackground);
        return !Ink.isTerminals(shown) || (Ink.paletteIndex(shown) >= 0 && !Ink.isFaint(shown));
    }

    private int farthestFrom(int sample) {
        int farthest = sample;
        for (int i = 0; i < count; i++) {
            if (difference(i, sample) > difference(farthest, sample)) {
                farthest = i;
            }
        }
        return farthest;
    }

    private double difference(int a, int b) {
        if (inks[a] == inks[b]) {
            return 0;
        }
        int rgbA = Ink.toRgb(inks[a], terminalBackground);
        int rgbB = Ink.toRgb(inks[b], terminalBackground);
        double sum = 1 + 255 * Math.abs(Ink.alpha(inks[a]) - Ink.alpha(inks[b]));
        for (int shift = 0; shift <= 16; shift += 8) {
            sum += Math.abs((rgbA >> shift & 0xff) - (rgbB >> shift & 0xff));
        }
        return sum;
    }

    private int mean(int bits) {
        int mean = Ink.NONE;
        int seen = 0;
        for (int remaining = bits; remaining != 0; remaining &= remaining - 1) {
            int ink = inks[Integer.numberOfTrailingZeros(remaining)];
            seen++;
            mean = seen == 1 || ink == mean ? ink : Ink.mix(mean, ink, 1.0 / seen, terminalBackground);
        }
        return mean;
    }
}
