package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.List;

/** The part of an outline between two places. A task's value moves its end up from its start. */
public final class Segment extends StyledFigure<Segment> {
    static final ValueType<List<Place>> RANGES = ValueType.list(ValueType.PLACE, 1, 2);

    static final Property<Place> FROM = Property.of("from", ValueType.PLACE, "0", "Where the part starts");
    static final Property<Place> TO = Property.of("to", ValueType.PLACE, "100%", "Where it ends");
    static final Property<List<Place>> RANGE =
            Property.of("range", RANGES, "0 100%", "Both ends; a single place starts at 0");
    static final Property<Boolean> CIRCULAR =
            Property.of("circular", ValueType.FLAG, "false", "Ends wrap round, and are not clamped");
    static final Property<Paint> TRACK =
            Property.of("track", ValueType.PAINT, "none", "Paint of a thin line along the whole outline");
    static final List<Property<?>> PROPERTIES =
            List.of(Course.OUTLINE, FROM, TO, RANGE, CIRCULAR, Lanes.THICKNESS, Lanes.CAP, TRACK);

    Segment(Settings settings) {
        super(expanded(settings));
        if (!settings.has(Course.OUTLINE)) {
            throw new IllegalArgumentException("segment needs an outline, such as d=\"M0 0 L10 10\"");
        }
        Course.PATH.validate(settings);
    }

    /** Sets the outline; ends given in percent keep their percent. */
    public Segment outline(Outline outline) {
        return with(Course.OUTLINE, outline);
    }

    /** Sets where the part starts. */
    public Segment from(Place place) {
        return with(FROM, place);
    }

    /** Sets where the part ends. */
    public Segment to(Place place) {
        return with(TO, place);
    }

    /** Sets whether the ends wrap round, and are not clamped. */
    public Segment circular(boolean circular) {
        return with(CIRCULAR, circular);
    }

    /** Sets the width of the line. */
    public Segment thickness(Length thickness) {
        return with(Lanes.THICKNESS, thickness);
    }

    /** Sets how the line ends. */
    public Segment cap(Cap cap) {
        return with(Lanes.CAP, cap);
    }

    /** Sets the paint of a thin line along the whole outline. */
    public Segment track(Paint paint) {
        return with(TRACK, paint);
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
        return with(settings.with(FROM, from).with(TO, to));
    }

    /** Returns where the part starts and ends, as shares of the outline's length. If it wraps, its end is above 1. */
    public List<Double> range() {
        double[] ends = ends(1);
        return List.of(ends[0], ends[1]);
    }

    /** Returns the part's length in the outline's own units. */
    public double length() {
        double[] ends = ends(1);
        return (ends[1] - ends[0]) * settings.get(Course.OUTLINE).length();
    }

    /** Returns a segment like this one for each subpath of the outline. */
    public List<Segment> split() {
        return settings.get(Course.OUTLINE).subpaths().stream()
                .filter(subpath -> subpath.length() > 0)
                .map(this::outline)
                .toList();
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        Box box = canvas.box();
        double grain = canvas.grain();
        double automatic = Course.PATH.thickness(settings, box, grain);
        Stroke pen = new Stroke(
                Math.max(grain, settings.dots(Lanes.THICKNESS, box.size(), automatic)),
                settings.get(Lanes.CAP),
                Join.ROUND);
        Stretch stretch = canvas.recall(this, Stretch.class);
        if (stretch == null) {
            Outline outline = settings.get(Course.OUTLINE);
            Outline fitted = outline.transform(Transform.fit(outline.bounds(), box.inset(pen.width() / 2)));
            stretch = canvas.remember(this, new Stretch(canvas, fitted.flatten(Raster.TOLERANCE), pen));
        }
        Polyline line = stretch.line;
        if (settings.has(TRACK)) {
            // A thin line on the border between two samples would light both, and look like the part itself.
            Polyline thin = line.offset((pen.width() - grain) / 2 % grain).flatten(Raster.TOLERANCE);
            canvas.paintBackdrop(
                    canvas.scratch().stroke(thin, new Stroke(grain, Cap.BUTT, Join.ROUND)),
                    settings.paint(TRACK, moment).shader(box, line, moment.share()));
        }
        Shader shader = paint(moment).shader(box, line, moment.share());
        double[] ends = ends(progress(moment));
        if (moment.isBusy() && moment.isEndless()) {
            canvas.paint(Loader.likeValue().mask(stretch, moment.time()), shader);
        } else if (ends[1] > ends[0]) {
            canvas.paint(canvas.scratch().stroke(line, pen, ends[0] * line.length(), ends[1] * line.length()), shader);
        }
    }

    @Override
    boolean moves(Moment moment) {
        return moment.isBusy() && (moment.isEndless() || Glide.entered(settings, moment) < 1);
    }

    @Override
    Segment with(Settings changed) {
        return new Segment(changed);
    }

    @Override
    double proportion(int rows) {
        return Course.PATH.proportion(settings, rows);
    }

    /** With no value, the part draws itself in by time. */
    private double progress(Moment moment) {
        return Double.isNaN(moment.fraction())
                ? settings.get(Glide.EASING).apply(Glide.entered(settings, moment))
                : moment.share();
    }

    private double[] ends(double progress) {
        double length = settings.get(Course.OUTLINE).length();
        double from = settings.get(FROM).shareOf(length);
        double to = settings.get(TO).shareOf(length);
        if (!settings.is(CIRCULAR)) {
            double start = Numbers.clamp(from, 0, 1);
            double end = start + (Numbers.clamp(to, 0, 1) - start) * Numbers.clamp(progress, 0, 1);
            return new double[] {Math.min(start, end), Math.max(start, end)};
        }
        // An end before the start is reached by going on past the outline's end.
        double span = Math.abs(to - from) >= 1 ? 1 : to - from - Math.floor(to - from);
        double start = from - Math.floor(from);
        return span * progress >= 1 ? new double[] {0, 1} : new double[] {start, start + span * Math.max(0, progress)};
    }

    /** A range is kept as its two ends, so that either can be changed later. */
    private static Settings expanded(Settings settings) {
        if (!settings.has(RANGE)) {
            return settings;
        }
        List<Place> range = settings.get(RANGE);
        Settings ends = Settings.NONE
                .with(FROM, range.size() > 1 ? range.get(0) : Place.START)
                .with(TO, range.get(range.size() - 1));
        return settings.without(RANGE).inheriting(ends);
    }
}
