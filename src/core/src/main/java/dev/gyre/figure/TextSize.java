package dev.gyre.figure;

/** How large a figure's text is. Only numbers can be drawn larger than a cell. */
public final class TextSize {
    /** The terminal's own characters. */
    public static final TextSize CELL = of(Length.dots(0));

    /** Strokes in a large figure, and characters in a small one. */
    public static final TextSize AUTO = of(Length.dots(0));

    private final Length height;

    private TextSize(Length height) {
        this.height = height;
    }

    /** Returns a size of digits drawn as strokes. Below five dots they are characters. */
    public static TextSize of(Length height) {
        return new TextSize(height);
    }

    /** Returns the height of the digits, which is 0 for {@link #CELL} and {@link #AUTO}. */
    public Length height() {
        return height;
    }

    @Override
    public String toString() {
        return equals(CELL) ? "cell" : equals(AUTO) ? "auto" : height.toString();
    }
}
