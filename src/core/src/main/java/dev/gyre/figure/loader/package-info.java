/** Figures that move in a loop: arcs and trails. Not part of the API. */
@NullMarked
package dev.gyre.figure.loader;

import org.jspecify.annotations.NullMarked;
