package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An SVG drawing, shown as a browser shows it. */
public final class SvgImage extends Image {
    public final Drawing drawing;

    public final @Nullable Path file;

    /** Makes the image of a drawing. {@code file} is null if the drawing was not read from one. */
    public SvgImage(Drawing drawing, @Nullable Path file) {
        this.drawing = drawing;
        this.file = file;
    }

    @Override
    Box extent() {
        return drawing.viewBox();
    }

    @Override
    void draw(Raster canvas, Box place, Mask clip, Paint ink) {
        PlacedDrawing placed = canvas.cached(this, PlacedDrawing.class);
        if (placed == null || placed.place.width() != place.width() || placed.place.x() != place.x()) {
            placed = canvas.cache(this, new PlacedDrawing(drawing, canvas, place));
        }
        for (PlacedShape shape : placed.shapes) {
            shape.paintFill(placed.recolor(shape.source.fill(), ink), clip);
            shape.paintStroke(placed.recolor(shape.source.stroke(), ink), clip, 0, 1);
        }
    }
}
