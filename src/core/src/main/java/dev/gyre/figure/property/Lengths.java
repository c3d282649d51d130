package dev.gyre.figure.property;

import dev.gyre.figure.FillEdge;
import dev.gyre.figure.Length;
import dev.gyre.figure.Place;
import dev.gyre.figure.TextSize;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.List;
import java.util.Locale;

/** Parsing and arithmetic for lengths, text sizes, fill edges and places, which the exported types do not offer. */
public final class Lengths {
    private Lengths() {}

    /** Returns a length in dots, where 100% is {@code size}. */
    public static double toDots(Length length, double size) {
        return length.isPercent() ? length.amount() * size / 100 : length.amount();
    }

    /** Returns the place a share of the way from one place to another. */
    public static Place between(Place from, Place to, double share) {
        return new Place(
                from.percent() + (to.percent() - from.percent()) * share,
                from.units() + (to.units() - from.units()) * share);
    }

    /** Returns where a range starts. A range that is written as one place starts at 0. */
    public static Place start(List<Place> range) {
        return range.size() > 1 ? range.get(0) : new Place(0, 0);
    }

    static Length parse(String text) {
        return new Length(Numbers.parseShare(text, 100), text.endsWith("%"));
    }

    static TextSize parseTextSize(String text) {
        if (text.equalsIgnoreCase("auto")) {
            return TextSize.AUTO;
        }
        return text.equalsIgnoreCase("cell") ? TextSize.CELL : TextSize.of(parse(text));
    }

    /** Reads {@code in}, {@code in 2} or {@code in(2)}. */
    static FillEdge parseFillEdge(String text) {
        List<String> words = Call.items(text.replace('(', ' ').replace(')', ' '));
        if (words.isEmpty() || words.size() > 2) {
            throw new IllegalArgumentException("not an edge");
        }
        String side =
                Spelling.choose(words.get(0), List.of("center", "in", "out")).toUpperCase(Locale.ROOT);
        return new FillEdge(FillEdge.Side.valueOf(side), parse(words.size() > 1 ? words.get(1) : "0"));
    }
}
