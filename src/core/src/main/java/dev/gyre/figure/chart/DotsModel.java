package dev.gyre.figure.chart;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.content.FreeSpace;
import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.UnusedKeys;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Draws circles in a ring, of which every second one leaves as the work goes. */
public final class DotsModel extends FigureModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Integer> COUNT = KEYS.add("count", ValueType.whole(1, 1000), "12", "The number of circles");
    public static final Key<Length> RADIUS = KEYS.length("radius", "fits", "The radius of each circle");
    public static final Key<Length> DISTANCE =
            KEYS.length("distance", "fits", "How far the circles stand from the middle");
    public static final Key<Length> TRAVEL =
            KEYS.automatic("travel", ValueType.SHIFT, "distance / 5", "How far a leaving circle slides outward");
    public static final Key<Boolean> VANISH = KEYS.add("vanish", ValueType.FLAG, "true", "A leaving circle fades away");
    public static final Key<Boolean> INSTANT =
            KEYS.flag("instant", "The circles are there at once, and do not fade in");
    public static final Key<Duration> DURATION =
            KEYS.add("duration", ValueType.TIME, "400ms", "Time for a circle to leave");
    public static final Key<Easing> EASING =
            KEYS.add("easing", ValueType.EASING, "cubic-bezier(.59,.01,.39,.97)", "Pace of a leaving circle");
    private static final double TRAVEL_SHARE = 0.2;
    /** Below this size, in dots, the circles stand at the edge and slide out of the box as they leave. */
    private static final double SIZE_WITH_ROOM_TO_LEAVE = 24;

    /** For each circle, its place in the order of leaving. */
    private final int[] leavingOrder;

    /** Works out the order in which the circles leave. */
    public DotsModel(Settings settings) {
        super(settings);
        leavingOrder = new int[settings.get(COUNT)];
        Queue<Integer> circle = new ArrayDeque<>();
        for (int j = 0; j < leavingOrder.length; j++) {
            circle.add(j);
        }
        for (int place = 0; place < leavingOrder.length; place++) {
            circle.add(circle.remove());
            leavingOrder[circle.remove()] = place;
        }
    }

    @Override
    public boolean blendsOnChange() {
        return false;
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {
        Box box = canvas.box();
        double size = box.size();
        boolean reserves = !settings.is(VANISH) || size >= SIZE_WITH_ROOM_TO_LEAVE;
        double fitting = Math.max(0.62 * canvas.grain(), size / 2 * Math.min(0.2, 1.9 / (leavingOrder.length + 1.9)));
        double radius = settings.dots(RADIUS, size, fitting);
        double distance = settings.dots(DISTANCE, size, fittingDistance(size / 2 - radius, size, reserves));
        double travel = settings.dots(TRAVEL, size, TRAVEL_SHARE * distance);
        Polyline ring = Outline.circle(box.center(), distance).flatten(Raster.TOLERANCE);
        double opacity = canvas.opacity();
        double arrived = settings.is(INSTANT) ? 1 : fadedIn(moment);
        for (int j = 0; j < leavingOrder.length; j++) {
            double degrees = 360.0 * j / leavingOrder.length;
            double left = Numbers.clamp(circlesGone(moment) - leavingOrder[j], 0, 1);
            Point place =
                    snapToSamples(box.center().toward(degrees, distance + travel * left), box.center(), radius, canvas);
            canvas.setOpacity(opacity * arrived * (settings.is(VANISH) ? 1 - left : 1) * busyOpacity(moment, degrees));
            Paint paint = settings.paint(COLOR, moment, Color.hsl(degrees, 0.7, 0.5));
            Mask circle = canvas.area(Outline.circle(place, visible(radius, canvas.grain())));
            canvas.paint(circle, paint.shader(box, ring, clamped(moment)));
        }
        canvas.setOpacity(opacity);
        Moment exact = moment.withFraction(moment.target(), moment.target());
        new TextPainter(settings, canvas, exact, FreeSpace.round(box.center(), distance - radius), paint(moment), ring)
                .draw(box.center());
    }

    @Override
    protected boolean moves(Moment moment) {
        return moment.isBusy() || (!moment.status().hasEnded() && !settings.is(INSTANT) && fadedIn(moment) < 1);
    }

    @Override
    public List<String> unusedKeys() {
        UnusedKeys unused = new UnusedKeys(settings);
        TextPainter.findUnusedKeys(settings, false, unused);
        return unused.warnings();
    }

    @Override
    public double proportion(int rows) {
        return 1;
    }

    private double fittingDistance(double room, double size, boolean reserves) {
        double travel = settings.dots(TRAVEL, size, room * TRAVEL_SHARE / (1 + TRAVEL_SHARE));
        return Math.max(0, room - (reserves ? Math.max(0, travel) : 0));
    }

    /** Returns how many circles have left. A fraction stands for a circle that is leaving. */
    private double circlesGone(Moment moment) {
        boolean gliding = moment.fraction() != moment.target() && !Double.isNaN(moment.fraction());
        return gliding
                ? clamped(moment) * leavingOrder.length + 1e-9
                : (double) Numbers.floor(clamped(moment), leavingOrder.length);
    }

    private double fadedIn(Moment moment) {
        double duration = settings.seconds(DURATION);
        return age(moment) >= duration ? 1 : Numbers.clamp(settings.get(EASING).apply(age(moment) / duration), 0, 1);
    }

    /** While the length of the work is unknown, a bright spot runs round once a second. */
    private static double busyOpacity(Moment moment, double degrees) {
        double behind = moment.time() - degrees / 360;
        return moment.isBusy() ? 1 - 0.9 * (behind - Math.floor(behind)) : 1;
    }

    /** Returns the radius to draw. A very small circle gets the radius that lights exactly the nearest sample. */
    private static double visible(double radius, double grain) {
        return radius == 0 ? 0 : radius < 0.9 * grain ? 0.62 * grain : radius;
    }

    /**
     * Moves a small circle onto whole samples, symmetrically about the centre, so that all circles get the same dots.
     */
    private static Point snapToSamples(Point place, Point center, double radius, Raster canvas) {
        double grain = canvas.grain();
        if (radius > 3 * grain) {
            return place;
        }
        boolean single = radius < 0.9 * grain;
        // An odd number of rows of sextants has its centre in the middle of a sample, and not between two.
        boolean isOdd = Math.round(2 * center.y() / canvas.sampleHeight()) % 2 == 1;
        return new Point(
                center.x() + grain * snap((place.x() - center.x()) / grain, single),
                center.y() + grain * snap((place.y() - center.y()) / grain, single != isOdd));
    }

    /**
     * Centres a circle of one sample on that sample, unless it lies on an axis. A larger circle is centred between
     * samples.
     */
    private static double snap(double offset, boolean single) {
        double distance = Math.rint(Math.abs(offset) * 1e6) / 1e6;
        return Math.copySign(single && distance > 0 ? Math.floor(distance) + 0.5 : Math.rint(distance), offset);
    }
}
