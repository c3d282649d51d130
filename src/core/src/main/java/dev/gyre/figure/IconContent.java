package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import java.time.Duration;
import java.util.List;

/** Draws a figure's icon, and the disc behind it. */
final class IconContent {
    private static final ValueType<Icon> ICONS = ValueType.keyword(Icon.values());

    static final Property<Icon> ICON = Property.of("icon", ICONS, "none", "A sign that takes the place of the text");
    static final Property<Icon> RUNNING =
            Property.of("running-icon", ICONS, "none", "What icon=status shows while the work runs");
    static final Property<Duration> DURATION =
            Property.of("icon-duration", ValueType.TIME, "300ms", "Time for the icon to draw itself in");
    static final Property<Length> THICKNESS =
            Property.automatic("icon-thickness", ValueType.LENGTH, "grows with the size", "Width of its lines");
    static final Property<Cap> CAP =
            Property.automatic("icon-cap", ValueType.keyword(Cap.values()), "round, if large", "How its lines end");
    static final Property<Length> RADIUS =
            Property.of("icon-radius", ValueType.LENGTH, "0", "Radius of the warning triangle's corners");
    static final Property<Paint> COLOR = Property.automatic(
            "icon-color", ValueType.PAINT, "the value's, or cut out of what is behind", "Paint of the icon");
    static final Property<Paint> BACKGROUND =
            Property.of("icon-background", ValueType.PAINT, "none", "Paint of a disc behind it");
    static final Property<Double> SIZE =
            Property.of("icon-size", ValueType.SHARE, "0.6", "Its share of the free radius");
    static final Property<Length> MARGIN = Property.automatic(
            "icon-margin", ValueType.LENGTH, "a dot, round a disc", "The gap between it and the ring");
    static final Property<Boolean> FULL = Property.of("icon-full", ValueType.FLAG, "false", "It covers the ring too");
    static final Property<Boolean> BEHIND =
            Property.of("icon-behind", ValueType.FLAG, "false", "It lies under the chart");
    static final Property<Boolean> HIDE_CHART =
            Property.of("hide-chart", ValueType.FLAG, "false", "While it shows, the chart does not");
    static final List<Property<?>> PROPERTIES = List.of(
            ICON, RUNNING, DURATION, THICKNESS, CAP, RADIUS, COLOR, BACKGROUND, SIZE, MARGIN, FULL, BEHIND, HIDE_CHART);

    private IconContent() {}

    /** Returns the icon of a moment, which is never {@link Icon#STATUS}. */
    static Icon shown(Settings settings, Moment moment) {
        if (settings.get(ICON) != Icon.STATUS) {
            return settings.get(ICON);
        }
        return switch (moment.status()) {
            case DONE -> Icon.CHECK;
            case FAILED -> Icon.CROSS;
            case WARNED -> Icon.WARNING;
            case PAUSED -> Icon.PAUSE;
            case RUNNING -> settings.get(RUNNING) == Icon.STATUS ? Icon.NONE : settings.get(RUNNING);
            case SKIPPED, STOPPED -> Icon.NONE;
        };
    }

    static boolean isMoving(Settings settings, Moment moment) {
        return shown(settings, moment) != Icon.NONE && drawn(settings, moment) < 1;
    }

    /** {@code value} is the value's paint. */
    static void draw(Settings settings, Raster canvas, Moment moment, Room room, Paint value) {
        Box box = canvas.box();
        double grain = canvas.grain();
        boolean hasDisc = settings.has(BACKGROUND);
        boolean full = settings.is(FULL) || settings.is(HIDE_CHART);
        Point center = full ? box.center() : room.center();
        double radius =
                (full ? box.size() / 2 : room.radius()) - settings.dots(MARGIN, box.size(), hasDisc && !full ? 1 : 0);
        if (radius < 1.9 * grain) {
            return;
        }
        Polyline disc = Outline.circle(center, radius).flatten(Raster.TOLERANCE);
        Box area = Box.around(center, radius);
        if (hasDisc) {
            canvas.paint(
                    canvas.scratch().fill(disc, FillRule.NON_ZERO),
                    settings.paint(BACKGROUND, moment).shader(area, disc, moment.share()));
        }
        Shader shader = settings.paint(COLOR, moment, value).shader(area, disc, moment.share());
        double reach = settings.get(SIZE) * radius / grain;
        if (reach < Sign.LEAST_REACH && grain > 1) {
            canvas.text(Sign.letters(shown(settings, moment)), center, Color.of(shader.inkAt(center.x(), center.y())));
        } else if (settings.has(COLOR) && canvas.surface().depth() != ColorDepth.NONE) {
            canvas.paint(mask(settings, canvas, moment, center, reach), shader);
        } else {
            canvas.invert(mask(settings, canvas, moment, center, reach), shader);
        }
    }

    private static Mask mask(Settings settings, Raster canvas, Moment moment, Point center, double reach) {
        double grain = canvas.grain();
        double size = canvas.box().size();
        Sign sign = Sign.of(
                shown(settings, moment),
                reach,
                settings.dots(THICKNESS, size, Double.NaN) / grain,
                settings.has(CAP) ? settings.get(CAP) : null,
                settings.dots(RADIUS, size) / grain);
        double drawn = drawn(settings, moment);
        // A solid icon grows from its middle; one of lines is traced.
        double scale = grain * (sign.filled() ? drawn : 1);
        Polyline line = sign.lines()
                .transform(
                        new Transform(scale, 0, 0, scale, Math.rint(center.x()), grain * Math.rint(center.y() / grain)))
                .flatten(Raster.TOLERANCE);
        Mask mask = canvas.scratch();
        if (drawn > 0) {
            mask.stroke(
                    line,
                    new Stroke(sign.width() * grain, sign.cap(), Join.ROUND),
                    0,
                    (sign.filled() ? 1 : drawn) * line.length());
        }
        return sign.filled() ? mask.fill(line, FillRule.NON_ZERO) : mask;
    }

    private static double drawn(Settings settings, Moment moment) {
        double age = settings.get(ICON) == Icon.STATUS ? Math.min(moment.statusAge(), moment.age()) : moment.age();
        return age >= settings.seconds(DURATION) ? 1 : age / settings.seconds(DURATION);
    }
}
