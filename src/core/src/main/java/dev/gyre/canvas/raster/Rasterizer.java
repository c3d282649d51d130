package dev.gyre.canvas.raster;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.EdgeSink;
import dev.gyre.geometry.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns polygons into the coverage of each sample, by scan lines.
 *
 * <ol>
 * <li>{@link #edge} collects a shape's edges, and adds a hash of each to the rows that it crosses.
 * <li>{@link #fill} compares each row's hash with that of the same shape in the previous frame. Shapes are matched by
 * the order in which they are drawn. Most of a shape stays the same, so most rows keep their coverage.
 * <li>Each edge is listed under the first changed row that it crosses, and {@link RowScanner} scans the changed rows
 * from the top down.
 * </ol>
 *
 * <p>The buffers only grow, so drawing allocates nothing once they are large enough.
 */
@SuppressWarnings("deprecation") // EdgeSink is deprecated for other modules only.
final class Rasterizer implements EdgeSink {
    /** The cached shapes hold at most about this many samples together. Any further shapes share the last slot. */
    private static final int SAMPLES_KEPT = 1 << 21;

    private static final int NO_EDGE = -1;

    /** 2^64 divided by the golden ratio. Multiplying by it spreads each bit over the higher ones. */
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    private final int width;
    private final int height;
    private final double scaleX;
    private final double scaleY;
    private final RowScanner scanner;
    /** For each shape of the previous frame, its coverage and the hashes of its rows. */
    private final List<Mask> cachedMasks = new ArrayList<>();

    private final List<long[]> cachedHashes = new ArrayList<>();

    /**
     * For each row, the hashes of the edges that start there, less those that have ended. The running sum is the row's
     * hash.
     */
    private final long[] hashChanges;

    /** For each row, the first row at or below it that has changed. */
    private final int[] nextChanged;

    /** For each changed row, the head of a list of the edges that start to count there, linked by {@link #edgeNext}. */
    private final int[] firstEdgeOfRow;

    private @Nullable Transform map;
    private int[] edgeNext = {};
    private int frames;
    private int shapes;

    /** The scales are samples per dot. */
    Rasterizer(int width, int height, double scaleX, double scaleY) {
        this.width = width;
        this.height = height;
        this.scaleX = scaleX * RowScanner.ONE;
        this.scaleY = scaleY * RowScanner.LINES;
        scanner = new RowScanner(width);
        hashChanges = new long[height + 1];
        nextChanged = new int[height + 1];
        firstEdgeOfRow = new int[height + 1];
    }

    void startFrame() {
        frames = Math.min(frames + 1, SAMPLES_KEPT / Math.max(1, width * height));
        shapes = 0;
    }

    /** Sets a transform for the edges of the next shape. */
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
            long hash = mix(mix(mix(mix(1, x0), y0), x1), y1);
            hashChanges[first / RowScanner.LINES] += hash;
            hashChanges[(end - 1) / RowScanner.LINES + 1] -= hash;
        }
    }

    /** Returns what the edges given so far enclose, and forgets them. The mask lasts until the next call. */
    Mask fill(FillRule rule) {
        int slot = nextSlot();
        Mask mask = cachedMasks.get(slot);
        findChanges(cachedHashes.get(slot), rule);
        if (edgeNext.length < scanner.edgeCount()) {
            edgeNext = new int[2 * scanner.edgeCount()];
        }
        for (int edge = 0; edge < scanner.edgeCount(); edge++) {
            int row = nextChanged[scanner.firstRow(edge)];
            if (row <= scanner.lastRow(edge)) {
                edgeNext[edge] = firstEdgeOfRow[row];
                firstEdgeOfRow[row] = edge;
            }
        }
        for (int row = nextChanged[0]; row < height; row = nextChanged[row + 1]) {
            for (int edge = firstEdgeOfRow[row]; edge != NO_EDGE; edge = edgeNext[edge]) {
                scanner.activate(edge);
            }
            scanner.scan(row, rule, mask);
        }
        scanner.clear();
        map = null;
        return mask;
    }

    private static long mix(long hash, double value) {
        long mixed = (hash ^ Double.doubleToRawLongBits(value)) * SPREAD;
        return mixed ^ (mixed >>> 29);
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
        Arrays.fill(firstEdgeOfRow, NO_EDGE);
        nextChanged[height] = height;
        for (int row = height - 1; row >= 0; row--) {
            nextChanged[row] = Math.min(nextChanged[row], nextChanged[row + 1]);
        }
    }

    /** Returns the slot for the next shape. The cache gains one slot per frame, so a still allocates only one. */
    private int nextSlot() {
        int slot = Math.min(shapes++, Math.max(0, frames - 1));
        if (slot == cachedMasks.size()) {
            cachedMasks.add(new Mask(this, width, height));
            cachedHashes.add(new long[height]);
        }
        return slot;
    }
}
