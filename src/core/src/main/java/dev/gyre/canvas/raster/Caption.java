package dev.gyre.canvas.raster;

import dev.gyre.paint.Ink;

/**
 * Text on a canvas. It replaces the dots of the cells that it stands in.
 *
 * @param text one line without control characters
 * @param column its first cell
 * @param row its row of cells
 * @param ink its {@link Ink}
 */
public record Caption(String text, int column, int row, int ink) {}
