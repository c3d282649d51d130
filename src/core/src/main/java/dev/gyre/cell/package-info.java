/** Grids of terminal cells, and the glyph sets that turn a canvas into them. */
@NullMarked
package dev.gyre.cell;

import org.jspecify.annotations.NullMarked;
