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
import dev.gyre.paint.Ink;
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
 * and reads the picture on both sides. The edge of a filled shape shows where the two sides differ, so covered shapes
 * drop out and the edge of a clip comes in. The edge is then moved onto the samples just inside the shape, which keeps
 * letters at their true weight. Shapes are visited from the top down, and each sample is traced only once. Strokes are
 * left to {@link StrokeTracer}.
 */
final class Tracer {
    /** The distance between steps, and how far an edge moves inwards, both in samples. */
    static final double STEP = 0.25;

    private static final double INWARDS = 0.45;

    /** A shorter run of steps than this is a hidden line that merely crosses a visible edge. */
    static final int SHORTEST_RUN = 6;

    /** Where two shapes each cover half a pixel, a quarter of what lies behind shows. This is a little more, out of 255. */
    private static final int LEAK = 80;

    /** A paint with no more than this share of the picture's greatest opacity is a watermark or a shadow, and is not traced. */
    private static final double WATERMARK = 0.21;

    private static final int GRADIENT_PROBES = 16;

    /** Once the steps are used up, the remaining outlines are traced whole. */
    private static final int MOST_STEPS = 1_000_000;

    private final Scene scene;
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

    Tracer(PlacedImage placed) {
        scene = placed.scene;
        this.placed = placed;
        grain = placed.canvas.grain();
        width = (int) Math.ceil(2 * placed.canvas.columns() / grain);
        height = (int) Math.ceil(placed.canvas.rows() * placed.canvas.rowHeight() / grain);
        reach = placed.reach();
        traced = new int[width * height];
    }

    /** Returns the lines in painting order. A file of one shape gives a line for each subpath, and any other for each shape. */
    List<Trace> trace() {
        visit(scene.root, 1, false, false);
        Collections.reverse(traces);
        return traces;
    }

    private void visit(SceneNode node, double opacity, boolean inStencil, boolean cut) {
        if (node instanceof SceneNode.Group group) {
            for (int i = group.children().size() - 1; i >= 0; i--) {
                visit(group.children().get(i), opacity * group.opacity(), inStencil, cut || group.stencil() != null);
            }
            if (group.stencil() != null) {
                visit(group.stencil().picture(), opacity * group.opacity(), true, true);
            }
            return;
        }
        Shape shape = ((SceneNode.Leaf) node).shape();
        Transform toDots = shape.transform().then(placed.toDots);
        if (!(toDots.meanScale() > 0) || isPage(shape) || scene.isBitmap(scene.numberOf(shape))) {
            return;
        }
        double faintest = WATERMARK * placed.tones.greatestOpacity();
        double strokeOpacity = opacity * opacityOf(shape.stroke(), shape);
        List<Outline> parts = scene.shapeCount == 1 ? shape.geometry().subpaths() : List.of(shape.geometry());
        if (strokeOpacity > faintest) {
            StrokeTracer strokes = new StrokeTracer(placed, shape, strokeOpacity, inStencil, cut);
            for (int i = parts.size() - 1; i >= 0; i--) {
                strokes.trace(parts.get(i), this::takeSteps).ifPresent(traces::add);
            }
        } else if (opacity * opacityOf(shape.fill(), shape) > faintest) {
            for (int i = parts.size() - 1; i >= 0; i--) {
                traceEdge(shape, parts.get(i), toDots, inStencil);
            }
        }
    }

    /** Returns a paint's opacity. For a gradient, that is the greatest at some points round the shape. */
    private double opacityOf(Paint paint, Shape shape) {
        if (paint instanceof Color color) {
            return color.alpha();
        }
        Polyline line = shape.outline().flatten(Double.MAX_VALUE, scene.segments);
        Shader shader = paint.shader(scene.page, line, 1);
        Point middle = line.bounds().center();
        double most = Ink.alpha(shader.inkAt(middle.x(), middle.y()));
        for (int i = 0; i < GRADIENT_PROBES; i++) {
            Point point = line.pointAt(line.length() * i / GRADIENT_PROBES);
            most = Math.max(most, Ink.alpha(shader.inkAt(point.x(), point.y())));
        }
        return most;
    }

    /** A white, grey or black shape that fills the page is a backdrop. A coloured one is the logo's own square. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isPage(Shape shape) {
        return shape == scene.pageFill
                && shape.fill() instanceof Color color
                && ThemeColors.isGrey(SceneRasterizer.opaque(color.ink()));
    }

    private void traceEdge(Shape shape, Outline part, Transform toDots, boolean inStencil) {
        Polyline line = closed(part).transform(toDots).flatten(Raster.TOLERANCE, scene.segments);
        Shader own = placed.colorsOf(shape.fill(), line);
        Stroke pen = new Stroke(grain, Cap.ROUND, Join.ROUND);
        int steps = takeSteps(line.length());
        double units = line.length() / toDots.meanScale();
        if (steps == 0 && !inStencil && line.length() > 0) {
            traces.add(new Trace(
                    line, pen, Transform.scale(1, 1), units, own, shape.fill() instanceof Color, false, true, 0));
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
                    // The tiny first line gives a lone square a length, so that it takes time to draw.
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
                    false,
                    0));
        }
    }

    /** Returns null where the edge does not show. The inside is the side nearer to the shape's own colour, if it has one. */
    private @Nullable Step step(Polyline line, double distance, @Nullable Shader own) {
        Point at = line.pointAt(distance);
        Point normal = PlacedImage.normal(line, distance, Transform.scale(1, 1));
        int middle = placed.pixelBeside(at, normal, 0);
        int left = placed.pixelBeside(at, normal, reach);
        int right = placed.pixelBeside(at, normal, -reach);
        int wanted = own == null ? 0 : own.inkAt(at.x(), at.y()) | 0xff000000;
        boolean thin = !isEdge(left, right);
        if (thin && !(isThinLine(middle, left, wanted) && isThinLine(middle, right, wanted))) {
            return null;
        }
        boolean byAlpha = own == null || Math.min(left >>> 24, right >>> 24) < Tones.SAME_COLOR;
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
        if (inside == 0 || scene.isBitmap(placed.shapeAt(x, y))) {
            return null;
        }
        return new Step(squareToLight(x, y, normal), across, Pixels.straight(inside) | 0xff000000);
    }

    /** Tells whether two pixels differ enough for a line between them. A slight change of colour is a seam, and gets none. */
    private boolean isEdge(int pixel, int other) {
        boolean bothSolid = Math.min(pixel >>> 24, other >>> 24) >= 0xff - LEAK;
        return Pixels.difference(pixel, other) >= (bothSolid ? placed.tones.leastEdge : Tones.SAME_COLOR);
    }

    /** Tells a shape or a gap that is thinner than a pixel from the little that leaks through where two shapes abut. */
    private boolean isThinLine(int middle, int side, int wanted) {
        boolean hasOwnColor = wanted != 0 && Pixels.difference(middle, wanted) < Pixels.difference(side, wanted);
        return (hasOwnColor || side == 0) ? isEdge(middle, side) : Pixels.difference(middle, side) > LEAK;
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

    private int squareAt(double x, double y) {
        return x >= 0 && y >= 0 && x < width * grain && y < height * grain
                ? ((int) (y / grain)) * width + (int) (x / grain)
                : -1;
    }
}
