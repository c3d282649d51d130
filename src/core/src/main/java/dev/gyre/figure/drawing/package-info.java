/** SVG drawings and bitmaps, and the figure that draws one. Not part of the API. */
@NullMarked
package dev.gyre.figure.drawing;

import org.jspecify.annotations.NullMarked;
