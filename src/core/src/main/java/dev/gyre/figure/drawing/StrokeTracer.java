package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Shader;
import dev.gyre.svg.Shape;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;

/**
 * Finds the stretches of one shape's stroke that show in the finished picture. A stroke shows where the picture has its colour,
 * or differs from what lies on both sides. It keeps its own pen, and a thick one is cut where later fills cover it.
 */
final class StrokeTracer {
    /** A stroke of more than this many samples across is wide enough to be cut along its length. */
    private static final double THICK = 1.5;

    /** The places across a thick stroke at which the picture is read, in widths from its middle. */
    private static final double[] ACROSS = {0, -0.2, 0.2, -0.42, 0.42};

    private final PlacedImage placed;
    private final Shape shape;
    private final int number;
    private final double opacity;
    private final boolean inStencil;
    private final boolean cut;
    private final double grain;
    private final Transform toDots;

    /** The width in dots. */
    private final double width;

    /**
     * Prepares to trace a shape.
     *
     * @param opacity that of the stroke's paint and of its groups together
     * @param cut whether a clipping path or a mask applies to it
     */
    StrokeTracer(PlacedImage placed, Shape shape, double opacity, boolean inStencil, boolean cut) {
        this.placed = placed;
        this.shape = shape;
        this.opacity = opacity;
        this.inStencil = inStencil;
        this.cut = cut;
        number = placed.scene.numberOf(shape);
        grain = placed.canvas.grain();
        double thinnest = placed.canvas.surface().antialiased() ? 0 : grain;
        toDots = Hairlines.keptInside(
                shape, shape.transform().then(placed.toDots), placed.place, thinnest, placed.scene);
        width = Math.max(shape.pen().width() * toDots.meanScale(), thinnest);
    }

    /** Traces a part of the shape's outline. {@code steps} gives the number of steps for a length in dots, or 0 to take it whole. */
    Optional<Trace> trace(Outline part, DoubleToIntFunction steps) {
        double scale = toDots.meanScale();
        Polyline line = SceneRasterizer.strokedLine(shape, part, Raster.TOLERANCE / scale, placed.scene.segments);
        Shader own = placed.colorsOf(shape.stroke(), line);
        int count = steps.applyAsInt(line.length() * scale);
        BitSet visibleSteps = visibleSteps(line, count, own);
        OutlineBuilder shown = Outline.builder();
        boolean whole = visibleSteps.cardinality() == count;
        Point previous = null;
        for (int i = 0; i < count; i++) {
            double distance = (i + 0.5) / count * line.length();
            Point point = line.pointAt(distance);
            Point at = toDots.apply(point);
            boolean shows = visibleSteps.get(i);
            if (shows && (previous == null || toDots.apply(previous).distanceTo(at) > grain)) {
                shown.moveTo(point.x(), point.y());
            } else if (shows) {
                shown.lineTo(point.x(), point.y());
            }
            previous = shows ? point : null;
        }
        Polyline visible = whole ? line : shown.build().flatten(Raster.TOLERANCE / scale);
        return whole || visible.length() * scale > Tracer.SHORTEST_RUN * Tracer.STEP * grain
                ? Optional.of(traceOf(visible, own))
                : Optional.empty();
    }

    /** Returns the steps at which the stroke shows. A seam counts only if it is longer than a crossing with another line. */
    private BitSet visibleSteps(Polyline line, int count, Shader own) {
        BitSet visible = new BitSet();
        double longestCrossing = (2 * width + grain) / (Tracer.STEP * grain);
        int seam = 0;
        for (int i = 0; i < count; i++) {
            double distance = (i + 0.5) / count * line.length();
            Point at = toDots.apply(line.pointAt(distance));
            Point normal = PlacedImage.normal(line, distance, toDots);
            visible.set(i, shows(at, normal, own));
            seam = blendsIn(at, normal, 1) && blendsIn(at, normal, -1) ? seam + 1 : 0;
            if (seam > longestCrossing) {
                visible.clear(seam - 1 > longestCrossing ? i : i + 1 - seam, i + 1);
            }
        }
        return visible;
    }

    /** Tells whether a fill of nearly the stroke's colour lies on one side of it. */
    private boolean blendsIn(Point at, Point normal, int side) {
        double x = at.x() + normal.x() * side * (width / 2 + placed.reach());
        double y = at.y() + normal.y() * side * (width / 2 + placed.reach());
        return placed.shapeAt(x, y) > 0
                && Pixels.difference(placed.pixelAt(x, y), placed.pixelAt(at.x(), at.y())) < placed.tones.leastEdge;
    }

    private Trace traceOf(Polyline line, Shader own) {
        Stroke pen = shape.pen();
        Stroke widened = new Stroke(width / toDots.meanScale(), pen.cap(), pen.join(), pen.miterLimit());
        // A stroke that is much more transparent than the other parts of the picture keeps its alpha, and so is dimmer.
        int alpha = (int) (0xff * opacity) << 24;
        int kept = placed.tones.isFaint(alpha) ? alpha | 0xffffff : 0xffffffff;
        Shader colors = inStencil ? (x, y) -> Pixels.straight(placed.pixelAt(x, y)) : (x, y) -> own.inkAt(x, y) & kept;
        boolean hasOneColor = !inStencil && shape.stroke() instanceof Color;
        int hiddenAfter = isThick() && number < placed.scene.shapeCount ? number : 0;
        return new Trace(line, widened, toDots, line.length(), colors, hasOneColor, true, cut, hiddenAfter);
    }

    private boolean isThick() {
        return !inStencil && width > THICK * grain;
    }

    private boolean shows(Point at, Point normal, Shader own) {
        for (int i = 0; i < (isThick() ? ACROSS.length : 1) && !inStencil; i++) {
            double x = at.x() + normal.x() * ACROSS[i] * width;
            double y = at.y() + normal.y() * ACROSS[i] * width;
            int pixel = placed.pixelAt(x, y);
            boolean covered = isThick() && placed.shapeAt(x, y) > number;
            if (pixel != 0
                    && !covered
                    && Pixels.difference(Pixels.straight(pixel) | 0xff000000, own.inkAt(x, y)) < 2 * Tones.SAME_COLOR) {
                return true;
            }
        }
        int middle = placed.pixelAt(at.x(), at.y());
        double beyond = width / 2 + placed.reach();
        return Pixels.difference(middle, placed.pixelBeside(at, normal, beyond)) >= Tones.SAME_COLOR
                && Pixels.difference(middle, placed.pixelBeside(at, normal, -beyond)) >= Tones.SAME_COLOR;
    }
}
