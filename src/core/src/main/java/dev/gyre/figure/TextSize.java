package dev.gyre.figure;

/** How large a figure's text is. Only numbers can be drawn larger than a cell. */
public final class TextSize {
    /** The terminal's own characters. */
    public static final TextSize CELL = new TextSize(Length.dots(0));

    /** Strokes in a large figure, and characters in a small one. */
    public static final TextSize AUTO = new TextSize(Length.dots(0));

    private final Length height;

    private TextSize(Length height) {
        this.height = height;
    }

    /** Returns a size of digits drawn as strokes. Below five dots they are characters. */
    public static TextSize of(Length height) {
        return new TextSize(height);
    }

    static TextSize parse(String text) {
        return text.equalsIgnoreCase("cell") ? CELL : text.equalsIgnoreCase("auto") ? AUTO : of(Length.parse(text));
    }

    Length height() {
        return height;
    }

    @Override
    public String toString() {
        return equals(CELL) ? "cell" : equals(AUTO) ? "auto" : height.toString();
    }
}
