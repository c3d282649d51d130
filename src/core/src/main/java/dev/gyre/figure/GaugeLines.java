package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.Mask;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Paint;
import java.util.List;

/** A gauge's track and value, laid out for one canvas and kept from frame to frame. */
final class GaugeLines {
    static final Property<Length> THICKNESS =
            Property.automatic("thickness", ValueType.LENGTH, "grows with the size", "Width of the value's line");
    static final Property<Cap> CAP = Property.of("cap", ValueType.keyword(Cap.values()), "butt", "How the value ends");
    /** Grey and not faint, because xterm shows faint black as black, and faint cannot be a cell's second colour. */
    static final Property<Paint> TRACK = Property.of(
            "track", ValueType.PAINT, "ansi-bright-black", "Paint of the line under the value; on a pie, its rim");

    static final Property<Length> TRACK_THICKNESS =
            Property.automatic("track-thickness", ValueType.LENGTH, "the thinnest line", "Width of the track");
    static final List<Property<?>> PROPERTIES = List.of(THICKNESS, CAP, TRACK, TRACK_THICKNESS);

    final Polyline trackLine;
    final Mask track;
    final Stretch value;
    final Room room;

    GaugeLines(Course course, Settings settings, Canvas canvas) {
        Box box = canvas.box();
        double size = Math.min(box.width(), box.height());
        double grain = canvas.grain();
        double thickness = visible(settings.dots(THICKNESS, size, course.thickness(size, grain)), grain, course, size);
        double trackThickness =
                visible(settings.dots(TRACK_THICKNESS, size, course.trackThickness(grain)), grain, course, size);
        double widest = Math.max(thickness, trackThickness);
        Cap cap = thickness >= size / 2 && course != Course.BAR ? Cap.BUTT : settings.get(CAP);
        double capReach = cap == Cap.BUTT ? 0 : thickness / 2;

        Outline valueLine =
                course.outline(settings, box, widest / 2, outward(course, widest, thickness, grain), capReach);
        value = new Stretch(canvas, valueLine.flatten(Canvas.TOLERANCE), new Stroke(thickness, cap, Join.ROUND));
        Outline trackOutline =
                course.outline(settings, box, widest / 2, outward(course, widest, trackThickness, grain), capReach);
        // Without colour, only its being thinner tells a track from the value. If it cannot be, it is dotted.
        boolean dotted = canvas.surface().depth() == ColorDepth.NONE
                && !canvas.surface().marksBackdrops()
                && trackThickness >= thickness
                && !settings.has(TRACK_THICKNESS);
        trackLine = trackOutline.flatten(Canvas.TOLERANCE);
        track = dotted
                ? canvas.newMask()
                        .stroke(
                                dotted(trackOutline, trackLine.length(), grain),
                                new Stroke(trackThickness, Cap.BUTT, Join.ROUND))
                : canvas.newMask().stroke(trackLine, new Stroke(trackThickness, cap, Join.ROUND));
        room = room(course, canvas, widest);
    }

    private Room room(Course course, Canvas canvas, double widest) {
        Point center = canvas.box().center();
        if (course == Course.BAR) {
            double above = center.y() - widest / 2;
            return new Room(new Point(center.x(), above - 2), above >= 4 ? center.x() : 0, above / 2);
        }
        double radius = Math.max(0, value.line.distanceTo(center) - widest / 2);
        return new Room(center, radius, radius);
    }

    /** An even number of dashes, the first centred on the start, keeps a circle symmetric. */
    private static Polyline dotted(Outline outline, double length, double grain) {
        double period = length / (2 * Math.max(1, Math.round(length / (8 * grain))));
        return outline.dash(new double[] {0.4 * period, 0.6 * period}, 0.2 * period)
                .flatten(Canvas.TOLERANCE);
    }

    private static double visible(double width, double grain, Course course, double size) {
        return width == 0 ? 0 : Math.min(Math.max(width, grain), course.thickest(size));
    }

    /** A thinner line lies along the middle of the wider one, moved out to whole samples so that it stays crisp. */
    private static double outward(Course course, double widest, double width, double grain) {
        double margin = (widest - width) / 2;
        return course == Course.PIE ? margin : margin - grain * Math.floor(margin / grain + 1e-6);
    }
}
