package dev.gyre.paint;

import dev.gyre.syntax.Numbers;
import java.util.Arrays;
import java.util.List;

/** Colours along a line from 0 to 1, blended between stops. Immutable. */
public final class Ramp {
    private final double[] places;
    private final int[] inks;

    private Ramp(double[] places, int[] inks) {
        this.places = places;
        this.inks = inks;
    }

    /** Returns a ramp whose colours are evenly spaced. */
    public static Ramp of(Color... colors) {
        double[] places = new double[colors.length];
        Arrays.fill(places, Double.NaN);
        return of(List.of(colors), places);
    }

    /** Returns a ramp with a place for each colour. Places that are NaN are spaced evenly between their neighbours. */
    public static Ramp of(List<Color> colors, double... places) {
        if (colors.isEmpty() || colors.size() != places.length) {
            throw new IllegalArgumentException("a ramp needs colours, and a place for each");
        }
        int[] inks = new int[places.length];
        for (int i = 0; i < inks.length; i++) {
            inks[i] = colors.get(i).ink();
        }
        return new Ramp(Numbers.spread(places.clone()), inks);
    }

    /** Returns the {@link Ink} at a place. Beyond the first and the last stop it stays the same. */
    public int inkAt(double place) {
        int next = 0;
        while (next < places.length && places[next] <= place) {
            next++;
        }
        if (next == 0 || next == places.length) {
            return inks[Math.max(0, next - 1)];
        }
        return Ink.mix(
                inks[next - 1], inks[next], (place - places[next - 1]) / (places[next] - places[next - 1]), Ink.NONE);
    }
}
