package dev.gyre.canvas.raster;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import java.util.Arrays;
import java.util.Objects;

/**
 * How much of each sample of a {@link Raster} some shapes cover. Shapes add up to their union. A mask that is kept can
 * be painted in every frame without being rasterized again.
 */
@SuppressWarnings("deprecation") // The edges of a polyline are deprecated for other modules only.
public final class Mask {
    /**
     * The least coverage, out of 255, that lights a dot. It is just under a half, so that a line exactly between two
     * samples lights both instead of neither.
     */
    static final int LIT = 126;

    final byte[] coverage;
    /** The samples with any coverage. Loops visit only these. */
    final Bits touched;

    /** The samples with enough coverage to show as a dot. */
    final Bits lit;

    private final Rasterizer rasterizer;
    private final int width;
    private final int height;
    private boolean empty = true;

    /** A test of one sample. */
    public interface SampleTest {
        /** Tells whether the sample in a column and a row passes. */
        boolean passes(int x, int y);
    }

    Mask(Rasterizer rasterizer, int width, int height) {
        this.rasterizer = rasterizer;
        this.width = width;
        this.height = height;
        coverage = new byte[width * height];
        touched = new Bits(width, height);
        lit = new Bits(width, height);
    }

    /** Returns an empty mask of square samples that belongs to no canvas. Its unit is one sample. */
    public static Mask ofPixels(int width, int height) {
        return new Mask(new Rasterizer(width, height, 1, 1), width, height);
    }

    /** Empties the mask. */
    public Mask clear() {
        if (!empty) {
            Arrays.fill(coverage, (byte) 0);
            touched.clear();
            lit.clear();
        }
        empty = true;
        return this;
    }

    /** Adds the area that an outline encloses. */
    public Mask fill(Polyline outline, FillRule rule) {
        outline.fillEdges(rasterizer);
        return add(rasterizer.fill(rule));
    }

    /** Adds the area that a pen covers along a whole outline. */
    public Mask stroke(Polyline outline, Stroke stroke) {
        return stroke(outline, stroke, 0, outline.length());
    }

    /** Adds the area that a pen covers between two distances. A distance past the end wraps round to the start. */
    public Mask stroke(Polyline outline, Stroke stroke, double from, double to) {
        outline.strokeEdges(stroke, from, to, rasterizer);
        if (to > outline.length()) {
            outline.strokeEdges(stroke, 0, to - outline.length(), rasterizer);
        }
        return add(rasterizer.fill(FillRule.NON_ZERO));
    }

    /** Adds a stroke that is traced in the outline's own space and then mapped, so that the pen is skewed with it. */
    public Mask stroke(Polyline outline, Stroke stroke, double from, double to, Transform map) {
        outline.strokeEdges(stroke, from, to, rasterizer.through(map));
        return add(rasterizer.fill(FillRule.NON_ZERO));
    }

    /** Adds what another mask of the same canvas covers. */
    public Mask add(Mask other) {
        // Nearly every shape is added to an empty mask, and copying it is far quicker than visiting its samples.
        if (empty) {
            System.arraycopy(other.coverage, 0, coverage, 0, coverage.length);
            touched.copy(other.touched);
            lit.copy(other.lit);
            empty = false;
            return this;
        }
        for (int y = 0; y < height; y++) {
            for (int x = other.touched.next(0, y, 1); x < width; x = other.touched.next(x + 1, y, 1)) {
                set(x, y, Math.max(level(x, y), other.level(x, y)));
            }
        }
        return this;
    }

    /** Takes away what another mask of the same canvas covers. */
    public Mask subtract(Mask other) {
        for (int y = 0; y < height; y++) {
            for (int x = touched.next(0, y, 1); x < width; x = touched.next(x + 1, y, 1)) {
                set(x, y, Math.max(0, level(x, y) - other.level(x, y)));
            }
        }
        return this;
    }

    /** Keeps only what another mask of the same canvas covers too. */
    public Mask intersect(Mask other) {
        for (int y = 0; y < height; y++) {
            for (int x = next(0, y); x < width; x = next(x + 1, y)) {
                set(x, y, Math.min(level(x, y), other.level(x, y)));
            }
        }
        return this;
    }

    /** Keeps only the samples that pass a test. */
    public Mask keep(SampleTest test) {
        for (int y = 0; y < height; y++) {
            for (int x = next(0, y); x < width; x = next(x + 1, y)) {
                if (!test.passes(x, y)) {
                    set(x, y, 0);
                }
            }
        }
        return this;
    }

    /** Returns how much of a sample is covered, 0..1. */
    public double coverage(int x, int y) {
        return (coverage[y * width + Objects.checkIndex(x, width)] & 0xff) / 255.0;
    }

    /** Returns the first x at or after {@code from} where a row has any coverage, or the width. */
    public int next(int from, int y) {
        return touched.next(from, y, 1);
    }

    /** Covers one sample wholly. */
    public void light(int x, int y) {
        empty = false;
        set(x, y, 0xff);
    }

    /** Unlights samples until no two lit ones are neighbours, which turns lines into dotted lines. */
    public Mask thinOut() {
        for (int y = 0; y < height; y++) {
            for (int x = next(0, y); x < width; x = next(x + 1, y)) {
                boolean crowded = isLit(x - 1, y) || isLit(x - 1, y - 1) || isLit(x, y - 1) || isLit(x + 1, y - 1);
                set(x, y, lit.get(x, y) && !crowded ? 0xff : 0);
            }
        }
        return this;
    }

    /** Tells whether a sample is covered enough to show as a dot. One outside the mask is not. */
    public boolean isLit(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && lit.get(x, y);
    }

    /** Counts the samples that are covered enough to show as a dot. */
    public int litCount() {
        return lit.count();
    }

    void clearRow(int y) {
        Arrays.fill(coverage, y * width, (y + 1) * width, (byte) 0);
        touched.clearRow(y);
        lit.clearRow(y);
    }

    /** Sets the samples of a row from {@code from} up to {@code to}. They must have been empty. */
    void setRun(int from, int to, int y, int level) {
        empty = false;
        for (int x = from; x < to; x++) {
            coverage[y * width + x] = (byte) level;
        }
        touched.addRun(from, to, y);
        if (level >= LIT) {
            lit.addRun(from, to, y);
        }
    }

    int level(int x, int y) {
        return coverage[y * width + x] & 0xff;
    }

    private void set(int x, int y, int level) {
        coverage[y * width + x] = (byte) level;
        touched.set(x, y, level > 0);
        lit.set(x, y, level >= LIT);
    }
}
