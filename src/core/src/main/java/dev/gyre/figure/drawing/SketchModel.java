package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Place;
import dev.gyre.figure.Schedule;
import dev.gyre.figure.Sketch;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.UnusedKeys;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/** Works out how much of a drawing shows at a moment. */
public final class SketchModel extends FigureModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Image> FILE = KEYS.automatic(
            "file",
            new ValueType<>(ValueType.Form.PICTURE),
            "required",
            "The logo: SVG, PNG, JPEG, GIF, BMP, ICO or TIFF");
    public static final Key<Sketch.Mode> MODE =
            KEYS.choice("paint", Sketch.Mode.values(), "stroke", "Outlines alone, or then the fills too");
    public static final Key<Length> THICKNESS = KEYS.length("thickness", "the file's", "Width of every line");
    public static final Key<Easing> EASING =
            KEYS.add("easing", ValueType.EASING, "linear", "The pace of each shape on its own");
    public static final Key<List<Place>> START_RANGE =
            KEYS.add("start-range", ValueType.RANGE, "0 0", "The part of each shape that shows at first");
    public static final Key<List<Place>> RANGE =
            KEYS.add("range", ValueType.RANGE, "0 100%", "The part of each shape that shows at last");
    public static final Key<Paint> UNDERLAY = KEYS.automatic(
            "underlay", ValueType.PAINT, "grey dots, if it has a value", "Paint of what is still to be drawn");
    public static final Key<Paint> TINT =
            KEYS.optional("tint", ValueType.PAINT, "One paint in place of all the file's colours");
    public static final Key<Boolean> CROP = KEYS.automatic(
            "crop",
            ValueType.FLAG,
            "true for a small logo on a large page",
            "The empty margins of the page are cut off");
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
    private static final double HOLD = 0.25;

    /** A page whose longer side has at least this many units is cropped if its content is small. */
    private static final double LARGE_PAGE = 200;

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
            painter = canvas.cache(this, new SketchPainter(settings, shownPart(), canvas));
        }
        boolean byTime = Double.isNaN(moment.fraction());
        double progress = byTime ? progressByTime(moment) : clamped(moment);
        double drawn = settings.get(DIRECTION) == Sketch.Direction.REVERSE ? 1 - progress : progress;
        Schedule schedule = settings.getOr(SCHEDULE, byTime ? Schedule.DELAYED : Schedule.BY_LENGTH);
        painter.paint(moment, drawn, schedule, settings.paint(TINT, moment, paint(moment)));
    }

    @Override
    protected boolean moves(Moment moment) {
        return moment.isBusy() && (moment.isEndless() || progressByTime(moment) < 1);
    }

    @Override
    public List<String> unusedKeys() {
        Schedule schedule = settings.getOr(SCHEDULE, Schedule.DELAYED);
        boolean hasNoStagger = List.of(Schedule.SYNC, Schedule.ONE_BY_ONE, Schedule.BY_LENGTH, Schedule.RANDOM)
                .contains(schedule);
        boolean bitmap = settings.get(FILE).scene.hasOnlyBitmaps();
        return new UnusedKeys(settings)
                .when(bitmap, "on a bitmap", THICKNESS, START_RANGE, RANGE, SCHEDULE, STAGGER, SEED)
                .when(settings.has(TINT), "beside tint", COLOR)
                .when(
                        bitmap || !settings.get(FILE).scene.hasBlack,
                        "on a drawing without black; tint recolours it",
                        COLOR)
                .when(schedule != Schedule.RANDOM, "without schedule=random", SEED)
                .when(hasNoStagger, "with this schedule", STAGGER)
                .warnings();
    }

    /** Logos have thin lines at any size. */
    @Override
    public boolean suitsBlocks(int samples) {
        return false;
    }

    @Override
    public double proportion(int rows) {
        Box part = shownPart();
        return part.width() / part.height();
    }

    /** Returns the whole page, or only its content. Icons have small square pages whose margins are meant, so they are kept. */
    private Box shownPart() {
        Box page = settings.get(FILE).scene.page;
        Box content = settings.get(FILE).scene.content();
        double across = content.width() / page.width();
        double down = content.height() / page.height();
        double longer = Math.max(page.width(), page.height());
        boolean small = Math.max(across, down) < 0.4 || (longer >= 1.25 * page.size() && across * down < 0.25);
        return content.size() > 0 && settings.getOr(CROP, small && longer >= LARGE_PAGE) ? content : page;
    }

    private double progressByTime(Moment moment) {
        double times = age(moment) / settings.seconds(DURATION);
        if (!moment.isEndless() || !moment.isBusy()) {
            return Math.min(1, times);
        }
        double inLoop = times % (2 + HOLD);
        return Math.min(1, Math.min(inLoop, 2 + HOLD - inLoop));
    }
}
