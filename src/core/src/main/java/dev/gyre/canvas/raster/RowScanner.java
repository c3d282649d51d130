package dev.gyre.canvas.raster;

import dev.gyre.canvas.FillRule;
import java.util.Arrays;

/**
 * Works out the coverage of one row of samples, which is crossed by 16 scan lines. On each line, the crossings of the
 * active edges are sorted from left to right, and a winding count tells where the inside starts and ends. Each such
 * boundary changes the coverage at its sample, exactly to 1/256 of a sample. A running sum of the changes of all 16
 * lines then gives the coverage of every sample.
 */
final class RowScanner {
    static final int LINES = 16;

    private static final int FRACTION_BITS = 8;
    static final int ONE = 1 << FRACTION_BITS;

    /** Up to this many crossings, sorting by insertion is quickest. */
    private static final int FEW = 48;

    private final int width;

    /** How the coverage changes from each sample of the row to the next. */
    private final int[] changes;

    /** The samples at which {@link #changes} may not be zero. */
    private final Bits changing;

    /** For each scan line, its crossings. Each is stored as twice its x, plus 1 if the edge runs downwards. */
    private final int[][] crossings = new int[LINES][16];

    private final int[] crossingCounts = new int[LINES];

    /** For each edge, x0, y0, x1 and y1, with x in 1/256 of a sample and y in scan lines. */
    private double[] ends = new double[4 * 64];

    /** For each edge, its first scan line and the one after its last. */
    private int[] spans = new int[2 * 64];

    private int[] active = new int[64];
    private final int[] starts = new int[257];
    private int[] unsorted = {};
    private int edgeCount;
    private int activeCount;

    RowScanner(int width) {
        this.width = width;
        changes = new int[width + 2];
        changing = new Bits(width + 2, 1);
    }

    void add(double x0, double y0, double x1, double y1, int firstLine, int endLine) {
        if (edgeCount == active.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
            spans = Arrays.copyOf(spans, 2 * spans.length);
            active = new int[2 * edgeCount];
        }
        ends[4 * edgeCount] = x0;
        ends[4 * edgeCount + 1] = y0;
        ends[4 * edgeCount + 2] = x1;
        ends[4 * edgeCount + 3] = y1;
        spans[2 * edgeCount] = firstLine;
        spans[2 * edgeCount++ + 1] = endLine;
    }

    int edgeCount() {
        return edgeCount;
    }

    int firstRow(int edge) {
        return spans[2 * edge] / LINES;
    }

    int lastRow(int edge) {
        return (spans[2 * edge + 1] - 1) / LINES;
    }

    /** Includes an edge in the rows that are scanned from now on. Rows must be scanned from the top down. */
    void activate(int edge) {
        active[activeCount++] = edge;
    }

    void clear() {
        edgeCount = 0;
        activeCount = 0;
    }

    /** Replaces a row of a mask. */
    void scan(int row, FillRule rule, Mask mask) {
        mask.clearRow(row);
        int count = activeCount;
        activeCount = 0;
        for (int i = 0; i < count; i++) {
            if (lastRow(active[i]) >= row) {
                cross(active[i], row * LINES);
                active[activeCount++] = active[i];
            }
        }
        for (int line = 0; line < LINES && activeCount > 0; line++) {
            addSpans(crossings[line], crossingCounts[line], rule == FillRule.EVEN_ODD ? 1 : -1);
            crossingCounts[line] = 0;
        }
        int covered = 0;
        for (int x = changing.next(0, 0, 1); x < width + 2; ) {
            covered += changes[x];
            changes[x] = 0;
            int next = changing.next(x + 1, 0, 1);
            int level = (covered * 255 + ONE * LINES / 2) / (ONE * LINES);
            if (level > 0 && x < width) {
                mask.setRun(x, Math.min(next, width), row, level);
            }
            x = next;
        }
        changing.clear();
    }

    private void cross(int edge, int top) {
        double x0 = ends[4 * edge];
        double y0 = ends[4 * edge + 1];
        double slope = (ends[4 * edge + 2] - x0) / (ends[4 * edge + 3] - y0);
        int downwards = ends[4 * edge + 3] > y0 ? 1 : 0;
        int end = Math.min(spans[2 * edge + 1] - top, LINES);
        for (int line = Math.max(spans[2 * edge] - top, 0); line < end; line++) {
            int x = Math.max(0, Math.min(width * ONE, (int) (x0 + (top + line - y0) * slope + 0.5)));
            int count = crossingCounts[line]++;
            if (count == crossings[line].length) {
                crossings[line] = Arrays.copyOf(crossings[line], 2 * count);
            }
            crossings[line][count] = x << 1 | downwards;
        }
    }

    private void addSpans(int[] positions, int count, int windingBits) {
        sort(positions, count);
        int winding = 0;
        for (int i = 0; i < count; i++) {
            boolean wasInside = (winding & windingBits) != 0;
            winding += (positions[i] & 1) * 2 - 1;
            if (wasInside != ((winding & windingBits) != 0)) {
                int sign = wasInside ? -1 : 1;
                int sample = positions[i] >> (1 + FRACTION_BITS);
                int fraction = positions[i] >> 1 & (ONE - 1);
                changes[sample] += sign * (ONE - fraction);
                changes[sample + 1] += sign * fraction;
                changing.add(sample >> 6, 0, 1L << sample);
                changing.add((sample + 1) >> 6, 0, 1L << (sample + 1));
            }
        }
    }

    /** Sorts in linear time, because a path of very many pieces crosses each line thousands of times. */
    private void radixSort(int[] positions, int count) {
        if (unsorted.length < count) {
            unsorted = new int[positions.length];
        }
        for (int shift = 0; (2 * width * ONE + 1) >> shift != 0; shift += Byte.SIZE) {
            System.arraycopy(positions, 0, unsorted, 0, count);
            Arrays.fill(starts, 0);
            for (int i = 0; i < count; i++) {
                starts[(unsorted[i] >> shift & 0xff) + 1]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int i = 0; i < count; i++) {
                positions[starts[unsorted[i] >> shift & 0xff]++] = unsorted[i];
            }
        }
    }

    private void sort(int[] positions, int count) {
        if (count > FEW) {
            radixSort(positions, count);
            return;
        }
        for (int i = 1; i < count; i++) {
            int place = positions[i];
            int at = i;
            for (; at > 0 && positions[at - 1] > place; at--) {
                positions[at] = positions[at - 1];
            }
            positions[at] = place;
        }
    }
}
