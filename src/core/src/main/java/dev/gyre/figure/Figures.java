package dev.gyre.figure;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.model.VaryingFigure;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.VaryingPaint;
import dev.gyre.geometry.Outline;
import dev.gyre.motion.Timeline;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The built-in figures, each with its defaults. */
public final class Figures {
    private Figures() {}

    /**
     * Parses the notation {@code NAME key=value ...}, such as {@code ring thickness=20% color=tomato}.
     *
     * @throws IllegalArgumentException naming the key, what it takes and the nearest valid spelling
     */
    public static Figure parse(String notation) {
        return new Notation().parseFigure(notation);
    }

    /** Returns a ring that fills clockwise from 12 o'clock. */
    public static Gauge ring() {
        return new Gauge(FigureKind.RING, Settings.NONE);
    }

    /** Returns a disc that fills clockwise from 12 o'clock. */
    public static Gauge pie() {
        return new Gauge(FigureKind.PIE, Settings.NONE);
    }

    /** Returns a bar that fills rightwards. */
    public static Gauge bar() {
        return new Gauge(FigureKind.BAR, Settings.NONE);
    }

    /** Returns half a ring, which fills from 9 o'clock over the top to 3. */
    public static Gauge semicircle() {
        return new Gauge(FigureKind.SEMICIRCLE, Settings.NONE);
    }

    /** Returns three quarters of a ring, open at the bottom. */
    public static Gauge arch() {
        return new Gauge(FigureKind.ARCH, Settings.NONE);
    }

    /** Returns a square that fills clockwise from its top left. */
    public static Gauge square() {
        return new Gauge(FigureKind.SQUARE, Settings.NONE);
    }

    /** Returns a gauge that runs along an outline, fitted to its box. */
    public static Gauge path(Outline outline) {
        return new Gauge(FigureKind.PATH, Settings.NONE.with(GaugeShape.OUTLINE, outline));
    }

    /** Returns a circle of dots that leave, every second one, as the work goes. */
    public static Dots dots() {
        return new Dots(Settings.NONE);
    }

    /** Returns an area chart of how long each item took, which grows rightwards. */
    public static Graph graph() {
        return new Graph(Settings.NONE);
    }

    /** Returns a loader of stretches that chase each other round a circle. */
    public static Arcs arc() {
        return new Arcs(FigureKind.ARC, Settings.NONE);
    }

    /** Returns a loader of stretches that run round a figure of eight. */
    public static Arcs infinity() {
        return new Arcs(FigureKind.INFINITY, Settings.NONE);
    }

    /** Returns a loader of marks that fade behind their head. */
    public static Trail trail() {
        return new Trail(Settings.NONE);
    }

    /** Returns a part of an outline, which is all of it until a range is set. */
    public static Segment segment(Outline outline) {
        return new Segment(Settings.NONE.with(GaugeShape.OUTLINE, outline));
    }

    /** Returns a drawing whose shapes draw themselves. */
    public static Sketch drawing(Drawing drawing) {
        return new Sketch(Settings.NONE.with(SketchModel.FILE, Image.of(drawing)));
    }

    /** Returns a row of figures on one timeline, starting with one. */
    public static Sequence sequence(Figure first) {
        return new Sequence(List.of(), Timeline.EMPTY).then(first);
    }

    /** Returns a figure that is chosen anew for each moment. Its size and glide are those of the choice for 0%. */
    public static Figure varying(Function<Moment, ? extends Figure> choice) {
        return new VaryingFigure(choice, choice.apply(Moment.of(0)));
    }

    /** Returns a paint that is chosen anew for each moment. Any paint property of a figure takes it. */
    public static Paint varyingPaint(Function<Moment, ? extends Paint> choice) {
        return new VaryingPaint(Objects.requireNonNull(choice, "choice"));
    }
}
