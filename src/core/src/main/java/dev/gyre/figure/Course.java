package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.syntax.Numbers;
import java.util.List;

/** The outline that a gauge runs along. This is all that tells one gauge from another. */
enum Course {
    RING(0, 360),
    PIE(0, 360),
    BAR(0, 360),
    SEMICIRCLE(-90, 180),
    ARCH(-135, 270),
    SQUARE(0, 360),
    PATH(0, 360);

    static final Property<Outline> OUTLINE =
            Property.automatic("d", ValueType.OUTLINE, "required", "The outline, fitted to the box");
    static final Property<Boolean> VERTICAL = Property.of("vertical", ValueType.FLAG, "false", "The bar fills upwards");
    static final Property<Double> START = Property.automatic(
            "start",
            ValueType.ANGLE,
            "the shape's own",
            "Start angle; on a square or a closed path, 360 is once round");
    static final Property<Double> SWEEP = Property.automatic(
            "sweep", ValueType.SWEEP, "the shape's own", "Extent; on a bar, square or path, 360 is all of it");
    static final Property<Boolean> REVERSE =
            Property.of("reverse", ValueType.FLAG, "false", "It fills from the other end");
    static final List<Property<?>> PROPERTIES = List.of(START, SWEEP, REVERSE);

    /** Keeps a flat or a very tall path in a box of usable width. */
    private static final double MOST_PROPORTION = 8;

    private final double start;
    private final double sweep;

    /**
     * The space that a gauge's lines take, across the middle of its track.
     *
     * @param outer how far they reach outside that middle
     * @param inner how far they reach inside it
     * @param capReach how far they reach past its ends
     */
    record Bed(Box box, double outer, double inner, double capReach) {}

    Course(double start, double sweep) {
        this.start = start;
        this.sweep = sweep;
    }

    List<Property<?>> ownProperties() {
        return this == PATH ? List.of(OUTLINE) : this == BAR ? List.of(VERTICAL) : List.of();
    }

    void validate(Settings settings) {
        if (this == PATH && !settings.has(OUTLINE)) {
            throw new IllegalArgumentException("path needs an outline, such as d=\"M0 0 L10 10\"");
        }
        if (this == PATH && settings.get(OUTLINE).length() == 0) {
            throw new IllegalArgumentException("d takes SVG path data, but this path has no length");
        }
    }

    boolean isCircular() {
        return this != BAR && this != SQUARE && this != PATH;
    }

    /** The width over the height of the box. */
    double proportion(Settings settings, int rows) {
        return switch (this) {
            case BAR -> settings.is(VERTICAL) ? Math.max(1.0 / rows, 0.25) : Math.max(4, 12.0 / rows);
            case PATH -> proportionOf(settings.get(OUTLINE).bounds());
            case SEMICIRCLE, ARCH -> proportionOf(unitBounds(settings));
            default -> 1;
        };
    }

    static double proportionOf(Box bounds) {
        return bounds.size() > 0 || bounds.width() > 0
                ? Numbers.clamp(bounds.width() / bounds.height(), 1 / MOST_PROPORTION, MOST_PROPORTION)
                : 1 / MOST_PROPORTION;
    }

    /** The value's width, in dots, that looks right in a box. */
    double thickness(Settings settings, Box box, double grain) {
        double size = isCircular() ? 2 * radius(settings, new Bed(box, 0, 0, 0)) : box.size();
        return switch (this) {
            case PIE -> size / 2;
            case BAR -> settings.is(VERTICAL) ? size : Math.min(size, 4 * Math.max(1, Math.rint(size / 20)));
            default ->
                size <= 4 ? grain : grain * Math.rint(Math.max(2, 1.01 + size / (grain > 1.5 ? 10 : 12)) / grain);
        };
    }

    /** The widest line that a box holds. */
    double thickest(Settings settings, Box box) {
        return isCircular() ? radius(settings, new Bed(box, 0, 0, 0)) : this == BAR ? box.size() : box.size() / 2;
    }

    /** The middle of a circular gauge's circle, or of any other's box. */
    Point center(Settings settings, Bed bed) {
        Point middle = bed.box().center();
        if (this != SEMICIRCLE && this != ARCH) {
            return middle;
        }
        Box unit = unitBounds(settings);
        double radius = radius(settings, bed);
        double shiftX = (pad(unit.x(), bed) - pad(unit.x() + unit.width(), bed)) / 2;
        double shiftY = (pad(unit.y(), bed) - pad(unit.y() + unit.height(), bed)) / 2;
        return new Point(
                middle.x() - radius * unit.center().x() + shiftX,
                middle.y() - radius * unit.center().y() + shiftY);
    }

    /** The outer radius of a circular gauge. */
    double radius(Settings settings, Bed bed) {
        if (this != SEMICIRCLE && this != ARCH) {
            return bed.box().size() / 2;
        }
        Box unit = unitBounds(settings);
        double across = (bed.box().width() - pad(unit.x(), bed) - pad(unit.x() + unit.width(), bed)) / unit.width();
        double down = (bed.box().height() - pad(unit.y(), bed) - pad(unit.y() + unit.height(), bed)) / unit.height();
        return Math.max(0.5, Math.min(across, down));
    }

    /** Returns the line that lies {@code outward} of the track's middle, from the gauge's start to its end. */
    Outline outline(Settings settings, Bed bed, double outward) {
        double from = settings.getOr(START, start);
        double extent = settings.getOr(SWEEP, sweep);
        boolean reverse = settings.is(REVERSE);
        if (isCircular()) {
            double radius = Math.max(0.01, radius(settings, bed) - bed.outer() + outward);
            // A ring turns the other way from its start; an open arc keeps its place and swaps its ends.
            double first = reverse && this != RING && this != PIE ? from + extent : from;
            return Outline.arc(center(settings, bed), radius, first, reverse ? -extent : extent);
        }
        Outline whole = whole(settings, bed, outward);
        double turn = from / 360 - Math.floor(from / 360);
        if (turn > 0 && whole.flatten(Raster.TOLERANCE).isLoop()) {
            whole = Outline.builder()
                    .append(whole.trim(turn, 1))
                    .append(whole.trim(0, turn))
                    .close()
                    .build();
        }
        whole = reverse ? whole.reverse() : whole;
        return extent < 360 ? whole.trim(0, extent / 360) : whole;
    }

    private Outline whole(Settings settings, Bed bed, double outward) {
        Box box = bed.box();
        Point center = box.center();
        if (this == BAR) {
            double side = outward - (bed.outer() - bed.inner()) / 2;
            double reach = Math.max(0.5, (settings.is(VERTICAL) ? box.height() : box.width()) / 2 - bed.capReach());
            return settings.is(VERTICAL)
                    ? Outline.line(center.x() - side, center.y() + reach, center.x() - side, center.y() - reach)
                    : Outline.line(center.x() - reach, center.y() - side, center.x() + reach, center.y() - side);
        }
        if (this == SQUARE) {
            return Box.around(center, Math.max(0.01, box.size() / 2 - bed.outer() + outward))
                    .outline();
        }
        Outline path = settings.get(OUTLINE);
        Outline fitted = path.transform(Transform.fit(path.bounds(), box.inset(Math.max(bed.outer(), bed.inner()))));
        return outward == 0 ? fitted : fitted.flatten(Raster.TOLERANCE).offset(outward);
    }

    /** The bounds of the arc of a unit circle, with its centre. */
    private Box unitBounds(Settings settings) {
        double from = settings.getOr(START, start);
        double to = from + settings.getOr(SWEEP, sweep);
        OutlineBuilder extremes = Outline.builder().moveTo(0, 0);
        for (double angle = from; angle < to + 90; angle = Math.floor(angle / 90 + 1) * 90) {
            Point point = new Point(0, 0).toward(Math.min(angle, to), 1);
            extremes.lineTo(Math.rint(point.x() * 1e9) / 1e9, Math.rint(point.y() * 1e9) / 1e9);
        }
        return extremes.build().flatten(1).bounds();
    }

    /** A side that the circle itself does not reach is where the arc ends, and its caps need room there. */
    private static double pad(double unitSide, Bed bed) {
        return Math.abs(unitSide) < 1 ? bed.capReach() * (1 - Math.abs(unitSide)) : 0;
    }
}
