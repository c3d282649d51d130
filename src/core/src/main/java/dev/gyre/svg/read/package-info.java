/** Turns the styled elements of an SVG file into a tree of shapes. Not part of the API. */
@NullMarked
package dev.gyre.svg.read;

import org.jspecify.annotations.NullMarked;
