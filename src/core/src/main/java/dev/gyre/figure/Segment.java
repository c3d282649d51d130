package dev.gyre.figure;

import dev.gyre.figure.gauge.SegmentModel;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Outline;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/** The part of an outline between two places. A task's value moves its end up from its start. */
public final class Segment extends StyledFigure<Segment> {
    Segment(Settings settings) {
        super(FigureKind.SEGMENT, new SegmentModel(settings));
    }

    /** Sets the outline; ends given in percent keep their percent. */
    public Segment outline(Outline outline) {
        return with(SegmentModel.OUTLINE, outline);
    }

    /** Sets where the part starts. */
    public Segment from(Place place) {
        return with(SegmentModel.FROM, place);
    }

    /** Sets where the part ends. */
    public Segment to(Place place) {
        return with(SegmentModel.TO, place);
    }

    /** Sets whether the ends wrap round, and are not clamped. */
    public Segment circular(boolean circular) {
        return with(SegmentModel.CIRCULAR, circular);
    }

    /** Sets the width of the line. */
    public Segment thickness(Length thickness) {
        return with(SegmentModel.THICKNESS, thickness);
    }

    /** Sets how the line ends. */
    public Segment cap(Cap cap) {
        return with(SegmentModel.CAP, cap);
    }

    /** Sets the paint of a thin line along the whole outline. */
    public Segment track(Paint paint) {
        return with(SegmentModel.TRACK, paint);
    }

    /** Sets the time to glide to each new value or range. */
    public Segment duration(Duration duration) {
        return with(Glide.DURATION, duration);
    }

    /** Sets the time before a glide sets out. */
    public Segment delay(Duration delay) {
        return with(Glide.DELAY, delay);
    }

    /** Sets the pace of the glide. */
    public Segment easing(Easing easing) {
        return with(Glide.EASING, easing);
    }

    /** Sets both ends. */
    public Segment range(Place from, Place to) {
        return with(settings.with(SegmentModel.FROM, from).with(SegmentModel.TO, to));
    }

    /** Returns where the part starts and ends, as shares of the outline's length. If it wraps, its end is above 1. */
    public List<Double> range() {
        double[] ends = SegmentModel.ends(settings, 1);
        return List.of(ends[0], ends[1]);
    }

    /** Returns the part's length in the outline's own units. */
    public double length() {
        double[] ends = SegmentModel.ends(settings, 1);
        return (ends[1] - ends[0]) * settings.get(SegmentModel.OUTLINE).length();
    }

    /** Returns a segment like this one for each subpath of the outline. */
    public List<Segment> split() {
        return settings.get(SegmentModel.OUTLINE).subpaths().stream()
                .filter(subpath -> subpath.length() > 0)
                .map(this::outline)
                .toList();
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }
}
