package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import dev.gyre.svg.Shape;
import dev.gyre.svg.read.SceneNode;
import dev.gyre.svg.read.SvgDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An SVG scene, with what is known about it at any size: its backdrop, where its content lies, and whether it has colours. */
public final class SvgImage extends Image {
    /** The content is found by painting the page this many pixels long, and again more finely if the content is small. */
    private static final int SURVEY_SIZE = 64;

    private static final int MANY_SEGMENTS = 20_000;

    /** A shape that covers this share of the page counts as filling it. */
    private static final double WHOLE_PAGE = 0.995;

    final SceneNode scene;
    final int segments;
    final int shapeCount;

    /** Whether every paint is black or {@code currentColor}, as in a plain icon. */
    final boolean plain;

    final boolean usesCurrentColor;

    /** Whether any paint may be black, which a traced drawing replaces by the figure's colour. */
    final boolean hasBlack;

    /** The first shape, if it fills the page behind other shapes. */
    final @Nullable Shape pageFill;

    private final SvgDocument document;
    private final boolean hasBackdrop;
    private volatile @Nullable Box content;

    SvgImage(SvgDocument document, @Nullable Path file) {
        super(file);
        this.document = document;
        scene = document.scene;
        List<Shape> shapes = new ArrayList<>();
        scene.forEachShape(shapes::add);
        shapes.removeIf(
                shape -> shape.fill().equals(Color.NONE) && shape.stroke().equals(Color.NONE));
        shapeCount = shapes.size();
        segments = segmentsOf(scene);
        List<Paint> paints = shapes.stream()
                .flatMap(shape -> Stream.of(shape.fill(), shape.stroke()))
                .toList();
        usesCurrentColor = paints.stream()
                .anyMatch(paint ->
                        paint instanceof Color color && color.withAlpha(1).equals(Color.DEFAULT));
        hasBlack = paints.stream()
                .anyMatch(paint -> !(paint instanceof Color color)
                        || (color.alpha() > 0 && ThemeColors.isBlack(SceneRasterizer.opaque(color.ink()))));
        pageFill = shapeCount > 1 && fillsPage(document.shapes.get(0)) ? shapes.get(0) : null;
        hasBackdrop = pageFill != null
                && pageFill.fill() instanceof Color color
                && ThemeColors.isWhite(SceneRasterizer.opaque(color.ink()));
        plain = paints.stream()
                .skip(hasBackdrop ? 2 : 0)
                .allMatch(paint ->
                        paint instanceof Color color && ThemeColors.isBlack(SceneRasterizer.opaque(color.ink())));
    }

    /** Returns the image of a drawing that was not read from a named file. */
    public static SvgImage of(Drawing drawing) {
        return new SvgImage(SvgDocument.of(drawing.shapes()), null);
    }

    @Override
    public String warning() {
        String text = content().size() == 0 ? whyEmpty() : String.join("; ", document.warnings);
        return file == null || text.isEmpty() ? text : file + ": " + text;
    }

    /** Tells whether a shape is the white sheet that an editor exports behind a logo. It is never drawn. */
    @SuppressWarnings("ReferenceEquality")
    boolean isBackdrop(Shape shape) {
        return hasBackdrop && shape == pageFill;
    }

    String whyEmpty() {
        String cause = shapeCount == 0
                ? "it has no shape with a fill or a stroke"
                : "its shapes are transparent, clipped away or outside the view box";
        String skipped = String.join("; ", document.warnings);
        String advice = document.warnings.contains("skipped text") ? " (convert the text to paths)" : "";
        return "nothing to draw: " + (skipped.isEmpty() ? cause : skipped + advice);
    }

    @Override
    Box extent() {
        return document.viewBox;
    }

    @Override
    Box content() {
        Box known = content;
        if (known == null) {
            int size = isComplex() ? SURVEY_SIZE / 4 : SURVEY_SIZE;
            known = paintedArea(size);
            if (known.width() < extent().width() / 2 || known.height() < extent().height() / 2) {
                known = paintedArea(8 * size);
            }
            content = known;
        }
        return known;
    }

    @Override
    boolean isComplex() {
        return segments > MANY_SEGMENTS;
    }

    private Box paintedArea(int size) {
        double scale = size / Math.max(extent().width(), extent().height());
        Transform onto = Transform.translate(-extent().x(), -extent().y()).then(Transform.scale(scale, scale));
        Pixels pixels =
                new Pixels((int) Math.ceil(extent().width() * scale), (int) Math.ceil(extent().height() * scale));
        render(pixels, onto, 0.5);
        return map(pixels.used(), onto.inverse());
    }

    @Override
    void render(Pixels target, Transform onto, double thinnest) {
        new SceneRasterizer(this, onto, target, thinnest).paint(scene, target);
    }

    @Override
    void draw(Raster canvas, Box place, Mask clip, Paint ink) {
        FilledPicture picture = canvas.cached(this, FilledPicture.class);
        if (picture == null
                || Math.abs(picture.placed.place.width() - place.width()) > 1e-6
                || picture.placed.place.center().distanceTo(place.center()) > 1e-6) {
            PlacedImage placed = new PlacedImage(this, extent(), canvas, place, true);
            ThemeColors colors = ThemeColors.forFills(this, canvas.surface(), Color.NONE, false);
            picture = canvas.cache(this, new FilledPicture(placed, colors));
        }
        canvas.paint(
                canvas.scratch().add(picture.lit).intersect(clip),
                picture.shader(ink.shader(place, place.outline().flatten(1), 1)));
    }

    private static int segmentsOf(SceneNode node) {
        if (node instanceof SceneNode.Group group) {
            int stencil =
                    group.stencil() == null ? 0 : segmentsOf(group.stencil().picture());
            return stencil
                    + group.children().stream().mapToInt(SvgImage::segmentsOf).sum();
        }
        return ((SceneNode.Leaf) node).shape().geometry().segmentCount();
    }

    /** Tells whether a shape is a simple one without a stroke that covers the page, even after its clips. */
    private boolean fillsPage(Shape shape) {
        boolean covers = shape.stroke().equals(Color.NONE) && coversPage(shape);
        return covers && shape.clips().stream().allMatch(area -> area.stream().anyMatch(this::coversPage));
    }

    private boolean coversPage(Shape shape) {
        if (shape.geometry().segmentCount() > 8) {
            return false;
        }
        int side = 32;
        Box page = extent();
        Transform onto = Transform.translate(-page.x(), -page.y())
                .then(Transform.scale(side / page.width(), side / page.height()));
        Mask mask =
                Mask.ofPixels(side, side).fill(shape.outline().transform(onto).flatten(0.05), shape.fillRule());
        return mask.litCount() >= WHOLE_PAGE * side * side;
    }
}
