/** Grids of terminal cells, and the choice of each cell's character. Not part of the API. */
@NullMarked
package dev.gyre.cell.grid;

import org.jspecify.annotations.NullMarked;
