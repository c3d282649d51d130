package dev.gyre.figure;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An SVG drawing, shown as a browser shows it. */
final class DrawingPicture extends Picture {
    final Drawing drawing;

    final @Nullable Path file;

    DrawingPicture(Drawing drawing, @Nullable Path file) {
        this.drawing = drawing;
        this.file = file;
    }

    @Override
    Box extent() {
        return drawing.viewBox();
    }

    @Override
    void draw(Raster canvas, Box place, Mask clip, Paint ink) {
        PlacedDrawing placed = canvas.recall(this, PlacedDrawing.class);
        if (placed == null || placed.place.width() != place.width() || placed.place.x() != place.x()) {
            placed = canvas.remember(this, new PlacedDrawing(drawing, canvas, place));
        }
        for (PlacedShape shape : placed.shapes) {
            shape.paintFill(placed.recolor(shape.source.fill(), ink), clip);
            shape.paintStroke(placed.recolor(shape.source.stroke(), ink), clip, 0, 1);
        }
    }
}
