package dev.gyre.view.live;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.FigureModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws figures into cells, and keeps the latest pictures under their {@link FigureModel#pictureNumber numbers}. */
final class FigureCanvas {
    private final @Nullable Picture[] pictures;
    private @Nullable Raster canvas;

    /** A figure at one moment. It is valid until the next is drawn. */
    static final class Picture {
        final Grid cells;
        boolean showsPercent;
        private @Nullable Figure figure;
        private long number;

        private Picture(Grid cells) {
            this.cells = cells;
        }
    }

    /** Keeps up to so many pictures. */
    FigureCanvas(int capacity) {
        pictures = new Picture[capacity];
    }

    @SuppressWarnings("ReferenceEquality")
    Picture draw(Figure figure, Moment moment, Renderer renderer, int columns, int rows) {
        Raster raster = canvas;
        if (raster == null
                || raster.surface() != renderer.surface()
                || raster.columns() != columns
                || raster.rows() != rows) {
            raster = new Raster(renderer.surface(), columns, rows);
            canvas = raster;
            Arrays.fill(pictures, null);
        }
        FigureModel model = FigureModel.of(figure);
        long number = model == null ? FigureModel.NO_NUMBER : model.pictureNumber(raster, moment);
        int slot = Math.floorMod(number, pictures.length);
        Picture picture = pictures[slot];
        if (picture == null) {
            picture = new Picture(new Grid(columns, rows));
            pictures[slot] = picture;
        }
        if (number == FigureModel.NO_NUMBER || number != picture.number || figure != picture.figure) {
            raster.clear();
            figure.draw(raster, moment);
            picture.cells.clear();
            renderer.draw(raster, picture.cells, 0, 0);
            picture.showsPercent = raster.showsPercent() || (model == null && wrotePercent(raster));
            picture.figure = figure;
            picture.number = number;
        }
        return picture;
    }

    /** The built-in figures say when they show the percent. A figure of the user's own has no way to, so its texts decide. */
    private static boolean wrotePercent(Raster raster) {
        return raster.captions().stream().anyMatch(caption -> caption.text().contains("%"));
    }
}
