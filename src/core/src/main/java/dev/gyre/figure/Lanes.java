package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import java.util.List;

/** Where a gauge's lines lie side by side: the widths of track, value and loader, and their distances from the track. */
final class Lanes {
    static final Property<Length> THICKNESS =
            Property.automatic("thickness", ValueType.LENGTH, "grows with the size", "Width of the value's line");
    static final Property<Cap> CAP = Property.of("cap", ValueType.keyword(Cap.values()), "butt", "How the value ends");
    static final Property<Length> TRACK_THICKNESS =
            Property.automatic("track-thickness", ValueType.LENGTH, "the thinnest line", "Width of the track");
    static final Property<Align> ALIGN = Property.automatic(
            "align",
            ValueType.keyword(Align.values()),
            "center; on a pie, in-over",
            "Where the value's line lies against the track");
    static final Property<Length> OFFSET =
            Property.of("offset", ValueType.SHIFT, "0", "The gap between them, for in and out");
    static final Property<Length> DOT =
            Property.of("dot", ValueType.LENGTH, "0", "Diameter of a marker on the value's leading end");
    static final List<Property<?>> PROPERTIES = List.of(THICKNESS, CAP, TRACK_THICKNESS, ALIGN, OFFSET, DOT);

    /**
     * One line.
     *
     * @param outward how far its middle lies outside that of the bed
     */
    record Lane(double width, double outward, Cap cap) {}

    final Lane track;
    final Lane value;
    final Lane loader;
    final double dot;
    final Course.Bed bed;

    private final Course course;
    private final double size;
    private final double grain;
    private final double thickest;
    private final double longest;
    private final double trackWidth;

    Lanes(Course course, Settings settings, Raster canvas, boolean hasInner) {
        Box box = canvas.box();
        this.course = course;
        size = box.size();
        longest = Math.max(box.width(), box.height());
        grain = canvas.grain();
        thickest = course.thickest(settings, box);
        trackWidth = visible(settings.dots(TRACK_THICKNESS, size, thinnest()));
        double automatic = course.thickness(settings, box, grain);
        if (course == Course.PIE) {
            boolean insideRim = settings.getOr(ALIGN, Align.IN_OVER) == Align.IN;
            automatic -= (insideRim ? trackWidth + settings.dots(OFFSET, size) : 0)
                    + (hasInner ? Nesting.hole(settings, size, grain) : 0);
        }
        Lane valueLane = lane(settings, Math.max(grain, automatic));
        Settings own = settings.getOr(GaugePainter.LOADER, Loader.likeValue()).settings;
        Lane loaderLane = lane(own.inheriting(settings, PROPERTIES), Math.max(grain, automatic));
        dot = Math.min(settings.dots(DOT, size), thickest);

        double widest = Math.max(Math.max(trackWidth, valueLane.width()), loaderLane.width());
        boolean centered = course != Course.PIE && valueLane.outward() == 0 && loaderLane.outward() == 0;
        track = new Lane(trackWidth, centered ? crisp(widest, trackWidth) : 0, valueLane.cap());
        value = centered ? new Lane(valueLane.width(), crisp(widest, valueLane.width()), valueLane.cap()) : valueLane;
        loader = centered
                ? new Lane(loaderLane.width(), crisp(widest, loaderLane.width()), loaderLane.cap())
                : loaderLane;

        double outer = value.outward() + dot / 2;
        double inner = dot / 2 - value.outward();
        double capReach = dot / 2;
        for (Lane lane : List.of(track, value, loader)) {
            outer = Math.max(outer, lane.outward() + lane.width() / 2);
            inner = Math.max(inner, lane.width() / 2 - lane.outward());
            capReach = Math.max(capReach, lane.cap() == Cap.BUTT ? 0 : lane.width() / 2);
        }
        outer = Math.max(
                outer,
                Math.max(
                        fillEdge(settings, GaugePainter.FILL_EDGE, value),
                        fillEdge(settings, GaugePainter.TRACK_FILL_EDGE, track)));
        bed = new Course.Bed(box, outer, inner, capReach);
    }

    /** How far outside the bed's middle the paint that a lane encloses ends. */
    double fillEdge(Settings settings, Property<FillEdge> edge, Lane lane) {
        return lane.outward() + (settings.has(edge) ? settings.get(edge).outward(lane.width(), size) : 0);
    }

    private Lane lane(Settings settings, double automatic) {
        double width = visible(settings.dots(THICKNESS, size, automatic));
        Align align = settings.getOr(ALIGN, course == Course.PIE ? Align.IN_OVER : Align.CENTER);
        // The end of a pie's slice is a radius, and a stub of a bar is all cap: neither has room for one.
        boolean solid = course == Course.BAR
                ? 2 * width > longest
                : width >= thickest || (course == Course.PIE && !settings.has(THICKNESS));
        return new Lane(
                width,
                align.outward(width, trackWidth, settings.dots(OFFSET, size)),
                solid ? Cap.BUTT : settings.get(CAP));
    }

    /** A bar lies on the border between two rows of samples, so it lights both. */
    private double thinnest() {
        return course == Course.BAR ? 2 * grain : grain;
    }

    private double visible(double width) {
        return width == 0 ? 0 : Math.min(Math.max(width, thinnest()), thickest);
    }

    /** A thinner line lies along the middle of the widest, moved out to whole samples so that it stays crisp. */
    private double crisp(double widest, double width) {
        double margin = (widest - width) / 2;
        return course == Course.BAR ? 0 : margin - grain * Math.floor(margin / grain + 1e-6);
    }
}
