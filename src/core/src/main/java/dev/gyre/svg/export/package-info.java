/** Cells as an SVG picture. Not part of the API. */
@NullMarked
package dev.gyre.svg.export;

import org.jspecify.annotations.NullMarked;
