package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Place;
import dev.gyre.figure.Schedule;
import dev.gyre.figure.Sketch;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Moments;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/** Works out how much of a drawing shows at a moment. */
public final class SketchModel extends FigureModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<SvgImage> FILE =
            KEYS.automatic("file", new ValueType<>(ValueType.Form.DRAWING), "required", "The SVG file");
    public static final Key<Sketch.Mode> MODE =
            KEYS.choice("paint", Sketch.Mode.values(), "stroke", "Outlines alone, or then the fills too");
    public static final Key<Length> THICKNESS = KEYS.length("thickness", "the file's", "Width of every line");
    public static final Key<Easing> EASING =
            KEYS.add("easing", ValueType.EASING, "linear", "The pace of each shape on its own");
    public static final Key<List<Place>> START_RANGE =
            KEYS.add("start-range", ValueType.RANGE, "0 0", "The part of each shape that shows at first");
    public static final Key<List<Place>> RANGE =
            KEYS.add("range", ValueType.RANGE, "0 100%", "The part of each shape that shows at last");
    public static final Key<Paint> UNDERLAY = KEYS.paint("underlay", "Paint of the whole drawing, faint beneath");
    public static final Key<Sketch.Direction> DIRECTION =
            KEYS.choice("direction", Sketch.Direction.values(), "forward", "Reverse erases the drawing");
    public static final Key<Schedule> SCHEDULE = KEYS.automatic(
            "schedule",
            ValueType.keyword(Schedule.values()),
            "by-length; played by time, delayed",
            "When each shape is drawn");
    public static final Key<Duration> DURATION =
            KEYS.add("duration", ValueType.PERIOD, "2s", "The time for the whole drawing");
    public static final Key<Duration> STAGGER = KEYS.automatic(
            "stagger",
            ValueType.TIME,
            "a third of the time in all",
            "The time between shapes' starts; it shrinks if it must");
    public static final Key<Integer> SEED =
            KEYS.add("seed", ValueType.whole(0, Integer.MAX_VALUE), "0", "Chooses the order of the random schedule");
    /**
     * For work of unknown length, the finished drawing stays for this share of its duration before it erases itself.
     */
    private static final double REST = 0.25;

    /** Makes the model of a drawing, whose file must be set. */
    public SketchModel(Settings settings) {
        super(settings);
        if (!settings.has(FILE)) {
            throw new IllegalArgumentException("drawing needs a file, such as file=logo.svg");
        }
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {
        SketchPainter painter = canvas.cached(this, SketchPainter.class);
        if (painter == null) {
            painter = canvas.cache(this, new SketchPainter(settings, canvas));
        }
        boolean byTime = Double.isNaN(moment.fraction());
        double progress = byTime ? progressByTime(moment) : Moments.share(moment);
        double drawn = settings.get(DIRECTION) == Sketch.Direction.REVERSE ? 1 - progress : progress;
        Schedule schedule = settings.getOr(SCHEDULE, byTime ? Schedule.DELAYED : Schedule.BY_LENGTH);
        painter.paint(moment, drawn, schedule, paint(moment));
    }

    @Override
    protected boolean moves(Moment moment) {
        return moment.isBusy() && (moment.isEndless() || progressByTime(moment) < 1);
    }

    @Override
    public double proportion(int rows) {
        Box viewBox = settings.get(FILE).extent();
        return viewBox.width() / viewBox.height();
    }

    private double progressByTime(Moment moment) {
        double times = Moments.age(moment) / settings.seconds(DURATION);
        if (!moment.isEndless() || !moment.isBusy()) {
            return Math.min(1, times);
        }
        double inLoop = times % (2 + REST);
        return Math.min(1, Math.min(inLoop, 2 + REST - inLoop));
    }
}
