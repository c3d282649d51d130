package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Ramp;
import dev.gyre.paint.Shader;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.xml.Element;
import java.util.function.Supplier;

/** A {@code linearGradient} or {@code radialGradient}. Its box is where the view box lies on the canvas. */
final class SvgGradient implements Paint {
    private final boolean linear;
    private final Point start;
    private final Point end;
    private final double radius;
    private final String spread;
    private final Stops stops;
    private final Transform toDrawing;
    private final Supplier<Box> viewBox;

    record Stops(Ramp colors, Ramp opacities) {
        int inkAt(double place) {
            return Ink.fade(colors.inkAt(place), Ink.alpha(opacities.inkAt(place)));
        }
    }

    /** For a radial gradient, {@link #start} is the focus and {@link #end} the centre. */
    SvgGradient(Element element, Box units, Stops stops, Transform toDrawing, Supplier<Box> viewBox) {
        ShapeGeometry lengths = new ShapeGeometry(element.attributes, units);
        linear = element.name.equals("linearGradient");
        end = linear
                ? new Point(lengths.across("x2", units.width()), lengths.down("y2", 0))
                : new Point(lengths.across("cx", units.width() / 2), lengths.down("cy", units.height() / 2));
        start = linear
                ? new Point(lengths.across("x1", 0), lengths.down("y1", 0))
                : new Point(lengths.across("fx", end.x()), lengths.down("fy", end.y()));
        radius = AttributeValues.length(
                element.get("r"), AttributeValues.diagonal(units), AttributeValues.diagonal(units) / 2);
        spread = element.get("spreadMethod");
        this.stops = stops;
        this.toDrawing = toDrawing;
        this.viewBox = viewBox;
    }

    @Override
    public Shader shader(Box box, Polyline outline, double fraction) {
        Transform back = toDrawing.then(Transform.fit(viewBox.get(), box)).inverse();
        return (x, y) -> stops.inkAt(spread(place(back.x(x, y) - start.x(), back.y(x, y) - start.y())));
    }

    /**
     * Returns the position on the ramp for a point relative to the start. A gradient of no extent gives its last
     * colour.
     */
    private double place(double x, double y) {
        double wayX = end.x() - start.x();
        double wayY = end.y() - start.y();
        double along = x * wayX + y * wayY;
        double waySquared = wayX * wayX + wayY * wayY;
        // The circle for place t has its centre t of the way from the focus, and t times the radius.
        double root = Math.sqrt(along * along + (radius * radius - waySquared) * (x * x + y * y));
        double place = linear ? along / waySquared : x == 0 && y == 0 ? 0 : (x * x + y * y) / (along + root);
        return Double.isFinite(place) ? place : 1;
    }

    private double spread(double place) {
        return switch (spread) {
            case "repeat" -> place - Math.floor(place);
            case "reflect" -> Math.abs(Math.IEEEremainder(place, 2));
            default -> place;
        };
    }
}
