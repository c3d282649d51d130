/** Figures that show a value without an outline: the dots and the graph. Not part of the API. */
@NullMarked
package dev.gyre.figure.chart;

import org.jspecify.annotations.NullMarked;
