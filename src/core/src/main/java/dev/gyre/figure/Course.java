package dev.gyre.figure;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.syntax.Numbers;
import java.util.List;

/** The outline that a gauge runs along. This is all that tells one gauge from another. */
enum Course {
    RING,
    PIE,
    BAR,
    PATH;

    static final Property<Outline> OUTLINE =
            Property.automatic("d", ValueType.OUTLINE, "required", "The outline, fitted to the box");

    /** Keeps a flat or a very tall path in a box of usable width. */
    private static final double MOST_PROPORTION = 8;

    List<Property<?>> properties() {
        return this == PATH ? List.of(OUTLINE) : List.of();
    }

    void validate(Settings settings) {
        if (this == PATH && !settings.has(OUTLINE)) {
            throw new IllegalArgumentException("path needs an outline, such as d=\"M0 0 L10 10\"");
        }
        if (this == PATH && settings.get(OUTLINE).length() == 0) {
            throw new IllegalArgumentException("d takes SVG path data, but this path has no length");
        }
    }

    /** The width over the height of the box. */
    double proportion(Settings settings, int rows) {
        if (this == PATH) {
            Box bounds = settings.get(OUTLINE).bounds();
            return Numbers.clamp(bounds.width() / bounds.height(), 1 / MOST_PROPORTION, MOST_PROPORTION);
        }
        return this == BAR ? Math.max(4, 12.0 / rows) : 1;
    }

    /** The value's width, in dots, that looks right in a figure of some size. */
    double thickness(double size, double grain) {
        return switch (this) {
            case PIE -> size / 2;
            case BAR -> 4 * Math.max(1, Math.round(size / 20));
            default ->
                size <= 4 ? grain : grain * Math.rint(Math.max(2, 1.01 + size / (grain > 1.5 ? 10 : 12)) / grain);
        };
    }

    /** A bar lies on the border between two rows of dots, so only an even width is symmetric. */
    double trackThickness(double grain) {
        return this == BAR ? 2 * grain : grain;
    }

    /** The widest line that a box of some size holds. */
    double thickest(double size) {
        return this == BAR ? size : size / 2;
    }

    /**
     * Returns a centre line.
     *
     * @param inset how far the middle of the widest line lies inside the box
     * @param outward how far this line lies outside that middle
     * @param capReach how far caps reach past the ends
     */
    Outline outline(Settings settings, Box box, double inset, double outward, double capReach) {
        Point center = box.center();
        return switch (this) {
            case RING, PIE -> Outline.circle(center, Math.min(box.width(), box.height()) / 2 - inset + outward);
            case BAR -> {
                double reach = Math.max(0.5, box.width() / 2 - capReach);
                yield Outline.line(center.x() - reach, center.y(), center.x() + reach, center.y());
            }
            case PATH -> {
                Outline outline = settings.get(OUTLINE);
                yield outline.transform(Transform.fit(outline.bounds(), box.inset(inset)));
            }
        };
    }
}
