package dev.gyre.canvas;

import dev.gyre.geometry.EdgeSink;
import java.util.Arrays;

/**
 * Turns polygons into coverage. Each row of samples is crossed by 16 scan lines, along which coverage is exact to 1/256
 * of a sample. Its buffers only grow, so drawing allocates nothing in a steady state.
 */
final class Rasterizer implements EdgeSink {
    private static final int LINES = 16;
    private static final int FRACTION_BITS = 8;
    private static final int ONE = 1 << FRACTION_BITS;
    private static final int NO_EDGE = -1;

    private final int width;
    private final int height;
    private final double scaleX;
    private final double scaleY;

    /** For each scan line, the head of the list of edges that start on it. */
    private final int[] starting;

    /** How the coverage changes from each sample of the current row to the next. */
    private final int[] changes;

    private double[] edgeX = new double[128];
    private double[] edgeSlope = new double[128];

    /** The line after the edge's last, doubled, plus 1 if the edge runs downwards. */
    private int[] edgeEnd = new int[128];

    private int[] edgeNext = new int[128];
    private int[] active = new int[128];
    private int[] crossings = new int[128];
    private int edgeCount;
    private int activeCount;
    private int firstLine = Integer.MAX_VALUE;
    private int endLine;

    /** The scales are samples per dot. */
    Rasterizer(int width, int height, double scaleX, double scaleY) {
        this.width = width;
        this.height = height;
        this.scaleX = scaleX * ONE;
        this.scaleY = scaleY * LINES;
        starting = new int[height * LINES];
        changes = new int[width + 2];
        Arrays.fill(starting, NO_EDGE);
    }

    @Override
    public void edge(double fromX, double fromY, double toX, double toY) {
        // Scan line n lies at n + 0.5.
        double y0 = fromY * scaleY - 0.5;
        double y1 = toY * scaleY - 0.5;
        int first = (int) Math.max(0, Math.ceil(Math.min(y0, y1)));
        int end = (int) Math.min(starting.length, Math.ceil(Math.max(y0, y1)));
        if (first >= end) {
            return;
        }
        if (edgeCount == edgeX.length) {
            grow(2 * edgeCount);
        }
        double slope = (toX - fromX) * scaleX / (y1 - y0);
        edgeX[edgeCount] = fromX * scaleX + (first - y0) * slope;
        edgeSlope[edgeCount] = slope;
        edgeEnd[edgeCount] = end << 1 | (y1 > y0 ? 1 : 0);
        edgeNext[edgeCount] = starting[first];
        starting[first] = edgeCount++;
        firstLine = Math.min(firstLine, first);
        endLine = Math.max(endLine, end);
    }

    /** Fills the edges given so far into {@code coverage}, keeping what is higher there, and forgets them. */
    void fill(FillRule rule, byte[] coverage) {
        int windingBits = rule == FillRule.EVEN_ODD ? 1 : -1;
        for (int row = firstLine / LINES; row < height && row * LINES < endLine; row++) {
            for (int line = row * LINES; line < (row + 1) * LINES; line++) {
                addSpans(cross(line), windingBits);
            }
            int covered = 0;
            for (int x = 0; x < width; x++) {
                covered += changes[x];
                int level = (covered * 255 + ONE * LINES / 2) / (ONE * LINES);
                if (level > (coverage[row * width + x] & 0xff)) {
                    coverage[row * width + x] = (byte) level;
                }
            }
            Arrays.fill(changes, 0);
        }
        edgeCount = 0;
        activeCount = 0;
        firstLine = Integer.MAX_VALUE;
        endLine = 0;
    }

    /** Sorts the places where edges cross a scan line into {@link #crossings}, and returns their number. */
    private int cross(int line) {
        for (int edge = starting[line]; edge != NO_EDGE; edge = edgeNext[edge]) {
            active[activeCount++] = edge;
        }
        starting[line] = NO_EDGE;
        int count = activeCount;
        activeCount = 0;
        for (int i = 0; i < count; i++) {
            int edge = active[i];
            int x = Math.max(0, Math.min(width * ONE, (int) (edgeX[edge] + 0.5)));
            crossings[i] = x << 1 | (edgeEnd[edge] & 1);
            edgeX[edge] += edgeSlope[edge];
            if (line + 1 < edgeEnd[edge] >> 1) {
                active[activeCount++] = edge;
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }

    private void addSpans(int count, int windingBits) {
        int winding = 0;
        for (int i = 0; i < count; i++) {
            boolean wasInside = (winding & windingBits) != 0;
            winding += (crossings[i] & 1) * 2 - 1;
            if (wasInside != ((winding & windingBits) != 0)) {
                int sign = wasInside ? -1 : 1;
                int x = crossings[i] >> 1;
                int fraction = x & (ONE - 1);
                changes[x >> FRACTION_BITS] += sign * (ONE - fraction);
                changes[(x >> FRACTION_BITS) + 1] += sign * fraction;
            }
        }
    }

    private void grow(int size) {
        edgeX = Arrays.copyOf(edgeX, size);
        edgeSlope = Arrays.copyOf(edgeSlope, size);
        edgeEnd = Arrays.copyOf(edgeEnd, size);
        edgeNext = Arrays.copyOf(edgeNext, size);
        active = new int[size];
        crossings = new int[size];
    }
}
