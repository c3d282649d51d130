package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Shader;
import dev.gyre.svg.Shape;
import dev.gyre.svg.read.SceneNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Paints an SVG scene into pixels as a browser does, except that no stroke is thinner than a given width. A group with
 * an opacity or a stencil is painted on a layer of its own, and that layer is then blended into the one below.
 */
final class SceneRasterizer {
    /** Exact dashes take hundreds of pieces for each curve, so larger drawings dash their flattened lines instead. */
    private static final int MOST_SEGMENTS_DASHED_EXACTLY = 500;

    /** The tolerance for flattening, in pixels. */
    private static final double TOLERANCE = 0.05;

    private final Scene scene;
    private final Transform onto;
    private final Box page;
    private final Box shown;
    private final double thinnest;
    private final Mask mask;
    private final List<Pixels> unusedLayers = new ArrayList<>();

    /**
     * Prepares to paint into pixels of one size.
     *
     * @param part the part of the page that is shown
     * @param onto the map from the view box to the pixels
     * @param thinnest the least width of a stroke in pixels, or infinity to leave all strokes out
     */
    SceneRasterizer(Scene scene, Box part, Transform onto, Pixels target, double thinnest) {
        this.scene = scene;
        this.onto = onto;
        this.thinnest = thinnest;
        page = Scene.map(scene.page, onto);
        shown = Scene.map(part, onto);
        mask = Mask.ofPixels(target.width, target.height);
    }

    /** Returns the line that a shape's pen traces along a part of its outline, dashed if it has dashes. */
    static Polyline strokedLine(Shape shape, Outline part, double tolerance, int segmentsInAll) {
        if (shape.dashes().isEmpty()) {
            return part.flatten(tolerance, segmentsInAll);
        }
        double[] pattern =
                shape.dashes().stream().mapToDouble(Double::doubleValue).toArray();
        Outline line = segmentsInAll <= MOST_SEGMENTS_DASHED_EXACTLY
                ? part
                : part.flatten(tolerance, segmentsInAll).outline();
        return line.dash(pattern, shape.dashOffset()).flatten(tolerance);
    }

    void paint(SceneNode node, Pixels target) {
        if (node instanceof SceneNode.Leaf leaf) {
            paintLeaf(leaf, target);
            return;
        }
        SceneNode.Group group = (SceneNode.Group) node;
        SceneNode.Stencil stencil = group.stencil();
        boolean needsLayer = group.opacity() < 1 || stencil != null;
        Pixels layer = needsLayer ? newLayer(target) : target;
        for (SceneNode child : group.children()) {
            paint(child, layer);
        }
        if (stencil != null) {
            Pixels cut = newLayer(target);
            paint(stencil.picture(), cut);
            target.blend(layer, group.opacity(), cut, stencil.kind() == SceneNode.Kind.LUMINANCE);
            unusedLayers.add(cut);
        } else if (needsLayer) {
            target.blend(layer, group.opacity(), null, false);
        }
        if (needsLayer) {
            unusedLayers.add(layer);
        }
    }

    private Pixels newLayer(Pixels like) {
        Pixels layer = unusedLayers.isEmpty()
                ? new Pixels(like.width, like.height)
                : unusedLayers.remove(unusedLayers.size() - 1);
        layer.clear();
        return layer;
    }

    private void paintLeaf(SceneNode.Leaf leaf, Pixels target) {
        Shape shape = leaf.shape();
        Transform toPixels = shape.transform().then(onto);
        // Rounding can squash a shape that is skewed almost flat.
        if (!(toPixels.meanScale() > 0) || scene.isBackdrop(shape)) {
            return;
        }
        if (leaf.strokeFirst()) {
            paintStroke(shape, toPixels, target);
        }
        if (!shape.fill().equals(Color.NONE)) {
            Polyline line = shape.geometry().transform(toPixels).flatten(TOLERANCE, scene.segments);
            paintMask(
                    mask.clear().fill(line, shape.fillRule()),
                    scene.fillOf(shape).shader(page, line, 1),
                    scene.numberOf(shape),
                    target);
        }
        if (!leaf.strokeFirst()) {
            paintStroke(shape, toPixels, target);
        }
    }

    private void paintStroke(Shape shape, Transform toPixels, Pixels target) {
        if (!shape.stroke().equals(Color.NONE) && Double.isFinite(thinnest)) {
            Polyline line = strokedLine(shape, shape.geometry(), TOLERANCE / toPixels.meanScale(), scene.segments);
            Stroke own = shape.pen();
            Transform map = Hairlines.keptInside(shape, toPixels, shown, thinnest, scene);
            double width = Math.max(own.width(), thinnest / map.meanScale());
            Stroke pen = new Stroke(width, own.cap(), own.join(), own.miterLimit());
            paintMask(
                    mask.clear().stroke(line, pen, 0, line.length(), map),
                    shape.stroke().shader(page, line, 1),
                    scene.isBitmap(scene.numberOf(shape)) ? scene.numberOf(shape) : 0,
                    target);
        }
    }

    private static void paintMask(Mask covered, Shader shader, int number, Pixels target) {
        for (int y = 0; y < target.height; y++) {
            for (int x = covered.next(0, y); x < target.width; x = covered.next(x + 1, y)) {
                int ink = shader.inkAt(x + 0.5, y + 0.5);
                int pixel = Pixels.times(opaque(ink), Ink.alpha(ink));
                target.blend(x, y, Pixels.times(pixel, covered.coverage(x, y)), number);
            }
        }
    }

    /** Returns an ink as an opaque pixel. As in a browser, {@code currentColor} is black. */
    static int opaque(int ink) {
        return 0xff000000 | (Ink.isTerminals(ink) && Ink.paletteIndex(ink) < 0 ? 0 : Ink.toRgb(ink, Ink.NONE));
    }
}
