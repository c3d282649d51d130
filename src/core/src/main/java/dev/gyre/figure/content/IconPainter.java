package dev.gyre.figure.content;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Icon;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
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

/** Draws a figure's icon, and the disc behind it. */
public final class IconPainter {
    private static final ValueType<Icon> ICONS = ValueType.keyword(Icon.values());

    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Icon> ICON = KEYS.add("icon", ICONS, "none", "An icon that takes the place of the text");
    public static final Key<Icon> RUNNING =
            KEYS.add("running-icon", ICONS, "none", "What icon=status shows while the work runs");
    public static final Key<Duration> DURATION =
            KEYS.add("icon-duration", ValueType.TIME, "300ms", "Time for the icon to draw itself in");
    public static final Key<Length> THICKNESS =
            KEYS.length("icon-thickness", "grows with the size", "Width of the icon's lines");
    public static final Key<Cap> CAP =
            KEYS.automatic("icon-cap", ValueType.keyword(Cap.values()), "round, if large", "How the icon's lines end");
    public static final Key<Length> RADIUS =
            KEYS.add("icon-radius", ValueType.LENGTH, "0", "Radius of the warning triangle's corners");
    public static final Key<Paint> COLOR = KEYS.automatic(
            "icon-color", ValueType.PAINT, "the value's, or cut out of what is behind", "Paint of the icon");
    public static final Key<Paint> BACKGROUND = KEYS.paint("icon-background", "Paint of a disc behind the icon");
    public static final Key<Double> SIZE =
            KEYS.add("icon-size", ValueType.SHARE, "0.6", "The icon's share of the free radius");
    public static final Key<Length> MARGIN =
            KEYS.length("icon-margin", "a dot, round a disc", "The gap between the icon and the ring");
    public static final Key<Boolean> FULL = KEYS.flag("icon-full", "The icon covers the ring too");
    public static final Key<Boolean> BEHIND = KEYS.flag("icon-behind", "The icon lies under the chart");
    public static final Key<Boolean> HIDE_CHART = KEYS.flag("hide-chart", "An icon or image hides the chart");

    private IconPainter() {}

    /** Returns the icon of a moment, which is never {@link Icon#STATUS}. */
    public static Icon shown(Settings settings, Moment moment) {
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

    /** Tells whether the icon is still drawing itself. */
    public static boolean isMoving(Settings settings, Moment moment) {
        return shown(settings, moment) != Icon.NONE && drawn(settings, moment) < 1;
    }

    /** Draws the icon of a moment. {@code value} is the value's paint. */
    static void draw(Settings settings, Raster canvas, Moment moment, FreeSpace space, Paint value) {
        Box box = canvas.box();
        double grain = canvas.grain();
        boolean hasDisc = settings.has(BACKGROUND);
        boolean full = settings.is(FULL) || settings.is(HIDE_CHART);
        Point center = full ? box.center() : space.center();
        double radius =
                (full ? box.size() / 2 : space.radius()) - settings.dots(MARGIN, box.size(), hasDisc && !full ? 1 : 0);
        if (radius < 1.9 * grain) {
            return;
        }
        Polyline disc = Outline.circle(center, radius).flatten(Raster.TOLERANCE);
        Box area = Box.around(center, radius);
        if (hasDisc) {
            Shader background = settings.paint(BACKGROUND, moment).shader(area, disc, FigureModel.clamped(moment));
            canvas.paint(canvas.scratch().fill(disc, FillRule.NON_ZERO), background);
        }
        Shader shader = settings.paint(COLOR, moment, value).shader(area, disc, FigureModel.clamped(moment));
        double reach = settings.get(SIZE) * radius / grain;
        if (reach < IconShape.LEAST_REACH && grain > 1) {
            canvas.text(
                    IconShape.letters(shown(settings, moment)), center, Color.of(shader.inkAt(center.x(), center.y())));
        } else if (settings.has(COLOR) && canvas.surface().depth() != ColorDepth.NONE) {
            canvas.paint(mask(settings, canvas, moment, center, reach), shader);
        } else {
            canvas.invert(mask(settings, canvas, moment, center, reach), shader);
        }
    }

    private static Mask mask(Settings settings, Raster canvas, Moment moment, Point center, double reach) {
        double grain = canvas.grain();
        double size = canvas.box().size();
        double width = settings.dots(THICKNESS, size, Double.NaN) / grain;
        Cap cap = settings.has(CAP) ? settings.get(CAP) : null;
        IconShape icon = IconShape.of(shown(settings, moment), reach, width, cap, settings.dots(RADIUS, size) / grain);
        double drawn = drawn(settings, moment);
        // A solid icon grows from its middle; one of lines is traced.
        double scale = grain * (icon.filled() ? drawn : 1);
        double top = grain * Math.rint(center.y() / grain);
        Outline placed = icon.lines().transform(new Transform(scale, 0, 0, scale, Math.rint(center.x()), top));
        Polyline line = placed.flatten(Raster.TOLERANCE);
        Mask mask = canvas.scratch();
        if (drawn > 0) {
            Stroke pen = new Stroke(icon.width() * grain, icon.cap(), Join.ROUND);
            mask.stroke(line, pen, 0, (icon.filled() ? 1 : drawn) * line.length());
        }
        return icon.filled() ? mask.fill(line, FillRule.NON_ZERO) : mask;
    }

    private static double drawn(Settings settings, Moment moment) {
        double age = settings.get(ICON) == Icon.STATUS
                ? Math.min(moment.statusAge(), FigureModel.age(moment))
                : FigureModel.age(moment);
        return age >= settings.seconds(DURATION) ? 1 : age / settings.seconds(DURATION);
    }
}
