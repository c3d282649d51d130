package dev.gyre.canvas;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;

/**
 * What a figure draws on. Its unit is the dot, which is half the width of a cell, in both directions and for every
 * glyph set. A cell is about four dots high. The origin is the top left, and whatever falls outside is cut off.
 *
 * <p>A canvas must be used by one thread at a time.
 */
public sealed interface Canvas permits Raster {
    /** Returns the area to draw in, in dots. */
    Box box();

    /** Sets the area to draw in, for a figure inside another. Nothing is drawn outside it. */
    void setBox(Box area);

    /** Returns the factor on the opacity of all that is drawn. */
    double opacity();

    /** Sets the factor, 0..1, on the opacity of all that is drawn from now on. */
    void setOpacity(double factor);

    /** Returns the height of a cell, in dots. */
    double rowHeight();

    /** Returns the thinnest line that the glyph set shows unbroken, in dots: 1 for Braille, 2 for half blocks. */
    double grain();

    /** Fills the area that an outline encloses. */
    void fill(Outline outline, FillRule rule, Paint paint);

    /** Traces an outline. */
    void stroke(Outline outline, Stroke stroke, Paint paint);

    /** Writes one line of text in the cells nearest to being centred on a point, cut to the box. */
    void text(String text, Point center, Color color);

    /** Returns the width of a line of text, in dots. */
    double textWidth(String text);

    /** Returns the height of a dot over its width, for {@code Figure.columns}. */
    double dotAspect();
}
