package dev.gyre.figure;

/**
 * Where the paint of an enclosed area ends, against its line.
 *
 * @param side the line's middle, or its inner or outer edge
 * @param offset how much further: inwards from the inner edge, and otherwise outwards
 */
public record FillEdge(Side side, Length offset) {
    /** A place across a line. */
    public enum Side {
        /** Its middle. */
        CENTER,
        /** Its inner edge. */
        IN,
        /** Its outer edge. */
        OUT
    }
}
