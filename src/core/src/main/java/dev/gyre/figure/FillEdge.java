package dev.gyre.figure;

import dev.gyre.syntax.Call;
import dev.gyre.syntax.Spelling;
import java.util.List;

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

    /** Reads {@code in}, {@code in 2} or {@code in(2)}. */
    static FillEdge parse(String text) {
        List<String> words = Call.items(text.replace('(', ' ').replace(')', ' '));
        if (words.isEmpty() || words.size() > 2) {
            throw new IllegalArgumentException("not an edge");
        }
        return new FillEdge(
                Spelling.choose(words.get(0), Side.values()), Length.parse(words.size() > 1 ? words.get(1) : "0"));
    }

    /** Returns how far the edge lies outside the middle of a line. */
    double outward(double width, double size) {
        double further = offset.toDots(size);
        return side == Side.CENTER ? further : (side == Side.IN ? -1 : 1) * (width / 2 + further);
    }
}
