package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.function.Function;

/** A figure that fills an outline as the work goes: a ring, pie, bar or path. Start from {@link Figures}. */
public final class Gauge extends StyledFigure<Gauge> {
    /** The loader's length swells to this share of the outline and back in two seconds, at one turn a second. */
    private static final double LOADER_SWELL = 0.8;

    private final Course course;

    Gauge(Course course, Settings settings) {
        super(settings);
        course.validate(settings);
        this.course = course;
    }

    /** Sets the width of the value's line. */
    public Gauge thickness(Length thickness) {
        return with(GaugeLines.THICKNESS, thickness);
    }

    /** Sets how the value's line ends. */
    public Gauge cap(Cap cap) {
        return with(GaugeLines.CAP, cap);
    }

    /** Sets the paint of the line under the value; on a pie, of its rim. */
    public Gauge track(Paint paint) {
        return with(GaugeLines.TRACK, paint);
    }

    /** Sets the paint of the track for each moment. */
    public Gauge track(Function<Moment, ? extends Paint> paint) {
        return with(settings.withFunction(GaugeLines.TRACK, paint));
    }

    /** Sets the width of the track. */
    public Gauge trackThickness(Length thickness) {
        return with(GaugeLines.TRACK_THICKNESS, thickness);
    }

    /** Sets the time that the gauge takes to glide to each new value. */
    public Gauge duration(Duration duration) {
        return with(Glide.DURATION, duration);
    }

    /** Sets the pace of the glide. */
    public Gauge easing(Easing easing) {
        return with(Glide.EASING, easing);
    }

    /** Sets the text inside. */
    public Gauge text(Text text) {
        return with(TextContent.TEXT, text);
    }

    /** Sets the text inside for each moment. */
    public Gauge text(Function<Moment, String> text) {
        return with(settings.withFunction(TextContent.TEXT, text.andThen(Text::literal)));
    }

    /** Sets the icon inside, which takes the place of the text. */
    public Gauge icon(Icon icon) {
        return with(IconContent.ICON, icon);
    }

    @Override
    public void draw(Canvas canvas, Moment moment) {
        GaugeLines lines = canvas.recall(this, GaugeLines.class);
        if (lines == null) {
            lines = new GaugeLines(course, settings, canvas);
            canvas.remember(this, lines);
        }
        Box box = canvas.box();
        double fraction = Double.isNaN(moment.fraction()) ? 0 : Numbers.clamp(moment.fraction(), 0, 1);
        canvas.paintBackdrop(
                lines.track, settings.get(GaugeLines.TRACK, moment).shader(box, lines.trackLine, fraction));
        Shader shader = paint(moment).shader(box, lines.value.line, fraction);
        if (moment.isBusy()) {
            double share = LOADER_SWELL * (1 - Math.cos(Math.PI * moment.time())) / 2;
            canvas.paint(lines.value.around(moment.time() - share / 2, share), shader);
        } else {
            canvas.paint(lines.value.upTo(fraction), shader);
        }
        if (!IconContent.draw(settings, canvas, moment, lines.room, shader)) {
            TextContent.draw(settings, canvas, moment, lines.room);
        }
    }

    @Override
    public boolean isMoving(Moment moment) {
        return moment.isBusy() || settings.varies() || IconContent.isMoving(settings, moment);
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }

    @Override
    Gauge with(Settings changed) {
        return new Gauge(course, changed);
    }

    @Override
    double proportion(int rows) {
        return course.proportion(settings, rows);
    }
}
