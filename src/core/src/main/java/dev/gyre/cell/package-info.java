/** The glyph sets. */
@NullMarked
package dev.gyre.cell;

import org.jspecify.annotations.NullMarked;
