/** Figures that fill an outline: the gauges and the segment. Not part of the API. */
@NullMarked
package dev.gyre.figure.gauge;

import org.jspecify.annotations.NullMarked;
