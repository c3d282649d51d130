package dev.gyre.svg.font;

import dev.gyre.geometry.Outline;

/**
 * A character's picture, for a font size of 1. It starts at the origin, which lies on the base line, and y grows downwards.
 *
 * @param advance the distance to the start of the next one
 * @param pen the width of the line that traces the outline, or 0 if the outline is to be filled
 */
public record Glyph(Outline outline, double advance, double pen) {}
