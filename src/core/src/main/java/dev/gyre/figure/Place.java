package dev.gyre.figure;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;

/**
 * A place on an outline, such as {@code 75%-10}.
 *
 * @param percent a percent of the outline's length
 * @param units a further distance in the outline's own units
 */
public record Place(double percent, double units) {
    /** Checks that both parts are finite. */
    public Place {
        if (!Double.isFinite(percent) || !Double.isFinite(units)) {
            throw new IllegalArgumentException("a place must be finite");
        }
    }

    /**
     * Parses {@code 20}, {@code 75%} or a sum such as {@code 75%-10}.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static Place parse(String text) {
        String sum = text.replace(" ", "");
        Place place = new Place(0, 0);
        int at = 0;
        do {
            int end = Numbers.end(sum, at);
            if (end == at || (at > 0 && sum.charAt(at) != '+' && sum.charAt(at) != '-')) {
                throw new IllegalArgumentException(Spelling.quote(text) + " is not a place such as 20, 75% or 75%-10");
            }
            double number = Numbers.parse(sum.substring(at, end));
            boolean isPercent = sum.startsWith("%", end);
            place = new Place(place.percent + (isPercent ? number : 0), place.units + (isPercent ? 0 : number));
            at = end + (isPercent ? 1 : 0);
        } while (at < sum.length());
        return place;
    }

    /** Returns the share of an outline's length at which this place lies. */
    public double shareOf(double length) {
        return percent / 100 + (length > 0 ? units / length : 0);
    }
}
