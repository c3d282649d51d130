package dev.gyre.figure.chart;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Graph.Measure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Series;
import dev.gyre.figure.Text;
import dev.gyre.figure.content.FreeSpace;
import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.UnusedKeys;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.util.Arrays;
import java.util.List;

/** Draws an area chart that grows rightwards. */
public final class GraphModel extends FigureModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Measure> MEASURE =
            KEYS.choice("measure", Measure.values(), "time", "What the height shows");
    public static final Key<List<Double>> SAMPLES = KEYS.automatic(
            "samples",
            ValueType.list(ValueType.number(0, 1e15), 1, 10_000),
            "the task's",
            "Heights to show in place of measured ones");
    public static final Key<Paint> TRACK = KEYS.add("track", ValueType.PAINT, "ansi-245", "Paint of the base line");

    private final Series given;

    /** Makes the model of a graph. */
    public GraphModel(Settings settings) {
        super(settings);
        given = Series.of(settings.getOr(SAMPLES, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    @Override
    public boolean suitsBlocks(int samples) {
        return true;
    }

    @Override
    public boolean usesHistory() {
        return true;
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {
        Box box = canvas.box();
        boolean hasTextRow = box.height() > 1.5 * canvas.rowHeight()
                && !settings.getOr(TextPainter.TEXT, Text.PERCENT).equals(Text.NONE);
        double bottom = box.y() + box.height();
        double grain = canvas.rowHeight() / canvas.surface().down();
        Polyline base = Outline.line(box.x(), bottom - grain / 2, box.x() + box.width(), bottom - grain / 2)
                .flatten(1);
        canvas.paintBackdrop(
                canvas.scratch().stroke(base, new Stroke(grain, Cap.BUTT, Join.MITER)),
                settings.paint(TRACK, moment).shader(box, base, clamped(moment)));

        double step = 2.0 / canvas.surface().across();
        double[] heights = heights(moment, (int) (box.width() / step));
        double highest = Arrays.stream(heights).max().orElse(0);
        double tallest = box.height() - (hasTextRow ? canvas.rowHeight() : 0);
        OutlineBuilder area = Outline.builder().moveTo(box.x(), bottom);
        for (int i = 0; i < heights.length; i++) {
            double top = bottom - Math.max(grain, highest > 0 ? tallest * heights[i] / highest : 0);
            area.lineTo(box.x() + i * step, top).lineTo(box.x() + (i + 1) * step, top);
        }
        double end = box.x() + heights.length * step;
        if (canvas.surface().blocks() && heights.length % canvas.surface().across() != 0) {
            // The cell in which the area ends has one colour, so the area takes the rest of its base line.
            area.lineTo(end, bottom - grain).lineTo(end + step, bottom - grain);
            end += step;
        }
        Mask filled = canvas.area(area.lineTo(end, bottom).build());
        canvas.paint(filled, paint(moment).shader(box, base, clamped(moment)));

        Point top = new Point(box.center().x(), box.y() + canvas.rowHeight() / 2);
        FreeSpace space = new FreeSpace(top, hasTextRow ? box.width() / 2 : 0, 0, box.y() + canvas.rowHeight());
        new TextPainter(settings, canvas, moment, space, paint(moment), base).draw(top);
    }

    @Override
    protected boolean moves(Moment moment) {
        return false;
    }

    @Override
    public List<String> unusedKeys() {
        UnusedKeys unused = new UnusedKeys(settings).when(settings.has(SAMPLES), "beside samples", MEASURE);
        TextPainter.findUnusedKeys(settings, false, unused);
        return unused.warnings();
    }

    @Override
    public double proportion(int rows) {
        return Math.max(4, 10.0 / rows);
    }

    /** Returns the height of each filled column. Work of unknown length spreads its items over the whole width. */
    private double[] heights(Moment moment, int columns) {
        Series samples = moment.samples().count() > 0 ? moment.samples() : given;
        Series series = samples.count() > 0 ? samples : moment.timings();
        boolean unknown = Double.isNaN(moment.fraction());
        double shown = unknown && series.count() > 0 ? 1 : clamped(moment);
        double[] heights = new double[shown > 0 ? (int) Math.max(1, Numbers.floor(shown, columns)) : 0];
        // Items are assigned to columns by the target, so the shape stays still while the gliding edge uncovers it.
        double reached = Math.max(heights.length, unknown ? 0 : Math.min(1, moment.target()) * columns);
        for (int i = 0; i < heights.length; i++) {
            double mean = series.count() > 0 ? series.mean(i / reached, (i + 1) / reached) : 1;
            heights[i] =
                    samples.count() == 0 && settings.get(MEASURE) == Measure.RATE ? (mean > 0 ? 1 / mean : 0) : mean;
        }
        return heights;
    }
}
