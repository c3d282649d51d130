package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/** An SVG drawing whose shapes draw themselves: a gauge when it has a value, and an animation when it has none. */
public final class Sketch extends StyledFigure<Sketch> {
    /** How the shapes are painted. */
    public enum Mode {
        /** Every outline is traced, filled shapes in their fill colour. */
        STROKE,
        /** The outlines are traced, and then the fills fade in, until it is the picture that a browser shows. */
        ORIGINAL
    }

    /** Whether the drawing comes or goes. */
    public enum Direction {
        /** It is drawn. */
        FORWARD,
        /** It is erased. */
        REVERSE
    }

    static final Property<DrawingPicture> FILE =
            Property.automatic("file", ValueType.DRAWING, "required", "The SVG file");
    static final Property<Mode> MODE =
            Property.of("paint", ValueType.keyword(Mode.values()), "stroke", "Outlines alone, or then the fills too");
    static final Property<Length> THICKNESS =
            Property.automatic("thickness", ValueType.LENGTH, "the file's", "Width of every line");
    static final Property<Easing> EASING =
            Property.of("easing", ValueType.EASING, "linear", "The pace of each shape on its own");
    static final Property<List<Place>> START_RANGE =
            Property.of("start-range", Segment.RANGES, "0 0", "The part of each shape that shows at first");
    static final Property<List<Place>> RANGE =
            Property.of("range", Segment.RANGES, "0 100%", "The part that shows at last");
    static final Property<Paint> UNDERLAY =
            Property.of("underlay", ValueType.PAINT, "none", "Paint of the whole drawing, faint beneath");
    static final Property<Direction> DIRECTION =
            Property.of("direction", ValueType.keyword(Direction.values()), "forward", "Reverse erases it");
    static final Property<Schedule> SCHEDULE = Property.automatic(
            "schedule",
            ValueType.keyword(Schedule.values()),
            "by-length; played by time, delayed",
            "When each shape is drawn");
    static final Property<Duration> DURATION =
            Property.of("duration", ValueType.PERIOD, "2s", "The time for the whole drawing");
    static final Property<Duration> STAGGER = Property.automatic(
            "stagger",
            ValueType.TIME,
            "a third of the time in all",
            "The time between shapes' starts; it shrinks if it must");
    static final Property<Integer> SEED =
            Property.of("seed", ValueType.whole(0, Integer.MAX_VALUE), "0", "Chooses the order of the random schedule");
    static final List<Property<?>> PROPERTIES = List.of(
            FILE, MODE, THICKNESS, EASING, START_RANGE, RANGE, UNDERLAY, DIRECTION, SCHEDULE, DURATION, STAGGER, SEED);

    /** Standing for work of unknown length, it rests for this share of its time when drawn, and then erases itself. */
    private static final double REST = 0.25;

    Sketch(Settings settings) {
        super(settings);
        if (!settings.has(FILE)) {
            throw new IllegalArgumentException("drawing needs a file, such as file=logo.svg");
        }
    }

    /** Sets whether outlines alone are drawn, or then the fills too. */
    public Sketch paint(Mode mode) {
        return with(MODE, mode);
    }

    /** Sets the width of every line, in place of the file's. */
    public Sketch thickness(Length thickness) {
        return with(THICKNESS, thickness);
    }

    /** Sets the pace of each shape on its own. */
    public Sketch easing(Easing easing) {
        return with(EASING, easing);
    }

    /** Sets the paint of the whole drawing, faint beneath. */
    public Sketch underlay(Paint paint) {
        return with(UNDERLAY, paint);
    }

    /** Sets whether the drawing is drawn or erased. */
    public Sketch direction(Direction direction) {
        return with(DIRECTION, direction);
    }

    /** Sets when each shape is drawn. */
    public Sketch schedule(Schedule schedule) {
        return with(SCHEDULE, schedule);
    }

    /** Sets the time for the whole drawing. */
    public Sketch duration(Duration duration) {
        return with(DURATION, duration);
    }

    /** Sets the time between the shapes' starts. */
    public Sketch stagger(Duration apart) {
        return with(STAGGER, apart);
    }

    /** Sets what chooses the order of {@link Schedule#RANDOM}. */
    public Sketch seed(int seed) {
        return with(SEED, seed);
    }

    /** Sets the part of each shape that shows at first. */
    public Sketch startRange(Place from, Place to) {
        return with(START_RANGE, List.of(from, to));
    }

    /** Sets the part of each shape that shows at last. */
    public Sketch range(Place from, Place to) {
        return with(RANGE, List.of(from, to));
    }

    @Override
    public Duration playTime() {
        return settings.get(DURATION);
    }

    @Override
    public Moment played(long iteration, double share) {
        return Moment.of(Double.NaN).at(share * settings.seconds(DURATION));
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        SketchPainter painter = canvas.recall(this, SketchPainter.class);
        painter = painter != null ? painter : canvas.remember(this, new SketchPainter(settings, canvas));
        boolean byTime = Double.isNaN(moment.fraction());
        double progress = byTime ? progressByTime(moment) : moment.share();
        painter.paint(
                moment,
                settings.get(DIRECTION) == Direction.REVERSE ? 1 - progress : progress,
                settings.getOr(SCHEDULE, byTime ? Schedule.DELAYED : Schedule.BY_LENGTH),
                paint(moment));
    }

    @Override
    boolean moves(Moment moment) {
        return moment.isBusy() && (moment.isEndless() || progressByTime(moment) < 1);
    }

    @Override
    Sketch with(Settings changed) {
        return new Sketch(changed);
    }

    @Override
    double proportion(int rows) {
        Box viewBox = settings.get(FILE).extent();
        return viewBox.width() / viewBox.height();
    }

    private double progressByTime(Moment moment) {
        double times = moment.age() / settings.seconds(DURATION);
        if (!moment.isEndless() || !moment.isBusy()) {
            return Math.min(1, times);
        }
        double inLoop = times % (2 + REST);
        return Math.min(1, Math.min(inLoop, 2 + REST - inLoop));
    }
}
