/** The rasterizer, and the canvas as samples. Not part of the API. */
@NullMarked
package dev.gyre.canvas.raster;

import org.jspecify.annotations.NullMarked;
