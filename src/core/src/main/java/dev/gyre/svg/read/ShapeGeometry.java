package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.syntax.Call;
import java.util.Map;
import java.util.Set;

/** The outlines of SVG's shapes. Each starts where the specification says, since dashes and drawing follow that. */
record ShapeGeometry(Map<String, String> declared, Box viewport) {
    static final Set<String> SHAPES = Set.of("path", "circle", "ellipse", "rect", "line", "polyline", "polygon");

    /** Returns an empty outline for a shape of no size. */
    Outline outline(String name) {
        return switch (name) {
            case "path" -> Outline.parse(pathData());
            case "circle" -> {
                double radius = AttributeValues.length(get("r"), AttributeValues.diagonal(viewport), 0);
                yield ellipse(radius, radius);
            }
            case "ellipse" -> ellipse(radiusX(), radiusY());
            case "rect" -> rectangle();
            case "line" -> Outline.line(across("x1", 0), down("y1", 0), across("x2", 0), down("y2", 0));
            default -> polygon(name.equals("polygon"));
        };
    }

    /** Returns the value of {@code d}, which CSS writes as {@code path("...")}. */
    String pathData() {
        String data = get("d");
        if (data.startsWith("path(")) {
            return Call.withoutParentheses(data.substring(4)).replace('"', ' ').replace('\'', ' ');
        }
        return data.equals("none") ? "" : data;
    }

    String get(String attribute) {
        return declared.getOrDefault(attribute, "");
    }

    double across(String attribute, double missing) {
        return AttributeValues.length(get(attribute), viewport.width(), missing);
    }

    double down(String attribute, double missing) {
        return AttributeValues.length(get(attribute), viewport.height(), missing);
    }

    private double radiusX() {
        return across("rx", down("ry", 0));
    }

    private double radiusY() {
        return down("ry", across("rx", 0));
    }

    private Outline ellipse(double radiusX, double radiusY) {
        if (radiusX <= 0 || radiusY <= 0) {
            return Outline.parse("");
        }
        return Outline.arc(new Point(0, 0), 1, 90, 360)
                .transform(new Transform(radiusX, 0, 0, radiusY, across("cx", 0), down("cy", 0)));
    }

    private Outline rectangle() {
        Box box = new Box(across("x", 0), down("y", 0), across("width", 0), down("height", 0));
        double rx = Math.min(radiusX(), box.width() / 2);
        double ry = Math.min(radiusY(), box.height() / 2);
        if (box.size() <= 0) {
            return Outline.parse("");
        }
        if (rx <= 0 || ry <= 0) {
            return box.outline();
        }
        double right = box.x() + box.width();
        double bottom = box.y() + box.height();
        OutlineBuilder edge = Outline.builder().moveTo(box.x() + rx, box.y());
        edge.lineTo(right - rx, box.y()).arcTo(rx, ry, 0, false, true, right, box.y() + ry);
        edge.lineTo(right, bottom - ry).arcTo(rx, ry, 0, false, true, right - rx, bottom);
        edge.lineTo(box.x() + rx, bottom).arcTo(rx, ry, 0, false, true, box.x(), bottom - ry);
        edge.lineTo(box.x(), box.y() + ry).arcTo(rx, ry, 0, false, true, box.x() + rx, box.y());
        return edge.close().build();
    }

    private Outline polygon(boolean closed) {
        double[] points = AttributeValues.numbers(get("points"));
        OutlineBuilder outline = Outline.builder();
        for (int i = 0; i + 1 < points.length; i += 2) {
            if (i == 0) {
                outline.moveTo(points[0], points[1]);
            } else {
                outline.lineTo(points[i], points[i + 1]);
            }
        }
        return (closed ? outline.close() : outline).build();
    }
}
