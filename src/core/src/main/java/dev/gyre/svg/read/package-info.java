/** The SVG reader, which turns XML and CSS into shapes. Not part of the API. */
@NullMarked
package dev.gyre.svg.read;

import org.jspecify.annotations.NullMarked;
