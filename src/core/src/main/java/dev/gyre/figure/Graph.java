package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** An area chart that grows rightwards as the work goes. Its height is rescaled to the highest point so far. */
public final class Graph extends LabeledFigure<Graph> {
    /** What the height of a graph shows, unless the caller supplies samples. */
    public enum Measure {
        /** How long each item took. */
        TIME,
        /** Items per second. */
        RATE
    }

    static final Property<Measure> MEASURE =
            Property.of("measure", ValueType.keyword(Measure.values()), "time", "What the height shows");
    static final Property<List<Double>> SAMPLES = Property.automatic(
            "samples",
            ValueType.list(ValueType.number(0, 1e15), 1, 10_000),
            "the task's",
            "Heights to show in place of measured ones");
    static final Property<Paint> TRACK =
            Property.of("track", ValueType.PAINT, "ansi-bright-black", "Paint of the base line");
    static final List<Property<?>> PROPERTIES = List.of(MEASURE, SAMPLES, TRACK);

    private final Series given;

    Graph(Settings settings) {
        super(settings);
        given = Series.of(settings.getOr(SAMPLES, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    /** Sets what the height shows. */
    public Graph measure(Measure measure) {
        return with(MEASURE, measure);
    }

    /** Sets the paint of the base line. */
    public Graph track(Paint paint) {
        return with(TRACK, paint);
    }

    /** Sets the time to glide to each new value. */
    public Graph duration(Duration duration) {
        return with(Glide.DURATION, duration);
    }

    /** Sets the time before a glide sets out. */
    public Graph delay(Duration delay) {
        return with(Glide.DELAY, delay);
    }

    /** Sets the pace of the glide. */
    public Graph easing(Easing easing) {
        return with(Glide.EASING, easing);
    }

    /** Sets heights to show in place of measured ones. A running task supplies them through {@code Task.sample}. */
    public Graph samples(double... samples) {
        return with(SAMPLES, Arrays.stream(samples).boxed().toList());
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }

    /** Further values are the samples. */
    @Override
    public Moment momentOf(double value, double... further) {
        return super.momentOf(value).withHistory(Series.of(further), Series.EMPTY);
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        Box box = canvas.box();
        boolean hasTextRow = box.height() > 1.5 * canvas.rowHeight()
                && !settings.getOr(TextContent.TEXT, Text.PERCENT).equals(Text.NONE);
        double bottom = box.y() + box.height();
        double grain = canvas.rowHeight() / canvas.surface().down();
        Polyline base = Outline.line(box.x(), bottom - grain / 2, box.x() + box.width(), bottom - grain / 2)
                .flatten(1);
        canvas.paintBackdrop(
                canvas.scratch().stroke(base, new Stroke(grain, Cap.BUTT, Join.MITER)),
                settings.paint(TRACK, moment).shader(box, base, moment.share()));

        double step = 2.0 / canvas.surface().across();
        double[] heights = heights(moment, (int) (box.width() / step));
        double highest = Arrays.stream(heights).max().orElse(0);
        double tallest = box.height() - (hasTextRow ? canvas.rowHeight() : 0);
        OutlineBuilder area = Outline.builder().moveTo(box.x(), bottom);
        for (int i = 0; i < heights.length; i++) {
            double top = bottom - Math.max(grain, highest > 0 ? tallest * heights[i] / highest : 0);
            area.lineTo(box.x() + i * step, top).lineTo(box.x() + (i + 1) * step, top);
        }
        Polyline edge =
                area.lineTo(box.x() + heights.length * step, bottom).build().flatten(1);
        canvas.paint(
                canvas.scratch().fill(edge, FillRule.NON_ZERO), paint(moment).shader(box, base, moment.share()));

        Point top = new Point(box.center().x(), box.y() + canvas.rowHeight() / 2);
        Room room = new Room(top, hasTextRow ? box.width() / 2 : 0, 0, box.y() + canvas.rowHeight());
        new TextContent(settings, canvas, moment, room, paint(moment), base).draw(top);
    }

    @Override
    boolean moves(Moment moment) {
        return false;
    }

    @Override
    Graph with(Settings changed) {
        return new Graph(changed);
    }

    @Override
    double proportion(int rows) {
        return Math.max(4, 10.0 / rows);
    }

    /** The height of each filled column. Work of unknown length spreads its items over the whole width. */
    private double[] heights(Moment moment, int columns) {
        Series samples = moment.samples().count() > 0 ? moment.samples() : given;
        Series series = samples.count() > 0 ? samples : moment.timings();
        boolean unknown = Double.isNaN(moment.fraction());
        double shown = unknown && series.count() > 0 ? 1 : moment.share();
        double[] heights = new double[shown > 0 ? (int) Math.max(1, Numbers.floor(shown, columns)) : 0];
        // Columns keep their items while the edge glides, so the shape stands still and is only uncovered.
        double reached = Math.max(heights.length, unknown ? 0 : Math.min(1, moment.target()) * columns);
        for (int i = 0; i < heights.length; i++) {
            double mean = series.count() > 0 ? series.mean(i / reached, (i + 1) / reached) : 1;
            heights[i] =
                    samples.count() == 0 && settings.get(MEASURE) == Measure.RATE ? (mean > 0 ? 1 / mean : 0) : mean;
        }
        return heights;
    }
}
