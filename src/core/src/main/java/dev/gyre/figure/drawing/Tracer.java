package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.svg.Shape;
import dev.gyre.svg.read.SceneNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of a drawing that show in its finished picture.
 *
 * <p>Every outline is a candidate, including those of clipping paths and masks. The tracer walks along each in small steps
 * and looks at the picture on both sides. The edge of a filled shape shows where the two sides differ, so covered shapes
 * drop out and the edge of a clip comes in. The edge is then moved onto the samples just inside the shape, which keeps
 * letters at their true weight. Shapes are visited from the top down, and each sample is traced only once. A stroke shows
 * where the picture has its colour, and keeps its own pen.
 */
final class Tracer {
    /** The distance between steps, and how far an edge moves inwards, both in samples. */
    private static final double STEP = 0.25;

    private static final double INWARDS = 0.45;

    /** A shorter run of steps than this is a hidden line that merely crosses a visible edge. */
    private static final int SHORTEST_RUN = 6;

    /** Once the steps are used up, the remaining outlines are traced whole. */
    private static final int MOST_STEPS = 1_000_000;

    private final SvgImage image;
    private final PlacedImage placed;
    private final double grain;
    private final int width;
    private final int height;

    /** How far to each side of an edge the picture is read, in dots. */
    private final double reach;

    /** For each square of one grain, the colour of the edge that is traced there, or 0. */
    private final int[] traced;

    /** The squares just across an edge between two colours. The shape there must not trace that edge again. */
    private final BitSet taken = new BitSet();

    private final List<Trace> traces = new ArrayList<>();
    private int stepsLeft = MOST_STEPS;

    /** One step along an edge that shows: the square to light or -1, the square across the edge or -1, and the colour. */
    private record Step(int square, int across, int color) {}

    Tracer(SvgImage image, PlacedImage placed) {
        this.image = image;
        this.placed = placed;
        grain = placed.canvas.grain();
        width = (int) Math.ceil(2 * placed.canvas.columns() / grain);
        height = (int) Math.ceil(placed.canvas.rows() * placed.canvas.rowHeight() / grain);
        reach = Math.max(0.35, 1.3 / placed.pixelsPerDot);
        traced = new int[width * height];
    }

    /** Returns the lines in painting order. A file of one shape gives a line for each subpath, and any other for each shape. */
    List<Trace> trace() {
        visit(image.scene, false, false);
        Collections.reverse(traces);
        return traces;
    }

    private void visit(SceneNode node, boolean inStencil, boolean cut) {
        if (node instanceof SceneNode.Group group) {
            for (int i = group.children().size() - 1; i >= 0; i--) {
                visit(group.children().get(i), inStencil, cut || group.stencil() != null);
            }
            if (group.stencil() != null) {
                visit(group.stencil().picture(), true, true);
            }
            return;
        }
        Shape shape = ((SceneNode.Leaf) node).shape();
        Transform toDots = shape.transform().then(placed.toDots);
        if (!(toDots.meanScale() > 0) || isPage(shape)) {
            return;
        }
        List<Outline> parts = image.shapeCount == 1 ? shape.geometry().subpaths() : List.of(shape.geometry());
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (!shape.stroke().equals(Color.NONE)) {
                traceStroke(withGeometry(shape, parts.get(i)), toDots, inStencil, cut);
            } else if (!shape.fill().equals(Color.NONE)) {
                traceEdge(shape, parts.get(i), toDots, inStencil);
            }
        }
    }

    /** A white, grey or black shape that fills the page is a backdrop. A coloured one is the logo's own square. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isPage(Shape shape) {
        return shape == image.pageFill
                && shape.fill() instanceof Color color
                && ThemeColors.isGrey(SceneRasterizer.opaque(color.ink()));
    }

    private static Shape withGeometry(Shape shape, Outline part) {
        return new Shape(
                part,
                shape.transform(),
                shape.fill(),
                shape.fillRule(),
                shape.stroke(),
                shape.pen(),
                shape.dashes(),
                shape.dashOffset(),
                List.of());
    }

    private void traceStroke(Shape shape, Transform toDots, boolean inStencil, boolean cut) {
        double scale = toDots.meanScale();
        Polyline line = SceneRasterizer.strokedLine(shape, Raster.TOLERANCE / scale, image.segments);
        Shader own = colorsOf(shape.stroke(), line);
        Stroke pen = shape.pen();
        double dots = Math.max(pen.width() * scale, placed.canvas.surface().antialiased() ? 0 : grain);
        int steps = takeSteps(line.length() * scale);
        OutlineBuilder shown = Outline.builder();
        boolean whole = true;
        Point previous = null;
        for (int i = 0; i < steps; i++) {
            double distance = (i + 0.5) / steps * line.length();
            Point point = line.pointAt(distance);
            Point at = toDots.apply(point);
            int pixel = placed.pixelAt(at.x(), at.y());
            Point normal = normal(line, distance, toDots);
            boolean shows = (!inStencil
                            && pixel != 0
                            && Pixels.difference(
                                            Pixels.straight(pixel) | 0xff000000, own.inkAt(at.x(), at.y()) | 0xff000000)
                                    < 2 * ColorRegions.SAME_COLOR)
                    || (differs(pixel, read(at, normal, dots / 2 + reach))
                            && differs(pixel, read(at, normal, -dots / 2 - reach)));
            if (shows && (previous == null || toDots.apply(previous).distanceTo(at) > grain)) {
                shown.moveTo(point.x(), point.y());
            } else if (shows) {
                shown.lineTo(point.x(), point.y());
            }
            previous = shows ? point : null;
            whole &= shows;
        }
        Polyline visible = whole ? line : shown.build().flatten(Raster.TOLERANCE / scale);
        if (whole || visible.length() * scale > SHORTEST_RUN * STEP * grain) {
            Stroke widened = new Stroke(dots / scale, pen.cap(), pen.join(), pen.miterLimit());
            Shader colors = inStencil ? (x, y) -> Pixels.straight(placed.pixelAt(x, y)) : own;
            boolean hasOneColor = hasOneColor(shape.stroke(), inStencil);
            traces.add(new Trace(visible, widened, toDots, visible.length(), colors, hasOneColor, true, cut));
        }
    }

    private static boolean hasOneColor(Paint paint, boolean inStencil) {
        return !inStencil && paint instanceof Color;
    }

    private void traceEdge(Shape shape, Outline part, Transform toDots, boolean inStencil) {
        Polyline line = closed(part).transform(toDots).flatten(Raster.TOLERANCE, image.segments);
        Shader own = colorsOf(shape.fill(), line);
        Stroke pen = new Stroke(grain, Cap.ROUND, Join.ROUND);
        int steps = takeSteps(line.length());
        double units = line.length() / toDots.meanScale();
        if (steps == 0 && !inStencil && line.length() > 0) {
            traces.add(new Trace(
                    line, pen, Transform.scale(1, 1), units, own, shape.fill() instanceof Color, false, true));
            return;
        }
        List<Step> shown = new ArrayList<>();
        int run = 0;
        for (int i = 0; i <= steps; i++) {
            Step step = i < steps ? step(line, (i + 0.5) / steps * line.length(), inStencil ? null : own) : null;
            if (step != null) {
                shown.add(step);
                run++;
            } else {
                shown.subList(shown.size() - (run < Math.min(SHORTEST_RUN, steps) ? run : 0), shown.size())
                        .clear();
                run = 0;
            }
        }
        addEdge(shown, pen, units);
    }

    /** Joins the middles of the squares that no other shape has traced. */
    private void addEdge(List<Step> steps, Stroke pen, double units) {
        OutlineBuilder path = Outline.builder();
        Point last = null;
        int firstColor = 0;
        for (Step step : steps) {
            int square = step.square();
            if (square >= 0 && traced[square] == 0 && !taken.get(square)) {
                traced[square] = step.color();
                Point middle = new Point((square % width + 0.5) * grain, (Math.floorDiv(square, width) + 0.5) * grain);
                if (last == null) {
                    firstColor = step.color();
                }
                if (last == null || last.distanceTo(middle) > 1.5 * grain) {
                    // The tiny first line gives a lone square a length, so that it has a turn of its own.
                    path.moveTo(middle.x() - 0.01, middle.y());
                }
                path.lineTo(middle.x(), middle.y());
                last = middle;
            }
        }
        steps.stream().mapToInt(Step::across).filter(square -> square >= 0).forEach(taken::set);
        if (last != null) {
            int usual = firstColor;
            Shader colors =
                    (x, y) -> squareAt(x, y) >= 0 && traced[squareAt(x, y)] != 0 ? traced[squareAt(x, y)] : usual;
            traces.add(new Trace(
                    path.build().flatten(Raster.TOLERANCE),
                    pen,
                    Transform.scale(1, 1),
                    units,
                    colors,
                    false,
                    false,
                    false));
        }
    }

    /** Returns null where the edge does not show. The inside is the side nearer to the shape's own colour, if it has one. */
    private @Nullable Step step(Polyline line, double distance, @Nullable Shader own) {
        Point at = line.pointAt(distance);
        Point normal = normal(line, distance, Transform.scale(1, 1));
        int middle = read(at, normal, 0);
        int left = read(at, normal, reach);
        int right = read(at, normal, -reach);
        boolean thin = !differs(left, right);
        if (thin && !(differs(middle, left) && differs(middle, right))) {
            return null;
        }
        int wanted = own == null ? 0 : own.inkAt(at.x(), at.y()) | 0xff000000;
        boolean byAlpha = own == null || Math.min(left >>> 24, right >>> 24) < ColorRegions.SAME_COLOR;
        boolean leftInside = byAlpha
                ? left >>> 24 > right >>> 24
                : Pixels.difference(left, wanted) < Pixels.difference(right, wanted);
        double inwards = thin ? 0 : (leftInside ? INWARDS : -INWARDS) * grain;
        double x = at.x() + normal.x() * inwards;
        double y = at.y() + normal.y() * inwards;
        int inside = thin ? middle : leftInside ? left : right;
        int outside = leftInside ? right : left;

        int across = !thin && outside >>> 24 > 0x80
                ? squareAt(x - 2 * normal.x() * inwards, y - 2 * normal.y() * inwards)
                : -1;
        return inside == 0 ? null : new Step(squareToLight(x, y, normal), across, Pixels.straight(inside) | 0xff000000);
    }

    /** A line lights one square in each column if it is flat, or in each row if it is steep, which keeps it thin. */
    private int squareToLight(double x, double y, Point normal) {
        double along = (Math.abs(normal.y()) > Math.abs(normal.x()) ? x : y) / grain;
        return Math.abs(along - Math.floor(along) - 0.5) <= 0.75 * STEP ? squareAt(x, y) : -1;
    }

    /** Returns the number of steps for a length in dots, or 0 if there are not that many left. */
    private int takeSteps(double length) {
        double steps = Math.ceil(length / (STEP * grain));
        if (!(steps <= stepsLeft)) {
            return 0;
        }
        stepsLeft -= (int) steps;
        return (int) steps;
    }

    /** A fill closes each subpath, whether the file does or not. */
    private static Outline closed(Outline outline) {
        OutlineBuilder closed = Outline.builder();
        outline.subpaths().forEach(subpath -> closed.append(subpath).close());
        return closed.build();
    }

    private Shader colorsOf(Paint paint, Polyline line) {
        Shader shader = paint.shader(Image.map(image.extent(), placed.toDots), line, 1);
        return (x, y) -> SceneRasterizer.opaque(shader.inkAt(x, y));
    }

    private static Point normal(Polyline line, double distance, Transform toDots) {
        double nudge = 1e-4 / toDots.meanScale();
        Point before = toDots.apply(line.pointAt(distance - nudge));
        Point after = toDots.apply(line.pointAt(distance + nudge));
        double length = Math.max(before.distanceTo(after), Double.MIN_NORMAL);
        return new Point((after.y() - before.y()) / length, (before.x() - after.x()) / length);
    }

    private int read(Point at, Point normal, double offset) {
        return placed.pixelAt(at.x() + normal.x() * offset, at.y() + normal.y() * offset);
    }

    private static boolean differs(int pixel, int other) {
        return Pixels.difference(pixel, other) >= ColorRegions.SAME_COLOR;
    }

    private int squareAt(double x, double y) {
        return x >= 0 && y >= 0 && x < width * grain && y < height * grain
                ? ((int) (y / grain)) * width + (int) (x / grain)
                : -1;
    }
}
