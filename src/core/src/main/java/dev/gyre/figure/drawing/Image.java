package dev.gyre.figure.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import dev.gyre.svg.read.SvgDocument;
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The value behind a {@code Picture}, and the file of a drawing: a bitmap or an SVG scene. Immutable. */
public abstract class Image {
    private static final int MOST_BYTES = 64 << 20;

    /** The file that the image was read from, if there is one. */
    public final @Nullable Path file;

    Image(@Nullable Path file) {
        this.file = file;
    }

    /**
     * Reads a file, whose kind is told by its content.
     *
     * @throws IOException if it is missing, broken, too large or would draw nothing; the message names the file and the cause
     */
    public static Image read(Path file) throws IOException {
        byte[] bytes = UserFiles.read(file, MOST_BYTES);
        String start =
                new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1).replaceAll("[\\s\\x00\\x80-\\xff]", "");
        if (start.isEmpty() || start.startsWith("<") || SvgDocument.isCompressed(bytes)) {
            SvgImage image = new SvgImage(SvgDocument.decode(bytes, file), file);
            if (image.content().size() == 0) {
                throw new IOException(file + ": " + image.whyEmpty());
            }
            return image;
        }
        try {
            return BitmapReader.read(bytes, file);
        } catch (IOException | RuntimeException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        } catch (NoClassDefFoundError e) {
            throw new IOException(file + ": reading a bitmap needs the module java.desktop", e);
        }
    }

    /** Returns the image of a drawing that was not read from a named file. */
    public static Image of(Drawing drawing) {
        return SvgImage.of(drawing);
    }

    /** Returns a box after a map that only scales and shifts. */
    static Box map(Box box, Transform map) {
        return new Box(map.x(box.x(), box.y()), map.y(box.x(), box.y()), map.a() * box.width(), map.d() * box.height());
    }

    /** Returns a line about what the file has that is not drawn, or an empty text. */
    public String warning() {
        return "";
    }

    /** Tells whether the image takes so long to paint that it should be painted with few pixels. */
    boolean isComplex() {
        return false;
    }

    /** Returns the page: the view box, or the size in pixels. */
    abstract Box extent();

    /** Returns the part of the page that has anything on it. It has no size if nothing shows. */
    abstract Box content();

    /**
     * Paints the image, without a white backdrop.
     *
     * @param onto the map from the page to the pixels
     * @param thinnest the least width of a stroke in pixels, or infinity to leave all strokes out
     */
    abstract void render(Pixels target, Transform onto, double thinnest);

    /**
     * Draws the whole page in a place of its own proportions.
     *
     * @param clip what it may cover
     * @param ink the paint for a drawing that has no colours of its own
     */
    abstract void draw(Raster canvas, Box place, Mask clip, Paint ink);

    /** Draws the image as large as fits in an area. If it is {@code round}, it covers a circle and is cut to that. */
    public final void draw(Raster canvas, Box area, boolean round, Paint ink) {
        Box extent = extent();
        double scale = round
                ? area.size() / extent.size()
                : Transform.fit(extent, area).a();
        Point center = area.center();
        double width = scale * extent.width();
        double height = scale * extent.height();
        Box place = new Box(center.x() - width / 2, center.y() - height / 2, width, height);
        if (place.size() > 0) {
            Outline edge = round ? Outline.circle(center, area.size() / 2) : place.outline();
            draw(canvas, place, canvas.newMask().fill(edge.flatten(Raster.TOLERANCE), FillRule.NON_ZERO), ink);
        }
    }
}
