package dev.gyre.canvas;

import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import java.util.Arrays;
import java.util.Objects;

/**
 * How much of each sample of a {@link Canvas} some shapes cover. Shapes add up to their union. A mask that is kept can
 * be painted in every frame without being rasterized again.
 */
public final class Mask {
    /** Just under a half, so that a line which falls exactly between two samples lights both and not neither. */
    static final int LIT = 126;

    final byte[] coverage;
    private final Rasterizer rasterizer;
    private final int width;

    Mask(Rasterizer rasterizer, int width, int height) {
        this.rasterizer = rasterizer;
        this.width = width;
        coverage = new byte[width * height];
    }

    /** Empties the mask. */
    public Mask clear() {
        Arrays.fill(coverage, (byte) 0);
        return this;
    }

    /** Adds the area that an outline encloses. */
    public Mask fill(Polyline outline, FillRule rule) {
        outline.fillEdges(rasterizer);
        rasterizer.fill(rule, coverage);
        return this;
    }

    /** Adds the area that a pen covers along a whole outline. */
    public Mask stroke(Polyline outline, Stroke stroke) {
        return stroke(outline, stroke, 0, outline.length());
    }

    /** Adds the area that a pen covers between two distances. Past the end, the stretch goes on from the start. */
    public Mask stroke(Polyline outline, Stroke stroke, double from, double to) {
        outline.strokeEdges(stroke, from, to, rasterizer);
        if (to > outline.length()) {
            outline.strokeEdges(stroke, 0, to - outline.length(), rasterizer);
        }
        rasterizer.fill(FillRule.NON_ZERO, coverage);
        return this;
    }

    /** Adds a stroke that is traced in the outline's own space and then mapped, so that the pen is skewed with it. */
    public Mask stroke(Polyline outline, Stroke stroke, double from, double to, Transform map) {
        outline.strokeEdges(
                stroke,
                from,
                to,
                (x0, y0, x1, y1) -> rasterizer.edge(map.x(x0, y0), map.y(x0, y0), map.x(x1, y1), map.y(x1, y1)));
        rasterizer.fill(FillRule.NON_ZERO, coverage);
        return this;
    }

    /** Adds what another mask of the same canvas covers. */
    public Mask add(Mask other) {
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = (byte) Math.max(coverage[i] & 0xff, other.coverage[i] & 0xff);
        }
        return this;
    }

    /** Takes away what another mask of the same canvas covers. */
    public Mask subtract(Mask other) {
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = (byte) Math.max(0, (coverage[i] & 0xff) - (other.coverage[i] & 0xff));
        }
        return this;
    }

    /** Keeps only what another mask of the same canvas covers too. */
    public Mask intersect(Mask other) {
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = (byte) Math.min(coverage[i] & 0xff, other.coverage[i] & 0xff);
        }
        return this;
    }

    /** Returns how much of a sample is covered, 0..1. */
    public double coverage(int x, int y) {
        return (coverage[y * width + Objects.checkIndex(x, width)] & 0xff) / 255.0;
    }

    /** Counts the samples that are covered enough to show as a dot. */
    public int litCount() {
        int count = 0;
        for (byte level : coverage) {
            count += (level & 0xff) >= LIT ? 1 : 0;
        }
        return count;
    }
}
