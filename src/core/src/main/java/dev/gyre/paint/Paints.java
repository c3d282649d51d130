package dev.gyre.paint;

import dev.gyre.geometry.Point;
import dev.gyre.syntax.Numbers;

/** Paints of more than one colour. */
public final class Paints {
    private Paints() {}

    /** Returns a gradient across the box, toward a direction in degrees: 90 runs from left to right. */
    public static Paint linear(double degrees, Ramp ramp) {
        Point ahead = new Point(0, 0).toward(degrees, 1);
        return (box, outline, fraction) -> {
            // As in CSS, the ends of the ramp touch the box's corners.
            double span = Math.abs(ahead.x()) * box.width() + Math.abs(ahead.y()) * box.height();
            Point center = box.center();
            return (x, y) -> ramp.inkAt(0.5 + ((x - center.x()) * ahead.x() + (y - center.y()) * ahead.y()) / span);
        };
    }

    /** Returns a gradient from the middle of the box to its sides. */
    public static Paint radial(Ramp ramp) {
        return (box, outline, fraction) -> {
            Point center = box.center();
            return (x, y) -> {
                double across = 2 * (x - center.x()) / box.width();
                double down = 2 * (y - center.y()) / box.height();
                return ramp.inkAt(Math.sqrt(across * across + down * down));
            };
        };
    }

    /** Returns a gradient that follows the outline from its start to its end. */
    public static Paint along(Ramp ramp) {
        return (box, outline, fraction) -> {
            // On a loop, a cap that reaches back past the start is nearest to the end, but belongs to the start.
            double wrap = outline.isLoop() && fraction < 1 ? (1 + fraction) / 2 : 1;
            return (x, y) -> {
                double place = outline.nearest(x, y) / outline.length();
                return ramp.inkAt(place > wrap ? 0 : place);
            };
        };
    }

    /** Returns one colour that moves along a ramp as the value rises. */
    public static Paint byValue(Ramp ramp) {
        return (box, outline, fraction) -> Color.of(ramp.inkAt(fraction));
    }

    /** Returns one colour that goes from red through yellow to green as the value rises. */
    public static Paint traffic() {
        return (box, outline, fraction) -> Color.rgb(trafficChannel(1 - fraction), trafficChannel(fraction), 0);
    }

    private static int trafficChannel(double share) {
        return (int) Math.round(Numbers.clamp(400 * share, 0, 200));
    }
}
