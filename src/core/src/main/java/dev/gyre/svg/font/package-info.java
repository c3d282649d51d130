/** The letters of SVG text, from the system's fonts or a built-in one. Not part of the API. */
@NullMarked
package dev.gyre.svg.font;

import org.jspecify.annotations.NullMarked;
