/** Outlines and their measures. As in SVG, y grows downwards; angles are degrees, clockwise from 12 o'clock. */
@NullMarked
package dev.gyre.geometry;

import org.jspecify.annotations.NullMarked;
