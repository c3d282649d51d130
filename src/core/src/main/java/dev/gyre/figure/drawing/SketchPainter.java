package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Place;
import dev.gyre.figure.Schedule;
import dev.gyre.figure.Sketch;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Places;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.motion.Timeline;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints a drawing in one box, at any progress. Shapes are traced, and bitmaps are uncovered from the left. */
final class SketchPainter {
    /** With the original paint, the outlines take this share of the progress, and the fills what is left. */
    private static final double TRACING = 0.75;

    private final Settings settings;
    private final Scene scene;
    private final Box part;
    private final Raster canvas;
    private final PlacedImage placed;
    private final Polyline frame;
    /** Where lines may show: the place of the page, and a little more, so that a line along its edge keeps its dots. */
    private final Box inside;

    private final Color ground;
    private final ThemeColors lineColors;
    private final Map<Schedule, List<Scheduler.Span>> spans = new HashMap<>();

    /** Whether strokes stay as they are traced, because a key changes them, and so are no part of the finished picture. */
    private final boolean keepsStrokes;

    /** For each cell, the ink of the line that was last painted there, and the number of that call. */
    private final int[] cellInks;

    private final int[] cellCalls;
    private int paintCalls;

    private @Nullable List<Trace> traces;
    private @Nullable FilledPicture picture;
    private @Nullable FilledPicture bitmaps;
    private @Nullable Mask underlay;
    private @Nullable Mask covered;

    /** {@code part} is the part of the image's page that is shown. */
    SketchPainter(Settings settings, Box part, Raster canvas) {
        this.settings = settings;
        this.part = part;
        this.canvas = canvas;
        scene = settings.get(SketchModel.FILE).scene;
        cellInks = new int[canvas.columns() * canvas.rows()];
        cellCalls = new int[cellInks.length];
        placed = new PlacedImage(scene, part, canvas, canvas.box(), true);
        frame = placed.place.outline().flatten(1);
        Box box = canvas.box();
        double width = Math.min(box.width(), placed.place.width() + canvas.grain() / 2);
        double height = Math.min(box.height(), placed.place.height() + canvas.grain() / 2);
        inside = new Box(box.center().x() - width / 2, box.center().y() - height / 2, width, height);
        ground = settings.get(FigureModel.BACKGROUND) instanceof Color color ? color : Color.NONE;
        boolean tinted = settings.has(SketchModel.TINT);
        lineColors = new ThemeColors(
                canvas.surface(), ground, tinted ? ThemeColors.Replaced.ALL : ThemeColors.Replaced.BLACK);
        keepsStrokes =
                !scene.hasOnlyBitmaps() && (settings.has(SketchModel.THICKNESS) || settings.has(SketchModel.RANGE));
    }

    /** Paints one frame. {@code paint} replaces black, or with a tint every colour. */
    void paint(Moment moment, double progress, Schedule schedule, Paint paint) {
        Shader figure = paint.shader(placed.place, frame, progress);
        // An animation has no value that could be misread, so by default it starts from an empty canvas.
        if (settings.has(SketchModel.UNDERLAY) || (progress < 1 && !Double.isNaN(moment.fraction()))) {
            Paint faint = settings.paint(SketchModel.UNDERLAY, moment, DefaultColors.TRACK);
            canvas.paintBackdrop(underlay(), faint.shader(placed.place, frame, progress));
        }
        if (scene.hasOnlyBitmaps()) {
            uncover(progress, 0, figure);
            return;
        }
        boolean original = settings.get(SketchModel.MODE) == Sketch.Mode.ORIGINAL;
        double filled = original ? Timeline.progress(TRACING, 1 - TRACING, progress) : 0;
        double tracing = original ? Math.min(1, progress / TRACING) : progress;
        if (filled < 1) {
            if (scene.hasBitmaps()) {
                uncover(tracing, filled, figure);
            }
            paintTraces(tracing, schedule, filled, figure, false);
        }
        if (filled > 0) {
            Shader inks = picture().shader(figure);
            canvas.paint(picture().lit, (x, y) -> Ink.fade(inks.inkAt(x, y), filled));
        }
        if (filled > 0 && keepsStrokes) {
            paintTraces(1, schedule, 0, figure, true);
        }
    }

    /** Shows a share of the columns that have anything in them: at least one above 0, and never all below 1. */
    private void uncover(double progress, double filled, Shader figure) {
        Mask lit = bitmaps().lit;
        int columns = canvas.columns() * canvas.surface().across();
        int first = columns;
        int end = 0;
        for (int y = 0; y < canvas.rows() * canvas.surface().down(); y++) {
            for (int x = lit.next(0, y); x < columns; x = lit.next(x + 1, y)) {
                first = Math.min(first, x);
                end = Math.max(end, x + 1);
            }
        }
        double share = Numbers.clamp(settings.get(SketchModel.EASING).apply(progress), 0, 1);
        long shown = share > 0 && end > first ? Math.max(1, Numbers.floor(share, end - first)) : 0;
        Shader inks = bitmaps().shader(figure);
        Box uncovered = new Box(0, 0, (first + shown) * canvas.sampleWidth(), canvas.rows() * canvas.rowHeight());
        canvas.paint(canvas.area(uncovered.outline()).intersect(lit), (x, y) -> fading(inks.inkAt(x, y), x, y, filled));
    }

    private void paintTraces(double progress, Schedule schedule, double filled, Shader figure, boolean strokesOnly) {
        List<Trace> lines = traces();
        List<Scheduler.Span> times = spans.computeIfAbsent(
                schedule,
                key -> Scheduler.spans(
                        key, lines.stream().mapToDouble(Trace::length).toArray(), settings));
        double time = progress * settings.seconds(SketchModel.DURATION);
        double width = settings.has(SketchModel.THICKNESS)
                ? Math.max(
                        canvas.grain(),
                        settings.dots(SketchModel.THICKNESS, canvas.box().size(), 0))
                : 0;
        List<Place> first = settings.get(SketchModel.START_RANGE);
        List<Place> last = settings.get(SketchModel.RANGE);
        Box whole = canvas.box();
        canvas.setBox(inside);
        for (int i = 0; i < lines.size(); i++) {
            Trace trace = lines.get(i);
            double share = progress >= 1
                    ? 1
                    : Timeline.progress(times.get(i).start(), times.get(i).seconds(), time);
            double eased = settings.get(SketchModel.EASING).apply(share);
            double from = Places.between(Places.start(first), Places.start(last), eased)
                    .shareOf(trace.unitsInFile());
            double to = Places.between(first.get(first.size() - 1), last.get(last.size() - 1), eased)
                    .shareOf(trace.unitsInFile());
            double start = Numbers.clamp(Math.min(from, to), 0, 1);
            double stop = Numbers.clamp(Math.max(from, to), 0, 1);
            if (stop > start && (trace.isStroke() || !strokesOnly)) {
                Mask mask = trace.addTo(canvas.scratch(), start, stop, width);
                if (trace.isCut() && width == 0) {
                    mask.intersect(covered());
                }
                if (trace.hiddenAfter() > 0 && width == 0) {
                    mask.keep((x, y) -> placed.shapeOf(x, y) <= trace.hiddenAfter());
                }
                canvas.paint(mask, inksOf(trace, figure, filled));
            }
        }
        canvas.setBox(whole);
    }

    /** A line has one colour in each cell, because a cell would show the mean of several, which may lack contrast. */
    private Shader inksOf(Trace trace, Shader figure, double filled) {
        if (trace.hasOneColor() && figure instanceof Color color && filled == 0) {
            return Color.of(lineColors.ink(trace.colors().inkAt(0, 0), color.ink()));
        }
        int call = ++paintCalls;
        double rowsPerDot = 1 / canvas.rowHeight();
        boolean antialiased = canvas.surface().antialiased();
        return (x, y) -> {
            int cell = ((int) (y * rowsPerDot)) * canvas.columns() + (int) (x / 2);
            if (cellCalls[cell] != call || antialiased) {
                cellCalls[cell] = call;
                cellInks[cell] = lineColors.ink(trace.colors().inkAt(x, y), figure.inkAt(x, y));
            }
            return fading(cellInks[cell], x, y, filled);
        };
    }

    /** As the fills come in, what was drawn before fades wherever the finished picture has nothing. */
    private int fading(int ink, double x, double y, double filled) {
        return filled > 0 && !picture().isLit(x, y) ? Ink.fade(ink, 1 - filled) : ink;
    }

    private List<Trace> traces() {
        if (traces == null) {
            traces = scene.hasOnlyBitmaps() ? List.of() : new Tracer(placed).trace();
        }
        return traces;
    }

    private FilledPicture picture() {
        if (picture == null) {
            picture = filled(keepsStrokes ? new PlacedImage(scene, part, canvas, canvas.box(), false) : placed);
        }
        return picture;
    }

    /** Returns the part of the finished picture that is uncovered, since it has no outlines to trace. */
    private FilledPicture bitmaps() {
        if (bitmaps == null) {
            bitmaps = scene.hasOnlyBitmaps() ? picture() : filled(placed.onlyBitmaps());
        }
        return bitmaps;
    }

    private FilledPicture filled(PlacedImage fills) {
        return new FilledPicture(fills, ThemeColors.forFills(fills, ground, settings.has(SketchModel.TINT)));
    }

    /** Returns what is still to come as thin lines. By default they are dotted, so they differ even without colour. */
    private Mask underlay() {
        if (underlay == null) {
            underlay = canvas.newMask();
            for (Trace trace : traces()) {
                trace.addTo(underlay, 0, 1, canvas.grain());
            }
            underlay.intersect(canvas.area(inside.outline()));
            if (scene.hasBitmaps()) {
                underlay.add(bitmaps().lit);
            }
            if (!settings.has(SketchModel.UNDERLAY)) {
                underlay.thinOut();
            }
        }
        return underlay;
    }

    /** Returns the samples that the finished picture touches, outside which a clipped stroke must not show. */
    private Mask covered() {
        if (covered == null) {
            covered = canvas.newMask();
            for (int y = 0; y < canvas.rows() * canvas.surface().down(); y++) {
                for (int x = 0; x < canvas.columns() * canvas.surface().across(); x++) {
                    if (Arrays.stream(placed.pixelsOf(x, y)).anyMatch(pixel -> pixel != 0)) {
                        covered.light(x, y);
                    }
                }
            }
        }
        return covered;
    }
}
