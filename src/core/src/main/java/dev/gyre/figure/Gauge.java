package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure that fills an outline as the work goes, such as a ring, a pie or a bar. Start from {@link Figures}. */
public final class Gauge extends StrokedFigure<Gauge> {
    private final Course course;

    /** The inner figure with what it inherits, made on first use. */
    private volatile @Nullable Figure nested;

    /** The layout differs with and without an inner figure, so a canvas keeps it under another key then. */
    private final Object nestingKey = new Object();

    Gauge(Course course, Settings settings) {
        super(settings);
        course.validate(settings);
        this.course = course;
        if (settings.has(Nesting.INNER)) {
            nested();
        }
    }

    static List<List<Property<?>>> propertyGroups(Course course) {
        return List.of(
                course.ownProperties(),
                Lanes.PROPERTIES,
                GaugePainter.PROPERTIES,
                Course.PROPERTIES,
                Dashes.PROPERTIES,
                Nesting.PROPERTIES,
                Glide.PROPERTIES,
                Range.PROPERTIES,
                TextContent.PROPERTIES,
                IconContent.PROPERTIES,
                Layers.PROPERTIES);
    }

    /** Sets whether a bar fills upwards. */
    public Gauge vertical(boolean vertical) {
        return with(Course.VERTICAL, vertical);
    }

    /** Sets the start angle; on a square or a closed path, 360 is once round. */
    public Gauge start(double degrees) {
        return with(Course.START, degrees);
    }

    /** Sets the extent; on a bar, square or path, 360 is all of it. */
    public Gauge sweep(double degrees) {
        return with(Course.SWEEP, degrees);
    }

    /** Sets whether the gauge fills from the other end. */
    public Gauge reverse(boolean reverse) {
        return with(Course.REVERSE, reverse);
    }

    /** Sets a figure inside, which shows a subtask and inherits what it does not set. */
    public Gauge inner(Figure figure) {
        return with(Nesting.INNER, figure);
    }

    /** Sets the space between this figure and the inner one. */
    public Gauge gap(Length gap) {
        return with(Nesting.GAP, gap);
    }

    /** Sets the inner figure's diameter. */
    public Gauge innerSize(Length diameter) {
        return with(Nesting.SIZE, diameter);
    }

    /** Sets the time to glide to each new value. */
    public Gauge duration(Duration duration) {
        return with(Glide.DURATION, duration);
    }

    /** Sets the time before a glide sets out. */
    public Gauge delay(Duration delay) {
        return with(Glide.DELAY, delay);
    }

    /** Sets the pace of the glide. */
    public Gauge easing(Easing easing) {
        return with(Glide.EASING, easing);
    }

    /** Sets whether a colour that follows the value glides with it. */
    public Gauge animateColor(boolean glides) {
        return with(GaugePainter.ANIMATE_COLOR, glides);
    }

    /** Sets how the gauge first fills. */
    public Gauge entry(Entry entry) {
        return with(GaugePainter.ENTRY, entry);
    }

    /** Sets the time per turn of the value's shape; a negative one turns anticlockwise. */
    public Gauge spin(Duration turn) {
        return with(GaugePainter.SPIN, turn);
    }

    /** Sets whether the loader shows under a known value too. */
    public Gauge busy(boolean busy) {
        return with(GaugePainter.BUSY, busy);
    }

    /** Sets the look of the loader. */
    public Gauge loader(Loader loader) {
        return with(GaugePainter.LOADER, loader);
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }

    /** Further values go to the inner figures. Where none is set, a gauge of this kind stands in. */
    @Override
    public Moment momentOf(double value, double... further) {
        List<Moment> inner = new ArrayList<>();
        if (further.length > 0) {
            Moment next = nested().momentOf(further[0], Arrays.copyOfRange(further, 1, further.length));
            inner.add(next);
            inner.addAll(next.inner());
        }
        return super.momentOf(value).withInner(inner);
    }

    @Override
    public int innerCount() {
        return !settings.has(Nesting.INNER)
                ? 0
                : nested() instanceof StyledFigure<?> styled ? 1 + styled.innerCount() : 1;
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        Room room = room(canvas, moment);
        Paint value = paint(moment);
        Layers layers = new Layers(settings, moment, padded, room, value);
        Raster chart = layers.drawBehind(canvas);
        GaugeLayout layout = layout(chart, moment);
        GaugePainter painter = new GaugePainter(settings, layout, moment);
        if (!settings.is(IconContent.HIDE_CHART) || !layers.hasSign()) {
            boolean stencil = layers.isMasking();
            painter.paint(chart, stencil ? settings.paint(COLOR, moment, Color.rgb(255, 255, 255)) : value, stencil);
            drawInner(chart, moment, layout);
        }
        layers.drawInFront(canvas, chart);
        boolean textless = layers.hasSign() || layers.isMasking() || innerHasText(moment);
        boolean replaced = IconContent.shown(settings, moment) != Icon.NONE && !settings.is(IconContent.BEHIND);
        if (!replaced && (!textless || settings.has(TextContent.TEXT))) {
            new TextContent(settings, canvas, painter.shown, room, value, layout.value.line)
                    .draw(settings.has(TextContent.TEXT) ? painter.onArc() : room.center());
        }
    }

    @Override
    boolean moves(Moment moment) {
        return (!moment.status().hasEnded() && GaugePainter.moves(settings, moment))
                || IconContent.isMoving(settings, moment)
                || (!moment.status().hasEnded() && (settings.has(Layers.BEHIND) || settings.has(Layers.IN_FRONT)))
                || (hasInner(moment) && nested().isMoving(Nesting.moment(moment)));
    }

    @Override
    Color statusColor(Status status) {
        return status == Status.DONE && settings.get(IconContent.ICON) == Icon.STATUS
                ? Color.ANSI_GREEN
                : super.statusColor(status);
    }

    @Override
    boolean isOfKind(StyledFigure<?> other) {
        return other instanceof Gauge gauge && gauge.course == course;
    }

    @Override
    Gauge with(Settings changed) {
        return new Gauge(course, changed);
    }

    @Override
    double proportion(int rows) {
        return course.proportion(settings, rows);
    }

    private GaugeLayout layout(Raster canvas, Moment moment) {
        Object key = hasInner(moment) ? nestingKey : this;
        GaugeLayout layout = canvas.recall(key, GaugeLayout.class);
        return layout != null
                ? layout
                : canvas.remember(key, new GaugeLayout(course, settings, canvas, hasInner(moment)));
    }

    /** The free space inside the innermost figure. */
    private Room room(Raster canvas, Moment moment) {
        GaugeLayout layout = layout(canvas, moment);
        if (!hasInner(moment)) {
            return layout.room;
        }
        Box outer = canvas.box();
        Box box = Nesting.box(settings, canvas, layout);
        if (!(nested() instanceof Gauge gauge) || box.size() < 2) {
            return box.size() < 2 ? layout.room : Room.round(box.center(), 0);
        }
        canvas.setBox(box);
        Room room = gauge.room(canvas, Nesting.moment(moment));
        canvas.setBox(outer);
        return room;
    }

    private void drawInner(Raster canvas, Moment moment, GaugeLayout layout) {
        Box outer = canvas.box();
        Box box = hasInner(moment) ? Nesting.box(settings, canvas, layout) : null;
        if (box != null && box.size() >= 2) {
            canvas.setBox(box);
            nested().draw(canvas, Nesting.moment(moment));
            canvas.setBox(outer);
        }
    }

    private boolean hasInner(Moment moment) {
        return settings.has(Nesting.INNER) || !moment.inner().isEmpty();
    }

    private boolean innerHasText(Moment moment) {
        return hasInner(moment)
                && nested() instanceof Gauge gauge
                && (!gauge.settings.get(TextContent.TEXT).equals(Text.NONE)
                        || gauge.settings.has(IconContent.ICON)
                        || gauge.innerHasText(Nesting.moment(moment)));
    }

    private Figure nested() {
        Figure figure = nested;
        if (figure == null) {
            figure = Nesting.inner(this, course);
            nested = figure;
        }
        return figure;
    }
}
