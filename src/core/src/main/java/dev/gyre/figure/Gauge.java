package dev.gyre.figure;

import dev.gyre.figure.gauge.GaugeModel;
import dev.gyre.figure.gauge.GaugePainter;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.gauge.InnerFigure;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.property.Settings;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Spelling;
import java.time.Duration;

/** A figure that fills an outline as the work goes, such as a ring, a pie or a bar. Start from {@link Figures}. */
public final class Gauge extends StrokedFigure<Gauge> {

    Gauge(FigureKind kind, Settings settings) {
        // Enum.valueOf would load reflection classes before the first frame.
        super(kind, new GaugeModel(Spelling.choose(kind.name(), GaugeShape.values()), settings));
    }

    /** Sets whether a bar fills upwards. */
    public Gauge vertical(boolean vertical) {
        return with(GaugeShape.VERTICAL, vertical);
    }

    /** Sets the start angle; on a square or a closed path, 360 is once round. */
    public Gauge start(double degrees) {
        return with(GaugeShape.START, degrees);
    }

    /** Sets the extent; on a bar, square or path, 360 is all of it. */
    public Gauge sweep(double degrees) {
        return with(GaugeShape.SWEEP, degrees);
    }

    /** Sets whether the gauge fills from the other end. */
    public Gauge reverse(boolean reverse) {
        return with(GaugeShape.REVERSE, reverse);
    }

    /** Sets a figure inside, which shows a subtask and inherits what it does not set. */
    public Gauge inner(Figure figure) {
        return with(InnerFigure.INNER, figure);
    }

    /** Sets the space between this figure and the inner one. */
    public Gauge gap(Length gap) {
        return with(InnerFigure.GAP, gap);
    }

    /** Sets the inner figure's diameter. */
    public Gauge innerSize(Length diameter) {
        return with(InnerFigure.SIZE, diameter);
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
    public Gauge spin(Duration period) {
        return with(GaugePainter.SPIN, period);
    }

    /** Sets whether the loader shows under a known value too. */
    public Gauge busy(boolean busy) {
        return with(GaugePainter.BUSY, busy);
    }

    /** Sets how the loader is drawn. */
    public Gauge loader(Loader loader) {
        return with(GaugePainter.LOADER, loader.settings);
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }

    /** Further values go to the inner figures. Where none is set, a gauge of this kind stands in. */
    @Override
    public Moment momentOf(double value, double... further) {
        return model.momentOf(value, further);
    }

    @Deprecated
    @Override
    public int innerCount() {
        return InnerFigure.count(settings);
    }
}
