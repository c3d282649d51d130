package dev.gyre.figure.drawing;

import dev.gyre.bitmap.Bitmap;
import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Picture;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import dev.gyre.svg.read.SvgDocument;
import dev.gyre.svg.xml.XmlDecoder;
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Picture}, and the file of a drawing. A bitmap is a scene that has nothing else. Immutable. */
public final class Image extends Picture {
    private static final int MOST_BYTES = 64 << 20;

    /** The file that the image was read from, if there is one. */
    public final @Nullable Path file;

    final Scene scene;

    private final List<String> warnings;

    private Image(SvgDocument document, @Nullable Path file) {
        this.file = file;
        scene = new Scene(document);
        warnings = document.warnings();
    }

    /**
     * Reads a file, whose kind is told by its content.
     *
     * @throws IOException if it is missing, broken, too large or would draw nothing; the message names the file and the cause
     */
    public static Image read(Path file) throws IOException {
        byte[] bytes = UserFiles.read(file, MOST_BYTES);
        Image image = new Image(XmlDecoder.isXml(bytes) ? SvgDocument.decode(bytes, file) : bitmap(bytes, file), file);
        if (image.scene.content().size() == 0) {
            throw new IOException(image.warning());
        }
        return image;
    }

    /** Returns the image of a drawing that was not read from a named file. */
    public static Image of(Drawing drawing) {
        return new Image((SvgDocument) drawing, null);
    }

    private static SvgDocument bitmap(byte[] bytes, Path file) throws IOException {
        try {
            return SvgDocument.of(Bitmap.decode(bytes));
        } catch (IOException | RuntimeException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /** Returns a line about what the file has that is not drawn, or an empty text. */
    public String warning() {
        String text = String.join("; ", warnings);
        if (scene.content().size() == 0) {
            String cause = scene.shapeCount == 0
                    ? "it has no shape with a fill or a stroke"
                    : "its shapes are transparent, clipped away or outside the view box";
            text = "nothing to draw: " + (text.isEmpty() ? cause : text);
        }
        return file == null || text.isEmpty() ? text : file + ": " + text;
    }

    /**
     * Draws the whole page as large as fits in an area. If it is {@code round}, it covers a circle and is cut to that.
     *
     * @param ink the paint for a drawing that has no colours of its own
     */
    public void draw(Raster canvas, Box area, boolean round, Paint ink) {
        Box page = scene.page;
        double scale =
                round ? area.size() / page.size() : Transform.fit(page, area).a();
        Point center = area.center();
        double width = scale * page.width();
        double height = scale * page.height();
        Box place = new Box(center.x() - width / 2, center.y() - height / 2, width, height);
        if (place.size() > 0) {
            FilledPicture picture = pictureAt(canvas, place);
            Outline edge = round ? Outline.circle(center, area.size() / 2) : place.outline();
            canvas.paint(
                    canvas.scratch()
                            .fill(edge.flatten(Raster.TOLERANCE), FillRule.NON_ZERO)
                            .intersect(picture.lit),
                    picture.shader(ink.shader(place, place.outline().flatten(1), 1)));
        }
    }

    private FilledPicture pictureAt(Raster canvas, Box place) {
        FilledPicture picture = canvas.cached(this, FilledPicture.class);
        if (picture == null
                || Math.abs(picture.placed.place.width() - place.width()) > 1e-6
                || picture.placed.place.center().distanceTo(place.center()) > 1e-6) {
            PlacedImage placed = new PlacedImage(scene, scene.page, canvas, place, true);
            picture = canvas.cache(this, new FilledPicture(placed, ThemeColors.forFills(placed, Color.NONE, false)));
        }
        return picture;
    }
}
