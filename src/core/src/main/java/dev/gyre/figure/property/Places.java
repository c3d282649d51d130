package dev.gyre.figure.property;

import dev.gyre.figure.Place;
import java.util.List;

/** Arithmetic on places, which the exported type does not offer. */
public final class Places {
    private Places() {}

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
}
