package dev.gyre.terminal;

/**
 * The size of a window.
 *
 * @param columns its width in cells, or 0 if that is unknown
 * @param rows its height in cells, or 0 if that is unknown
 * @param cellAspect a cell's height over its width
 */
public record Size(int columns, int rows, double cellAspect) {
    /** The aspect of a cell when the terminal does not report its pixels. */
    public static final double USUAL_ASPECT = 2;

    /** The size of a terminal that does not tell. */
    public static final Size UNKNOWN = new Size(0, 0, USUAL_ASPECT);

    /** No window is larger; a number above this is a mistake, and would cost memory. */
    private static final int LARGEST = 4000;

    /** Takes what a terminal reports. Pixels that make no sense are ignored. */
    public static Size of(int columns, int rows, int pixelWidth, int pixelHeight) {
        double aspect = (double) pixelHeight * columns / ((double) pixelWidth * rows);
        return new Size(limit(columns), limit(rows), aspect >= 1.5 && aspect <= 3 ? aspect : USUAL_ASPECT);
    }

    /** Fills in what is unknown from {@code COLUMNS} and {@code LINES}, and then with 80 x 24. */
    public Size orGuess(Environment environment) {
        if (columns > 0 && rows > 0) {
            return this;
        }
        return new Size(
                columns > 0 ? columns : guess(environment.number("COLUMNS"), 80),
                rows > 0 ? rows : guess(environment.number("LINES"), 24),
                cellAspect);
    }

    private static int guess(double variable, int usual) {
        return variable >= 1 ? limit((int) variable) : usual;
    }

    private static int limit(int cells) {
        return Math.max(0, Math.min(cells, LARGEST));
    }
}
