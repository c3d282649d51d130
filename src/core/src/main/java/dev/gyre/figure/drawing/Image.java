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
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Path;

/** The value behind a {@code Picture}: a bitmap or an SVG drawing. Immutable. */
public abstract class Image {
    private static final int MOST_BYTES = 64 << 20;

    Image() {}

    /**
     * Reads a file, whose kind is told by its content. It may have 64 MiB and 64 million pixels.
     *
     * @throws IOException if it is missing, broken or too large; the message names the file and the cause
     */
    public static Image read(Path file) throws IOException {
        byte[] bytes = UserFiles.read(file, MOST_BYTES);
        String start =
                new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1).replaceAll("[\\s\\x00\\x80-\\xff]", "");
        if (start.startsWith("<")) {
            return new SvgImage(Drawing.read(file), file);
        }
        try {
            return BitmapReader.read(bytes);
        } catch (IOException | RuntimeException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        } catch (NoClassDefFoundError e) {
            throw new IOException(file + ": reading a bitmap needs the module java.desktop", e);
        }
    }

    /** Returns the image's extent, of which only the proportions matter. */
    abstract Box extent();

    /**
     * Draws the whole picture in a place of its own proportions.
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
