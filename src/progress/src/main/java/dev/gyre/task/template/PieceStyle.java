package dev.gyre.task.template;

import dev.gyre.paint.Ink;

/**
 * How a piece of a template is set.
 *
 * @param width its least width in cells, or 0 for that of its text
 * @param ink its style, or {@link Ink#NONE} for the usual one
 */
public record PieceStyle(int width, Alignment alignment, int ink) {
    /** As wide as the text, and in the usual colour. */
    public static final PieceStyle PLAIN = new PieceStyle(0, Alignment.LEFT, Ink.NONE);

    /** Where a text stands in its width. */
    public enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    /** Returns how many of some spare cells go before the text. */
    public int spaceBefore(int spare) {
        return alignment == Alignment.RIGHT ? spare : alignment == Alignment.CENTER ? spare / 2 : 0;
    }
}
