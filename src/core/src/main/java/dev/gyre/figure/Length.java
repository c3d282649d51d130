package dev.gyre.figure;

import dev.gyre.syntax.Numbers;

/**
 * A distance in a figure.
 *
 * @param amount how many dots, or how many percent
 * @param isPercent whether it is a percent of the figure's size, the shorter side of its box
 */
public record Length(double amount, boolean isPercent) {
    /** Returns a length in dots; a cell is 2 x 4 of them. */
    public static Length dots(double dots) {
        return new Length(dots, false);
    }

    /** Returns a length that grows with the figure. */
    public static Length percent(double percent) {
        return new Length(percent, true);
    }

    /** Returns the length as the notation writes it. */
    @Override
    public String toString() {
        return Numbers.plain(amount) + (isPercent ? "%" : "");
    }
}
