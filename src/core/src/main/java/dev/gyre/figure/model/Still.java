package dev.gyre.figure.model;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;

/** Draws one moment of a figure on a canvas of its own. */
public final class Still {
    private Still() {}

    /** Returns the cells at the figure's own height. */
    public static Grid of(Figure figure, Moment moment, Renderer renderer) {
        return of(figure, moment, renderer, figure.rows());
    }

    /** Returns the cells at a given height. */
    public static Grid of(Figure figure, Moment moment, Renderer renderer, int rows) {
        return of(figure, moment, renderer, rows, Integer.MAX_VALUE);
    }

    /**
     * Returns the cells, no wider than a window, since a row that wraps would tear the picture apart. A figure that is
     * too wide gives up rows, and one whose width is fixed is drawn narrower.
     */
    public static Grid of(Figure figure, Moment moment, Renderer renderer, int wantedRows, int widest) {
        double aspect = renderer.surface().dotAspect();
        boolean narrowsWithHeight = figure.columns(1, aspect) < figure.columns(wantedRows, aspect);
        int rows = wantedRows;
        while (narrowsWithHeight && rows > 1 && figure.columns(rows, aspect) > widest) {
            rows--;
        }
        Raster canvas = new Raster(renderer.surface(), Math.min(widest, figure.columns(rows, aspect)), rows);
        figure.draw(canvas, moment);
        Grid grid = new Grid(canvas.columns(), rows);
        renderer.draw(canvas, grid, 0, 0);
        return grid;
    }
}
