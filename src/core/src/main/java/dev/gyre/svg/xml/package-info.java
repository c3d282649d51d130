/** Reads the bytes of an SVG file into elements, within limits. Not part of the API. */
@NullMarked
package dev.gyre.svg.xml;

import org.jspecify.annotations.NullMarked;
