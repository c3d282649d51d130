package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.svg.Drawing;
import dev.gyre.svg.Shape;
import java.util.ArrayList;
import java.util.List;

/** A drawing's shapes, flattened for a place on one canvas. */
final class PlacedDrawing {
    /** A drawing with more segments than this is flattened coarsely: its details are far below a dot anyway. */
    private static final int MANY_SEGMENTS = 5000;

    /** Editors' "black" is often a very dark grey, such as #1e1e1e or #231f20. */
    private static final int NEARLY_BLACK = 0x28;

    final Box place;
    final Raster canvas;
    final Transform onto;
    final int segments;
    final double tolerance;
    final ClipMasks clips;
    final List<PlacedShape> shapes = new ArrayList<>();

    /** Whether black stands for the figure's colour, as it does in a plain icon that would vanish on a dark screen. */
    private final boolean blackIsInk;

    PlacedDrawing(Drawing drawing, Raster canvas, Box place) {
        this.place = place;
        this.canvas = canvas;
        onto = Transform.fit(drawing.viewBox(), place);
        segments = drawing.shapes().stream()
                .mapToInt(shape -> shape.geometry().segmentCount())
                .sum();
        tolerance = segments > MANY_SEGMENTS ? 0.5 : Raster.TOLERANCE;
        clips = new ClipMasks(this, canvas.columns() * canvas.rows());
        boolean plain = true;
        for (Shape shape : drawing.shapes()) {
            // Rounding can squash a shape that is skewed almost flat.
            if (shape.transform().then(onto).meanScale() > 0) {
                shapes.add(new PlacedShape(shape, this));
            }
            plain &= isColorless(shape.fill()) && isColorless(shape.stroke());
        }
        Color background = canvas.surface().background();
        blackIsInk = plain && (background.alpha() == 0 || Ink.brightness(Ink.toRgb(background.ink(), Ink.NONE)) < 0.5);
    }

    /** Gives {@code currentColor}, and the black of a plain icon, the figure's paint. */
    Paint recolor(Paint own, Paint ink) {
        return recolor(own, ink, blackIsInk);
    }

    static Paint recolor(Paint own, Paint ink, boolean blackToo) {
        if (!(own instanceof Color color) || !isColorless(own) || !(blackToo || Ink.isTerminals(color.ink()))) {
            return own;
        }
        return color.alpha() == 0 ? own : faded(ink, color.alpha());
    }

    static Paint faded(Paint paint, double opacity) {
        if (opacity == 1) {
            return paint;
        }
        return (box, outline, fraction) -> {
            Shader shader = paint.shader(box, outline, fraction);
            return (x, y) -> Ink.fade(shader.inkAt(x, y), opacity);
        };
    }

    private static boolean isColorless(Paint paint) {
        return paint instanceof Color color
                && (color.withAlpha(1).equals(Color.DEFAULT)
                        || Math.max(color.red(), Math.max(color.green(), color.blue())) <= NEARLY_BLACK);
    }
}
