package dev.gyre.figure.still;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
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
        Surface surface = renderer.surface();
        Raster canvas = new Raster(surface, figure.columns(rows, surface.dotAspect()), rows);
        figure.draw(canvas, moment);
        Grid grid = new Grid(canvas.columns(), rows);
        renderer.draw(canvas, grid, 0, 0);
        return grid;
    }
}
