package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Shader;

/**
 * One line that a drawing traces as its value rises.
 *
 * @param toDots the map from the units of the line and the pen to dots
 * @param unitsInFile the line's length in the units that the file writes it in, to which a range refers
 * @param colors the image's colour at each point in dots, as 0xAARRGGBB
 * @param hasOneColor whether that is the same at every point
 * @param isStroke whether the line is a stroke of the file, and not the edge of a filled area
 * @param isCut whether a clipping path or a mask cuts the line
 * @param hiddenAfter for a stroke that fills cover in part, the number of its shape, and otherwise 0
 */
record Trace(
        Polyline line,
        Stroke pen,
        Transform toDots,
        double unitsInFile,
        Shader colors,
        boolean hasOneColor,
        boolean isStroke,
        boolean isCut,
        int hiddenAfter) {
    /** Returns the length in dots. */
    double length() {
        return line.length() * toDots.meanScale();
    }

    /** Adds the part between two shares of the length to a mask. A width in dots above 0 replaces the pen's own. */
    Mask addTo(Mask mask, double from, double to, double width) {
        Stroke used = width > 0 ? new Stroke(width / toDots.meanScale(), pen.cap(), pen.join(), pen.miterLimit()) : pen;
        return mask.stroke(line, used, from * line.length(), to * line.length(), toDots);
    }
}
