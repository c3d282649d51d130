package dev.gyre.figure;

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

/** An image to show in a figure: a PNG, a JPEG or an SVG drawing. Immutable. */
public abstract class Picture {
    private static final int MOST_BYTES = 64 << 20;

    Picture() {}

    /**
     * Reads a file, whose kind is told by its content. It may have 64 MiB and 64 million pixels.
     *
     * @throws IOException if it is missing, broken or too large; the message names the file and the cause
     */
    public static Picture read(Path file) throws IOException {
        byte[] bytes = UserFiles.read(file, MOST_BYTES);
        String start =
                new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1).replaceAll("[\\s\\x00\\x80-\\xff]", "");
        if (start.startsWith("<")) {
            return new DrawingPicture(Drawing.read(file), file);
        }
        try {
            return BitmapReader.read(bytes);
        } catch (IOException | RuntimeException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        } catch (NoClassDefFoundError e) {
            throw new IOException(file + ": reading a bitmap needs the module java.desktop", e);
        }
    }

    /** Returns the picture of a drawing. */
    public static Picture of(Drawing drawing) {
        return new DrawingPicture(drawing, null);
    }

    /** The picture's own extent, of which only the proportions count. */
    abstract Box extent();

    /**
     * Draws the whole picture in a place of its own proportions.
     *
     * @param clip what it may cover
     * @param ink the paint for a drawing that has no colours of its own
     */
    abstract void draw(Raster canvas, Box place, Mask clip, Paint ink);

    /** Fits the picture in an area; or, if it is cut to a circle, lets it cover that. */
    final void draw(Raster canvas, Box area, boolean round, Paint ink) {
        Box extent = extent();
        double scale = round
                ? area.size() / extent.size()
                : Transform.fit(extent, area).a();
        Point center = area.center();
        Box place = new Box(
                center.x() - scale * extent.width() / 2,
                center.y() - scale * extent.height() / 2,
                scale * extent.width(),
                scale * extent.height());
        if (place.size() > 0) {
            Outline edge = round ? Outline.circle(center, area.size() / 2) : place.outline();
            draw(canvas, place, canvas.newMask().fill(edge.flatten(Raster.TOLERANCE), FillRule.NON_ZERO), ink);
        }
    }
}
