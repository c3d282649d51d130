package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Place;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Places;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.util.List;

/** Draws the part of an outline between two places. */
public final class SegmentModel extends FigureModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Outline> OUTLINE = KEYS.include(GaugeShape.OUTLINE);
    public static final Key<Place> FROM = KEYS.add("from", ValueType.PLACE, "0", "Where the part starts");
    public static final Key<Place> TO = KEYS.add("to", ValueType.PLACE, "100%", "Where the part ends");
    public static final Key<List<Place>> RANGE =
            KEYS.add("range", ValueType.RANGE, "0 100%", "Both ends; a single place starts at 0");
    public static final Key<Boolean> CIRCULAR = KEYS.flag("circular", "Ends wrap round, and are not clamped");
    public static final Key<Length> THICKNESS = KEYS.include(GaugeLines.THICKNESS);
    public static final Key<Cap> CAP = KEYS.include(GaugeLines.CAP);
    public static final Key<Paint> TRACK = KEYS.paint("track", "Paint of a thin line along the whole outline");

    /** Makes the model of a segment, whose outline must be set. */
    public SegmentModel(Settings settings) {
        super(expanded(settings));
        if (!settings.has(OUTLINE)) {
            throw new IllegalArgumentException("segment needs an outline, such as d=\"M0 0 L10 10\"");
        }
        GaugeShape.PATH.validate(settings);
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {
        Box box = canvas.box();
        double grain = canvas.grain();
        double automatic = GaugeShape.PATH.thickness(settings, box, grain);
        Stroke pen = new Stroke(
                Math.max(grain, settings.dots(THICKNESS, box.size(), automatic)), settings.get(CAP), Join.ROUND);
        ProgressStroke stroke = canvas.cached(this, ProgressStroke.class);
        if (stroke == null) {
            Outline outline = settings.get(OUTLINE);
            Outline fitted = outline.transform(Transform.fit(outline.bounds(), box.inset(pen.width() / 2)));
            stroke = canvas.cache(this, new ProgressStroke(canvas, fitted.flatten(Raster.TOLERANCE), pen, null));
        }
        Polyline line = stroke.line;
        if (settings.has(TRACK)) {
            // A thin line on the border between two samples would light both, and look like the part itself.
            Polyline thin = line.offset((pen.width() - grain) / 2 % grain).flatten(Raster.TOLERANCE);
            canvas.paintBackdrop(
                    canvas.scratch().stroke(thin, new Stroke(grain, Cap.BUTT, Join.ROUND)),
                    settings.paint(TRACK, moment).shader(box, line, clamped(moment)));
        }
        Shader shader = paint(moment).shader(box, line, clamped(moment));
        double[] ends = ends(settings, progress(moment));
        if (moment.isBusy() && moment.isEndless()) {
            canvas.paint(BusyLoader.mask(Settings.NONE, stroke, moment.time()), shader);
        } else if (ends[1] > ends[0]) {
            canvas.paint(canvas.scratch().stroke(line, pen, ends[0] * line.length(), ends[1] * line.length()), shader);
        }
    }

    @Override
    protected boolean moves(Moment moment) {
        return moment.isBusy() && (moment.isEndless() || Glide.entered(settings, moment) < 1);
    }

    @Override
    public double proportion(int rows) {
        return GaugeShape.PATH.proportion(settings, rows);
    }

    /** Returns how much of the part shows. With no value, it grows with time. */
    private double progress(Moment moment) {
        return Double.isNaN(moment.fraction())
                ? settings.get(Glide.EASING).apply(Glide.entered(settings, moment))
                : clamped(moment);
    }

    /** Returns the start and end of the part at a progress, as shares of the outline. An end that wraps is above 1. */
    public static double[] ends(Settings settings, double progress) {
        double length = settings.get(OUTLINE).length();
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

    /** Replaces {@code range} by {@code from} and {@code to}, so that either end can be changed later. */
    private static Settings expanded(Settings settings) {
        if (!settings.has(RANGE)) {
            return settings;
        }
        List<Place> range = settings.get(RANGE);
        Settings ends = Settings.NONE.with(FROM, Places.start(range)).with(TO, range.get(range.size() - 1));
        return settings.without(RANGE).inheriting(ends);
    }
}
