package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Color;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Circles in a ring that leave as the work goes, every second one, as in the Josephus problem. */
public final class Dots extends LabeledFigure<Dots> {
    static final Property<Integer> COUNT =
            Property.of("count", ValueType.whole(1, 1000), "12", "The number of circles");
    static final Property<Length> RADIUS = Property.automatic("radius", ValueType.LENGTH, "fits", "The radius of each");
    static final Property<Length> DISTANCE =
            Property.automatic("distance", ValueType.LENGTH, "fits", "How far they stand from the middle");
    static final Property<Length> TRAVEL =
            Property.automatic("travel", ValueType.SHIFT, "distance / 5", "How far a leaving circle slides outward");
    static final Property<Boolean> VANISH =
            Property.of("vanish", ValueType.FLAG, "true", "A leaving circle fades away");
    static final Property<Boolean> INSTANT =
            Property.of("instant", ValueType.FLAG, "false", "The circles are there at once, and do not fade in");
    static final Property<Duration> DURATION =
            Property.of("duration", ValueType.TIME, "400ms", "Time for a circle to leave");
    static final Property<Easing> EASING =
            Property.of("easing", ValueType.EASING, "cubic-bezier(.59,.01,.39,.97)", "Pace of its leaving");
    static final List<Property<?>> PROPERTIES =
            List.of(COUNT, RADIUS, DISTANCE, TRAVEL, VANISH, INSTANT, DURATION, EASING);

    private static final double TRAVEL_SHARE = 0.2;

    /** In a smaller figure the circles stand at the edge, and leave out of sight. */
    private static final double SIZE_WITH_ROOM_TO_LEAVE = 24;

    /** For each circle, its place in the order of leaving. */
    private final int[] turns;

    Dots(Settings settings) {
        super(settings);
        turns = new int[settings.get(COUNT)];
        Queue<Integer> circle = new ArrayDeque<>();
        for (int j = 0; j < turns.length; j++) {
            circle.add(j);
        }
        for (int turn = 0; turn < turns.length; turn++) {
            circle.add(circle.remove());
            turns[circle.remove()] = turn;
        }
    }

    /** Sets the number of circles. */
    public Dots count(int count) {
        return with(COUNT, count);
    }

    /** Sets the radius of each circle. */
    public Dots radius(Length radius) {
        return with(RADIUS, radius);
    }

    /** Sets how far the circles stand from the middle. */
    public Dots distance(Length distance) {
        return with(DISTANCE, distance);
    }

    /** Sets how far a leaving circle slides outward. */
    public Dots travel(Length travel) {
        return with(TRAVEL, travel);
    }

    /** Sets whether a leaving circle fades away. */
    public Dots vanish(boolean vanish) {
        return with(VANISH, vanish);
    }

    /** Sets whether the circles are there at once, and do not fade in. */
    public Dots instant(boolean instant) {
        return with(INSTANT, instant);
    }

    /** Sets the time for a circle to leave. */
    public Dots duration(Duration duration) {
        return with(DURATION, duration);
    }

    /** Sets the pace of its leaving. */
    public Dots easing(Easing easing) {
        return with(EASING, easing);
    }

    /** The glide moves from one whole number of circles to the next, so each leaves at its own pace. */
    @Override
    public Tween glide(double fraction) {
        return Tween.resting(fraction, settings.seconds(DURATION), settings.get(EASING))
                .inSteps(turns.length);
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        Box box = canvas.box();
        double size = box.size();
        boolean reserves = !settings.is(VANISH) || size >= SIZE_WITH_ROOM_TO_LEAVE;
        double fitting = Math.max(0.62 * canvas.grain(), size / 2 * Math.min(0.2, 1.9 / (turns.length + 1.9)));
        double radius = settings.dots(RADIUS, size, fitting);
        double distance = settings.dots(DISTANCE, size, fittingDistance(size / 2 - radius, size, reserves));
        double travel = settings.dots(TRAVEL, size, TRAVEL_SHARE * distance);
        Polyline ring = Outline.circle(box.center(), distance).flatten(Raster.TOLERANCE);
        double opacity = canvas.opacity();
        double arrived = settings.is(INSTANT) ? 1 : fadedIn(moment);
        for (int j = 0; j < turns.length; j++) {
            double degrees = 360.0 * j / turns.length;
            double left = Numbers.clamp(gone(moment) - turns[j], 0, 1);
            Point place = onLattice(
                    box.center().toward(degrees, distance + travel * left), box.center(), radius, canvas.grain());
            canvas.setOpacity(opacity * arrived * (settings.is(VANISH) ? 1 - left : 1) * chase(moment, degrees));
            canvas.paint(
                    canvas.scratch()
                            .fill(
                                    Outline.circle(place, visible(radius, canvas.grain()))
                                            .flatten(Raster.TOLERANCE),
                                    FillRule.NON_ZERO),
                    settings.paint(COLOR, moment, Color.hsl(degrees, 0.7, 0.5)).shader(box, ring, moment.share()));
        }
        canvas.setOpacity(opacity);
        Moment told = moment.withFraction(moment.target(), moment.target());
        new TextContent(settings, canvas, told, Room.round(box.center(), distance - radius), paint(moment), ring)
                .draw(box.center());
    }

    @Override
    boolean moves(Moment moment) {
        return moment.isBusy() || (!moment.status().hasEnded() && !settings.is(INSTANT) && fadedIn(moment) < 1);
    }

    @Override
    Dots with(Settings changed) {
        return new Dots(changed);
    }

    @Override
    double proportion(int rows) {
        return 1;
    }

    private double fittingDistance(double room, double size, boolean reserves) {
        double travel = settings.dots(TRAVEL, size, room * TRAVEL_SHARE / (1 + TRAVEL_SHARE));
        return Math.max(0, room - (reserves ? Math.max(0, travel) : 0));
    }

    /** How many circles have left; a part of one is on its way. */
    private double gone(Moment moment) {
        boolean gliding = moment.fraction() != moment.target() && !Double.isNaN(moment.fraction());
        return gliding ? moment.share() * turns.length + 1e-9 : (double) Numbers.floor(moment.share(), turns.length);
    }

    private double fadedIn(Moment moment) {
        double duration = settings.seconds(DURATION);
        return moment.age() >= duration ? 1 : Numbers.clamp(settings.get(EASING).apply(moment.age() / duration), 0, 1);
    }

    /** While the length of the work is unknown, a bright spot runs round once a second. */
    private static double chase(Moment moment, double degrees) {
        double behind = moment.time() - degrees / 360;
        return moment.isBusy() ? 1 - 0.9 * (behind - Math.floor(behind)) : 1;
    }

    /** Any smaller circle would light no sample, or just miss the four round it. */
    private static double visible(double radius, double grain) {
        return radius == 0 ? 0 : radius < 0.9 * grain ? 0.62 * grain : radius;
    }

    /** Small circles all get the same dots by standing on whole samples, in a way that keeps the ring symmetric. */
    private static Point onLattice(Point place, Point center, double radius, double grain) {

        if (radius > 3 * grain) {
            return place;
        }
        boolean single = radius < 0.9 * grain;
        return new Point(
                center.x() + grain * snap((place.x() - center.x()) / grain, single),
                center.y() + grain * snap((place.y() - center.y()) / grain, single));
    }

    /** A circle of one sample stands on its middle, unless it lies on an axis; a larger one stands between samples. */
    private static double snap(double offset, boolean single) {
        double distance = Math.rint(Math.abs(offset) * 1e6) / 1e6;
        return Math.copySign(single && distance > 0 ? Math.floor(distance) + 0.5 : Math.rint(distance), offset);
    }
}
