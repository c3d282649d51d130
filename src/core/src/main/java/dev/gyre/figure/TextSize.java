package dev.gyre.figure;

import dev.gyre.figure.property.FontSize;

/** How large a figure's text is. Only numbers can be drawn larger than a cell. */
public final class TextSize {
    /** The terminal's own characters. */
    public static final TextSize CELL = of(Length.dots(0));

    /** Strokes in a large figure, and characters in a small one. */
    public static final TextSize AUTO = new TextSize(new FontSize(Length.dots(0), true));

    final FontSize size;

    private TextSize(FontSize size) {
        this.size = size;
    }

    /** Returns a size of digits drawn as strokes. Below five dots they are characters. */
    public static TextSize of(Length height) {
        return new TextSize(new FontSize(height, false));
    }

    @Override
    public String toString() {
        return equals(CELL) ? "cell" : size.toString();
    }
}
