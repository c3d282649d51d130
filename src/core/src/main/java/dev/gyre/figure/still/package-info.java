/** One moment of a figure as cells. Not part of the API. */
@NullMarked
package dev.gyre.figure.still;

import org.jspecify.annotations.NullMarked;
