package dev.gyre.figure;

import dev.gyre.geometry.Point;

/**
 * The free space in a figure, where its contents go.
 *
 * @param center its middle
 * @param halfWidth how far it reaches to each side, in dots
 * @param radius the largest circle that fits, in dots
 */
record Room(Point center, double halfWidth, double radius) {}
