package dev.gyre.svg;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.List;

/**
 * One visible shape of a {@link Drawing}. Its paints include their opacity, and {@code currentColor} is
 * {@link Color#DEFAULT}. A gradient expects the view box's place on the canvas as its box.
 *
 * @param geometry the outline, in the shape's own units
 * @param transform from those units to the view box's
 * @param fill the paint of its area, or {@link Color#NONE}
 * @param fillRule which parts are inside
 * @param stroke the paint of its line, or {@link Color#NONE}
 * @param pen the line's width, in the shape's own units, and its ends and corners
 * @param dashes the lengths of dashes and gaps in turn; empty for a solid line
 * @param dashOffset how far into the dashes the line starts
 * @param clips areas outside which the shape does not show, each the union of some shapes' fills
 */
public record Shape(
        Outline geometry,
        Transform transform,
        Paint fill,
        FillRule fillRule,
        Paint stroke,
        Stroke pen,
        List<Double> dashes,
        double dashOffset,
        List<List<Shape>> clips) {
    /** Returns the outline in the units of the view box. */
    public Outline outline() {
        return geometry.transform(transform);
    }

    /** Returns the outline's length in the units of the view box. */
    public double length() {
        return outline().length();
    }

    /** Returns the outline that the pen traces, in the shape's own units: the geometry, or its dashes. */
    public Outline strokedGeometry() {
        return dashes.isEmpty()
                ? geometry
                : geometry.dash(dashes.stream().mapToDouble(Double::doubleValue).toArray(), dashOffset);
    }
}
