package dev.gyre.canvas.raster;

import dev.gyre.canvas.FillRule;
import java.util.Arrays;

/**
 * Works out the coverage of one row of samples, which is crossed by 16 scan lines. On each line, the crossings of the
 * active edges are read from left to right, and a winding count tells where the inside starts and ends. Each such
 * boundary changes the coverage at its sample, exactly to 1/256 of a sample. A running sum of the changes of all 16
 * lines then gives the coverage of every sample.
 */
final class RowScanner {
    static final int LINES = 16;

    private static final int FRACTION_BITS = 8;
    static final int ONE = 1 << FRACTION_BITS;

    /** Up to this many crossings of a line are kept in order as they come, which is quicker than marking them. */
    private static final int MOST_KEPT_IN_ORDER = 32;

    private final int width;

    /** How the coverage changes from each sample of the row to the next. */
    private final int[] changes;

    /** The samples that hold a boundary. Only for these and the sample after each can {@link #changes} be other than zero. */
    private final Bits changing;

    /** For each place on the current line, the edges that cross there downwards less those that cross upwards. */
    private final int[] windings;

    /** One bit for each place that is crossed, and one for each word of those that has a bit. They list the places in order. */
    private final long[] crossed;

    private final long[] crossedWords;

    /** For each edge, its x on scan line 0 and the change for each further line, in 1/256 of a sample. */
    private double[] lines = new double[2 * 64];

    /** For each edge, its first scan line, the one after its last, and 1 if it runs downwards. */
    private int[] spans = new int[3 * 64];

    private int[] active = new int[64];

    /** For each scan line of the row, its crossings. Each is stored as twice its x, plus 1 if the edge runs downwards. */
    private final int[][] crossings = new int[LINES][16];

    private final int[] crossingCounts = new int[LINES];
    private int edgeCount;
    private int activeCount;

    RowScanner(int width) {
        this.width = width;
        changes = new int[width + 3];
        changing = new Bits(width + 2, 1);
        windings = new int[width * ONE + 1];
        crossed = new long[(windings.length >> 6) + 1];
        crossedWords = new long[(crossed.length >> 6) + 1];
    }

    void add(double x0, double y0, double x1, double y1, int firstLine, int endLine) {
        if (edgeCount == active.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
            spans = Arrays.copyOf(spans, 2 * spans.length);
            active = new int[2 * edgeCount];
        }
        double slope = (x1 - x0) / (y1 - y0);
        lines[2 * edgeCount] = x0 - y0 * slope;
        lines[2 * edgeCount + 1] = slope;
        spans[3 * edgeCount] = firstLine;
        spans[3 * edgeCount + 1] = endLine;
        spans[3 * edgeCount++ + 2] = y1 > y0 ? 1 : 0;
    }

    int edgeCount() {
        return edgeCount;
    }

    int firstRow(int edge) {
        return spans[3 * edge] / LINES;
    }

    int lastRow(int edge) {
        return (spans[3 * edge + 1] - 1) / LINES;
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
            int insideBits = rule == FillRule.EVEN_ODD ? 1 : -1;
            if (crossingCounts[line] <= MOST_KEPT_IN_ORDER) {
                addSpansInOrder(crossings[line], crossingCounts[line], insideBits);
            } else {
                addSpansByMarking(crossings[line], crossingCounts[line], insideBits);
            }
            crossingCounts[line] = 0;
        }
        int covered = 0;
        for (int x = changing.next(0, 0, 1); x < width + 2; ) {
            covered += changes[x];
            changes[x] = 0;
            int next = changes[x + 1] != 0 ? x + 1 : changing.next(x + 1, 0, 1);
            int level = (covered * 255 + ONE * LINES / 2) / (ONE * LINES);
            if (level > 0 && x < width) {
                mask.setRun(x, Math.min(next, width), row, level);
            }
            x = next;
        }
        changing.clear();
    }

    private void cross(int edge, int top) {
        double x0 = lines[2 * edge];
        double slope = lines[2 * edge + 1];
        int downwards = spans[3 * edge + 2];
        int end = Math.min(spans[3 * edge + 1] - top, LINES);
        for (int line = Math.max(spans[3 * edge] - top, 0); line < end; line++) {
            int x = Math.max(0, Math.min(width * ONE, (int) (x0 + (top + line) * slope + 0.5)));
            int count = crossingCounts[line]++;
            if (count == crossings[line].length) {
                crossings[line] = Arrays.copyOf(crossings[line], 2 * count);
            }
            int[] positions = crossings[line];
            int at = count;
            for (; at > 0 && count < MOST_KEPT_IN_ORDER && positions[at - 1] >> 1 > x; at--) {
                positions[at] = positions[at - 1];
            }
            positions[at] = x << 1 | downwards;
        }
    }

    private void addSpansInOrder(int[] positions, int count, int insideBits) {
        int winding = 0;
        for (int i = 0; i < count; i++) {
            boolean wasInside = (winding & insideBits) != 0;
            winding += (positions[i] & 1) * 2 - 1;
            if (wasInside != ((winding & insideBits) != 0)) {
                addBoundary(positions[i] >> 1, wasInside ? -1 : 1);
            }
        }
    }

    /** Marking the places, and not sorting them, keeps the time linear for a path that crosses a line thousands of times. */
    private void addSpansByMarking(int[] positions, int count, int insideBits) {
        for (int i = 0; i < count; i++) {
            int place = positions[i] >> 1;
            windings[place] += (positions[i] & 1) * 2 - 1;
            crossed[place >> 6] |= 1L << place;
            crossedWords[place >> 12] |= 1L << (place >> 6);
        }
        int winding = 0;
        for (int group = 0; group < crossedWords.length; group++) {
            for (long words = crossedWords[group]; words != 0; words &= words - 1) {
                int word = (group << 6) + Long.numberOfTrailingZeros(words);
                for (long bits = crossed[word]; bits != 0; bits &= bits - 1) {
                    int place = (word << 6) + Long.numberOfTrailingZeros(bits);
                    boolean wasInside = (winding & insideBits) != 0;
                    winding += windings[place];
                    windings[place] = 0;
                    if (wasInside != ((winding & insideBits) != 0)) {
                        addBoundary(place, wasInside ? -1 : 1);
                    }
                }
                crossed[word] = 0;
            }
            crossedWords[group] = 0;
        }
    }

    private void addBoundary(int place, int sign) {
        int sample = place >> FRACTION_BITS;
        int fraction = place & (ONE - 1);
        changes[sample] += sign * (ONE - fraction);
        changes[sample + 1] += sign * fraction;
        changing.add(sample >> 6, 0, 1L << sample);
    }
}
