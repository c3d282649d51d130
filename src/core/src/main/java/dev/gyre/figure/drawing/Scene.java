package dev.gyre.figure.drawing;

import dev.gyre.bitmap.Bitmap;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Shape;
import dev.gyre.svg.read.BitmapPaint;
import dev.gyre.svg.read.SceneNode;
import dev.gyre.svg.read.SvgDocument;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An image's shapes, with what is known about them at any size: the backdrop, where the content lies, and whether it has colours. */
final class Scene {
    /** The content is found by painting the page this many pixels long, and again more finely if the content is small. */
    private static final int SURVEY_SIZE = 64;

    private static final int MANY_SEGMENTS = 20_000;

    /** A shape that covers this share of the page counts as filling it. */
    private static final double WHOLE_PAGE = 0.995;

    final SceneNode root;

    /** The view box, or the size in pixels. */
    final Box page;

    final int segments;
    final int shapeCount;

    /** Whether every paint is black or {@code currentColor}, as in a plain icon. */
    final boolean plain;

    final boolean usesCurrentColor;

    /** Whether any paint may be black, which a traced drawing replaces by the figure's colour. */
    final boolean hasBlack;

    /** The first shape, if it fills the page behind other shapes. */
    final @Nullable Shape pageFill;

    /** The painted shapes in order, and the place of each in that order, counted from 1. Those of stencils are left out. */
    private final List<Shape> shapes = new ArrayList<>();

    private final IdentityHashMap<Shape, Integer> numbers = new IdentityHashMap<>();

    /** The numbers of the shapes that have no outline to trace, since they are bitmaps or are masked by one. */
    private final BitSet bitmaps = new BitSet();

    /** For the bitmaps with nothing but other bitmaps behind them, the same without any white paper. */
    private final IdentityHashMap<Bitmap, Bitmap> withoutPaper = new IdentityHashMap<>();

    /** The numbers of the shapes that show those. */
    private final BitSet onPaper = new BitSet();

    /** The numbers of the shapes under a bitmap's mask. The mask gives their outline, so their white is no paper. */
    private final BitSet masked = new BitSet();

    private final boolean hasBackdrop;
    private volatile @Nullable Box content;

    Scene(SvgDocument document) {
        root = document.scene;
        page = document.viewBox();
        number(root, false);
        shapeCount = shapes.size();
        segments = segmentsOf(root);
        List<Paint> paints = shapes.stream()
                .flatMap(shape -> Stream.of(shape.fill(), shape.stroke()))
                .toList();
        usesCurrentColor = paints.stream()
                .anyMatch(paint ->
                        paint instanceof Color color && color.withAlpha(1).equals(Color.DEFAULT));
        hasBlack = paints.stream()
                .anyMatch(paint -> paint instanceof Color color
                        ? color.alpha() > 0 && ThemeColors.isBlack(SceneRasterizer.opaque(color.ink()))
                        : !(paint instanceof BitmapPaint));
        pageFill = shapeCount > 1 && fillsPage(document.shapes().get(0)) ? shapes.get(0) : null;
        hasBackdrop = pageFill != null
                && pageFill.fill() instanceof Color color
                && ThemeColors.isWhite(SceneRasterizer.opaque(color.ink()));
        plain = paints.stream()
                .skip(hasBackdrop ? 2 : 0)
                .allMatch(paint ->
                        paint instanceof Color color && ThemeColors.isBlack(SceneRasterizer.opaque(color.ink())));
        for (int i = hasBackdrop ? 1 : 0; i < shapeCount && shapes.get(i).fill() instanceof BitmapPaint paint; i++) {
            if (!masked.get(i + 1)) {
                withoutPaper.computeIfAbsent(paint.bitmap, Bitmap::withoutPaper);
                onPaper.set(i + 1);
            }
        }
    }

    /** Returns a box after a map that only scales and shifts. */
    static Box map(Box box, Transform map) {
        return new Box(map.x(box.x(), box.y()), map.y(box.x(), box.y()), map.a() * box.width(), map.d() * box.height());
    }

    /** Returns a shape's place in the painting order, counted from 1, or 0 if it is part of a stencil. */
    int numberOf(Shape shape) {
        return numbers.getOrDefault(shape, 0);
    }

    /** Tells whether the shape with a number is a bitmap or is masked by one. */
    boolean isBitmap(int number) {
        return bitmaps.get(number);
    }

    boolean hasBitmaps() {
        return !bitmaps.isEmpty();
    }

    /** Tells whether there is nothing to trace. */
    boolean hasOnlyBitmaps() {
        return hasBitmaps() && bitmaps.cardinality() == shapeCount - (hasBackdrop ? 1 : 0);
    }

    /** Tells whether a shape is the white sheet that an editor exports behind a logo. It is never drawn. */
    boolean isBackdrop(Shape shape) {
        return hasBackdrop && numberOf(shape) == 1;
    }

    /** Returns what a shape is filled with. The white paper of a bitmap is a backdrop too. */
    Paint fillOf(Shape shape) {
        return shape.fill() instanceof BitmapPaint paint && onPaper.get(numberOf(shape))
                ? paint.with(withoutPaper.getOrDefault(paint.bitmap, paint.bitmap))
                : shape.fill();
    }

    /** Returns the part of the page that has anything on it. It has no size if nothing shows. */
    Box content() {
        Box known = content;
        if (known == null) {
            known = isComplex() ? outlinedArea() : paintedArea(SURVEY_SIZE);
            if (!isComplex() && (known.width() < page.width() / 2 || known.height() < page.height() / 2)) {
                known = paintedArea(8 * SURVEY_SIZE);
            }
            content = known;
        }
        return known;
    }

    /** Tells whether the scene takes so long to paint that it should be painted with few pixels. */
    boolean isComplex() {
        return segments > MANY_SEGMENTS;
    }

    private void number(SceneNode node, boolean underBitmap) {
        if (node instanceof SceneNode.Group group) {
            SceneNode.Stencil stencil = group.stencil();
            List<Shape> ofMask = new ArrayList<>();
            if (stencil != null && stencil.kind() != SceneNode.Kind.CLIP) {
                stencil.picture().forEachShape(ofMask::add);
            }
            boolean byBitmap = ofMask.stream().anyMatch(shape -> shape.fill() instanceof BitmapPaint);
            for (SceneNode child : group.children()) {
                number(child, underBitmap || byBitmap);
            }
            return;
        }
        Shape shape = ((SceneNode.Leaf) node).shape();
        if (!shape.fill().equals(Color.NONE) || !shape.stroke().equals(Color.NONE)) {
            shapes.add(shape);
            numbers.put(shape, shapes.size());
            bitmaps.set(shapes.size(), underBitmap || shape.fill() instanceof BitmapPaint);
            masked.set(shapes.size(), underBitmap);
        }
    }

    /** Returns the part of the page within the shapes' bounds, which is quicker to find than what they paint. */
    private Box outlinedArea() {
        OutlineBuilder corners = Outline.builder();
        for (Shape shape : shapes) {
            double reach = shape.stroke().equals(Color.NONE)
                    ? 0
                    : shape.pen().width() * shape.transform().meanScale() / 2;
            Box box =
                    shape.outline().flatten(Double.MAX_VALUE, segments).bounds().inset(-reach);
            double left = Math.max(box.x(), page.x());
            double top = Math.max(box.y(), page.y());
            double right = Math.min(box.x() + box.width(), page.x() + page.width());
            double bottom = Math.min(box.y() + box.height(), page.y() + page.height());
            if (right > left && bottom > top && !isBackdrop(shape)) {
                corners.moveTo(left, top).lineTo(right, bottom);
            }
        }
        return corners.build().flatten(1).bounds();
    }

    private Box paintedArea(int size) {
        double scale = size / Math.max(page.width(), page.height());
        Transform onto = Transform.translate(-page.x(), -page.y()).then(Transform.scale(scale, scale));
        Pixels pixels = new Pixels((int) Math.ceil(page.width() * scale), (int) Math.ceil(page.height() * scale));
        new SceneRasterizer(this, page, onto, pixels, 0.5).paint(root, pixels);
        return map(pixels.used(), onto.inverse());
    }

    private static int segmentsOf(SceneNode node) {
        if (node instanceof SceneNode.Group group) {
            int stencil =
                    group.stencil() == null ? 0 : segmentsOf(group.stencil().picture());
            return stencil
                    + group.children().stream().mapToInt(Scene::segmentsOf).sum();
        }
        return ((SceneNode.Leaf) node).shape().geometry().segmentCount();
    }

    /** Tells whether a shape is a simple one without a stroke that covers the page, even after its clips. */
    private boolean fillsPage(Shape shape) {
        boolean covers = shape.stroke().equals(Color.NONE) && !isBitmap(1) && coversPage(shape);
        return covers && shape.clips().stream().allMatch(area -> area.stream().anyMatch(this::coversPage));
    }

    private boolean coversPage(Shape shape) {
        if (shape.geometry().segmentCount() > 8) {
            return false;
        }
        int side = 32;
        Transform onto = Transform.translate(-page.x(), -page.y())
                .then(Transform.scale(side / page.width(), side / page.height()));
        Mask mask =
                Mask.ofPixels(side, side).fill(shape.outline().transform(onto).flatten(0.05), shape.fillRule());
        return mask.litCount() >= WHOLE_PAGE * side * side;
    }
}
