package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import java.util.ArrayList;
import java.util.List;

/** A figure inside a gauge, with a value of its own. */
final class Nesting {
    static final Property<Figure> INNER = Property.automatic(
            "inner",
            ValueType.FIGURE,
            "one for each further value",
            "A figure inside, for a subtask; it inherits what it does not set");
    static final Property<Length> GAP =
            Property.automatic("gap", ValueType.LENGTH, "two dots or so", "The space between the two");
    static final Property<Length> SIZE =
            Property.automatic("inner-size", ValueType.LENGTH, "what is free", "The inner figure's diameter");
    static final List<Property<?>> PROPERTIES = List.of(INNER, GAP, SIZE);

    private static final double SHARE_IN_A_PIE = 0.55;

    private Nesting() {}

    static double gap(Settings settings, double size, double grain) {
        return settings.dots(GAP, size, grain * Math.rint(Math.max(grain, 0.6 + size / 28) / grain));
    }

    /** The radius that a pie leaves free for its inner figure. */
    static double hole(Settings settings, double size, double grain) {
        return Math.rint(settings.dots(SIZE, size, SHARE_IN_A_PIE * size) / 2) + gap(settings, size, grain);
    }

    /** Returns the figure inside a gauge, with what it inherits. It has no text unless it sets one. */
    static Figure inner(Gauge outer, Course course) {
        Settings settings = outer.settings;
        Figure given = settings.has(INNER)
                ? settings.get(INNER)
                : new Gauge(course, Settings.NONE.inheriting(settings, course.ownProperties()));
        if (!(given instanceof Gauge gauge)) {
            return given;
        }
        List<Property<?>> inherited = new ArrayList<>(List.of(StyledFigure.COLOR, GAP));
        for (List<Property<?>> group : List.of(
                Course.PROPERTIES,
                Lanes.PROPERTIES,
                GaugePainter.PROPERTIES,
                Dashes.PROPERTIES,
                Glide.PROPERTIES,
                Range.PROPERTIES)) {
            inherited.addAll(group);
        }
        Settings own = gauge.settings.has(TextContent.TEXT)
                ? gauge.settings
                : gauge.settings.with(TextContent.TEXT, Text.NONE);
        return gauge.with(own.inheriting(settings, inherited));
    }

    /** A figure with no moment of its own shows an empty track. */
    static Moment moment(Moment outer) {
        List<Moment> all = outer.inner();
        return all.isEmpty() ? Moment.of(0) : all.get(0).withInner(all.subList(1, all.size()));
    }

    /** Returns the box for the inner figure, whose edges lie on whole dots. */
    static Box box(Settings settings, Raster canvas, GaugeLayout layout) {
        double size = canvas.box().size();
        double free = layout.freeRadius - gap(settings, size, canvas.grain());
        double radius = Math.max(0, Math.floor(settings.dots(SIZE, size, 2 * free) / 2 + 0.05));
        return layout.boxOfRadius(Math.min(radius, size / 2));
    }
}
