package dev.gyre.canvas.raster;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.EdgeSink;
import dev.gyre.geometry.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns polygons into coverage. From one frame to the next most of a shape stays as it was, so the n-th shape of a frame is
 * compared with the n-th of the frame before, by a hash of the edges in each row, and only the rows that differ are
 * scanned. Its buffers only grow, so drawing allocates nothing in a steady state.
 */
final class Rasterizer implements EdgeSink {
    /** The shapes that are remembered hold at most about this many samples. Further shapes share the last place. */
    private static final int SAMPLES_KEPT = 1 << 21;

    private static final int NO_EDGE = -1;

    private final int width;
    private final int height;
    private final double scaleX;
    private final double scaleY;
    private final RowScanner scanner;
    private final List<Kept> kept = new ArrayList<>();

    /** How the hash of the edges changes from each row to the next. */
    private final long[] hashChanges;

    /** For each row, the first from there on that has to be scanned, and the head of the list of edges that join there. */
    private final int[] nextChanged;

    private final int[] joining;

    private @Nullable Transform map;
    private int[] edgeNext = {};
    private int frames;
    private int shapes;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Kept(Mask mask, long[] hashes) {}

    /** The scales are samples per dot. */
    Rasterizer(int width, int height, double scaleX, double scaleY) {
        this.width = width;
        this.height = height;
        this.scaleX = scaleX * RowScanner.ONE;
        this.scaleY = scaleY * RowScanner.LINES;
        scanner = new RowScanner(width);
        hashChanges = new long[height + 1];
        nextChanged = new int[height + 1];
        joining = new int[height + 1];
    }

    void startFrame() {
        frames = Math.min(frames + 1, SAMPLES_KEPT / Math.max(1, width * height));
        shapes = 0;
    }

    /** Maps the edges of the next shape. */
    Rasterizer through(Transform transform) {
        map = transform;
        return this;
    }

    @Override
    public void edge(double fromX, double fromY, double toX, double toY) {
        Transform to = map;
        // Scan line n lies at n + 0.5.
        double y0 = (to == null ? fromY : to.y(fromX, fromY)) * scaleY - 0.5;
        double y1 = (to == null ? toY : to.y(toX, toY)) * scaleY - 0.5;
        int first = Math.max(0, (int) Math.ceil(y0 < y1 ? y0 : y1));
        int end = Math.min(height * RowScanner.LINES, (int) Math.ceil(y0 < y1 ? y1 : y0));
        if (first < end) {
            double x0 = (to == null ? fromX : to.x(fromX, fromY)) * scaleX;
            double x1 = (to == null ? toX : to.x(toX, toY)) * scaleX;
            scanner.add(x0, y0, x1, y1, first, end);
            long hash = Hashes.mix(Hashes.mix(Hashes.mix(Hashes.mix(1, x0), y0), x1), y1);
            hashChanges[first / RowScanner.LINES] += hash;
            hashChanges[(end - 1) / RowScanner.LINES + 1] -= hash;
        }
    }

    /** Returns what the edges given so far enclose, and forgets them. The mask lasts until the next call. */
    Mask fill(FillRule rule) {
        Kept shape = nextKept();
        findChanges(shape.hashes(), rule);
        edgeNext = edgeNext.length >= scanner.edgeCount() ? edgeNext : new int[2 * scanner.edgeCount()];
        for (int edge = 0; edge < scanner.edgeCount(); edge++) {
            int row = nextChanged[scanner.firstRow(edge)];
            if (row <= scanner.lastRow(edge)) {
                edgeNext[edge] = joining[row];
                joining[row] = edge;
            }
        }
        for (int row = nextChanged[0]; row < height; row = nextChanged[row + 1]) {
            for (int edge = joining[row]; edge != NO_EDGE; edge = edgeNext[edge]) {
                scanner.activate(edge);
            }
            scanner.scan(row, rule, shape.mask());
        }
        scanner.clear();
        map = null;
        return shape.mask();
    }

    private void findChanges(long[] hashes, FillRule rule) {
        long edges = 0;
        for (int row = 0; row < height; row++) {
            edges += hashChanges[row];
            long hash = rule == FillRule.EVEN_ODD ? 3 * edges : edges;
            nextChanged[row] = hash != hashes[row] ? row : height;
            hashes[row] = hash;
        }
        Arrays.fill(hashChanges, 0);
        Arrays.fill(joining, NO_EDGE);
        nextChanged[height] = height;
        for (int row = height - 1; row >= 0; row--) {
            nextChanged[row] = Math.min(nextChanged[row], nextChanged[row + 1]);
        }
    }

    /** One more shape is remembered with each frame, so that a still pays for one alone. */
    private Kept nextKept() {
        int index = Math.min(shapes++, Math.max(0, frames - 1));
        if (index == kept.size()) {
            kept.add(new Kept(new Mask(this, width, height), new long[height]));
        }
        return kept.get(index);
    }
}
