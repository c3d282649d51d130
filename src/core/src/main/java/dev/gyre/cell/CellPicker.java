package dev.gyre.cell;

import dev.gyre.canvas.Canvas;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;

/**
 * Chooses the character and colours of one cell after another. The choice depends on the cell's samples alone, so a
 * part of a picture that stands still never flickers.
 */
final class CellPicker {
    /** An ordered dither: without colour, a sample shows if its opacity is above its place in this pattern. */
    private static final int[] THINNING = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    int glyph;
    int foreground;
    int background;

    private final Glyphs glyphs;
    private final Canvas canvas;
    private final boolean colored;
    private final int ground;
    private final int count;
    private final int[] inks;
    private final int[] layers;

    CellPicker(Glyphs glyphs, Canvas canvas) {
        this.glyphs = glyphs;
        this.canvas = canvas;
        colored = canvas.surface().depth() != ColorDepth.NONE;
        ground = canvas.surface().background().ink();
        count = glyphs.across * glyphs.down;
        inks = new int[count];
        layers = new int[count];
    }

    void pick(int column, int row) {
        int lit = read(column, row);
        background = Ink.NONE;
        if (lit == 0) {
            glyph = ' ';
            foreground = Ink.NONE;
        } else if (!(colored && glyphs.isBlocks() && lit == (1 << count) - 1 && pickTwoColors())) {
            pickOneColor(lit);
        }
    }

    private int read(int column, int row) {
        int lit = 0;
        int i = 0;
        for (int y = row * glyphs.down; y < (row + 1) * glyphs.down; y++) {
            for (int x = column * glyphs.across; x < (column + 1) * glyphs.across; x++) {
                inks[i] = canvas.ink(x, y);
                boolean shows = inks[i] != Ink.NONE
                        && (colored || Ink.alpha(inks[i]) * THINNING.length > THINNING[y % 4 * 4 + x % 4]);
                layers[i] = shows ? canvas.layer(x, y) : 0;
                lit |= shows ? 1 << i : 0;
                i++;
            }
        }
        return lit;
    }

    /**
     * The top layer colours the cell. Backdrop dots would take that colour and smear the value's leading edge, so they
     * are dropped, except where a dot looks the same either way.
     */
    private void pickOneColor(int lit) {
        int top = 0;
        int backdrops = 0;
        for (int i = 0; i < count; i++) {
            top = Math.max(top, layers[i]);
            backdrops |= Canvas.isBackdrop(layers[i]) ? 1 << i : 0;
        }
        int topmost = 0;
        for (int i = 0; i < count; i++) {
            topmost |= layers[i] == top ? 1 << i : 0;
        }
        boolean backdrop = Canvas.isBackdrop(top);
        boolean keepsAll = backdrop || (!colored && glyphs != Glyphs.ASCII);
        glyph = glyphs.glyph(keepsAll ? lit : lit & ~backdrops, backdrop);
        foreground = mean(topmost);
    }

    /** Splits a full cell between the two samples that differ most. False if it has no two colours that can pair. */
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
        int all = (1 << count) - 1;
        // The first sample is in the foreground, so that equal cells are always written alike.
        int front = (bits & 1) == 1 ? bits : all & ~bits;
        if (!canBeBackground(mean(all & ~front))) {
            front = all & ~front;
        }
        if (!canBeBackground(mean(all & ~front))) {
            return false;
        }
        glyph = glyphs.glyph(front, false);
        foreground = mean(front);
        background = mean(all & ~front);
        return true;
    }

    /** Terminals have no way to put the default foreground, or a dimmed colour, behind a character. */
    private boolean canBeBackground(int ink) {
        int shown = canvas.surface().depth().reduce(ink, ground);
        return !Ink.isTerminals(shown) || (Ink.paletteIndex(shown) >= 0 && !Ink.isFaint(shown));
    }

    private int farthestFrom(int sample) {
        int farthest = sample;
        for (int i = 0; i < count; i++) {
            farthest = difference(i, sample) > difference(farthest, sample) ? i : farthest;
        }
        return farthest;
    }

    private double difference(int a, int b) {
        if (inks[a] == inks[b]) {
            return 0;
        }
        int rgbA = Ink.toRgb(inks[a], ground);
        int rgbB = Ink.toRgb(inks[b], ground);
        double sum = 1 + 255 * Math.abs(Ink.alpha(inks[a]) - Ink.alpha(inks[b]));
        for (int shift = 0; shift <= 16; shift += 8) {
            sum += Math.abs((rgbA >> shift & 0xff) - (rgbB >> shift & 0xff));
        }
        return sum;
    }

    private int mean(int bits) {
        int mean = Ink.NONE;
        int seen = 0;
        for (int i = 0; i < count; i++) {
            if ((bits >> i & 1) != 0) {
                mean = Ink.mix(mean, inks[i], 1.0 / ++seen, ground);
            }
        }
        return mean;
    }
}
