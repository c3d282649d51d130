package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.syntax.Numbers;

/** The outline that a gauge runs along. The kinds of gauge differ in nothing else. */
public enum GaugeShape {
    RING(0, 360),
    PIE(0, 360),
    BAR(0, 360),
    SEMICIRCLE(-90, 180),
    ARCH(-135, 270),
    SQUARE(0, 360),
    PATH(0, 360);

    public static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup PATH_KEYS = new KeyGroup();
    private static final KeyGroup BAR_KEYS = new KeyGroup();
    public static final Key<Outline> OUTLINE =
            PATH_KEYS.automatic("d", ValueType.OUTLINE, "required", "The outline, fitted to the box");
    public static final Key<Boolean> VERTICAL = BAR_KEYS.flag("vertical", "The bar fills upwards");
    public static final Key<Double> START = KEYS.automatic(
            "start",
            ValueType.ANGLE,
            "the shape's own",
            "Start angle; on a square or a closed path, 360 is once round");
    public static final Key<Double> SWEEP = KEYS.automatic(
            "sweep", ValueType.SWEEP, "the shape's own", "Extent; on a bar, square or path, 360 is all of it");
    public static final Key<Boolean> REVERSE = KEYS.flag("reverse", "The gauge fills from the other end");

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
    record LineBounds(Box box, double outer, double inner, double capReach) {}

    GaugeShape(double start, double sweep) {
        this.start = start;
        this.sweep = sweep;
    }

    /** Returns the keys that only this shape takes. */
    KeyGroup ownKeys() {
        return this == PATH ? PATH_KEYS : this == BAR ? BAR_KEYS : new KeyGroup();
    }

    void validate(Settings settings) {
        if (this == PATH && !settings.has(OUTLINE)) {
            throw new IllegalArgumentException("path needs an outline, such as d=\"M0 0 L10 10\"");
        }
        if (this == PATH && settings.get(OUTLINE).length() == 0) {
            throw new IllegalArgumentException("d takes SVG path data, but this path has no length");
        }
    }

    boolean isOpenArc() {
        return this == SEMICIRCLE || this == ARCH;
    }

    boolean isCircular() {
        return this != BAR && this != SQUARE && this != PATH;
    }

    /** Returns the width over the height of the box that suits the shape. */
    double proportion(Settings settings, int rows) {
        if (this == BAR) {
            return settings.is(VERTICAL) ? Math.max(1.0 / rows, 0.25) : Math.max(4, 12.0 / rows);
        }
        return this == PATH
                ? proportionOf(settings.get(OUTLINE).bounds())
                : isOpenArc() ? proportionOf(unitBounds(settings)) : 1;
    }

    /** Returns the width over the height of some bounds, within the limits for a path. */
    public static double proportionOf(Box bounds) {
        return bounds.size() > 0 || bounds.width() > 0
                ? Numbers.clamp(bounds.width() / bounds.height(), 1 / MOST_PROPORTION, MOST_PROPORTION)
                : 1 / MOST_PROPORTION;
    }

    /** Returns the default width of the value's line in a box, in dots. */
    public double thickness(Settings settings, Box box, double grain) {
        double size = isCircular() ? 2 * radius(settings, new LineBounds(box, 0, 0, 0)) : box.size();
        if (this == BAR) {
            return settings.is(VERTICAL) ? size : Math.min(size, 4 * Math.max(1, Math.rint(size / 20)));
        }
        double samples = size <= 4 ? 1 : Math.rint(Math.max(2, 1.01 + size / (grain > 1.5 ? 10 : 12)) / grain);
        return this == PIE ? size / 2 : grain * samples;
    }

    /** Returns the width of the widest line that fits in a box. */
    double thickest(Settings settings, Box box) {
        return isCircular()
                ? radius(settings, new LineBounds(box, 0, 0, 0))
                : this == BAR ? box.size() : box.size() / 2;
    }

    /** Returns the centre of a circular gauge's circle, or of any other gauge's box. */
    Point center(Settings settings, LineBounds bounds) {
        Point middle = bounds.box().center();
        if (!isOpenArc()) {
            return middle;
        }
        Box unit = unitBounds(settings);
        double radius = radius(settings, bounds);
        double shiftX = (capSpace(unit.x(), bounds) - capSpace(unit.x() + unit.width(), bounds)) / 2;
        double shiftY = (capSpace(unit.y(), bounds) - capSpace(unit.y() + unit.height(), bounds)) / 2;
        return new Point(
                middle.x() - radius * unit.center().x() + shiftX,
                middle.y() - radius * unit.center().y() + shiftY);
    }

    /** Returns the outer radius of a circular gauge. */
    double radius(Settings settings, LineBounds bounds) {
        if (!isOpenArc()) {
            return bounds.box().size() / 2;
        }
        Box unit = unitBounds(settings);
        double across = (bounds.box().width() - capSpace(unit.x(), bounds) - capSpace(unit.x() + unit.width(), bounds))
                / unit.width();
        double down = (bounds.box().height() - capSpace(unit.y(), bounds) - capSpace(unit.y() + unit.height(), bounds))
                / unit.height();
        return Math.max(0.5, Math.min(across, down));
    }

    /** Returns the line that lies {@code outward} of the track's middle, from the gauge's start to its end. */
    Outline outline(Settings settings, LineBounds bounds, double outward) {
        double from = settings.getOr(START, start);
        double extent = settings.getOr(SWEEP, sweep);
        boolean reverse = settings.is(REVERSE);
        if (isCircular()) {
            double radius = Math.max(0.01, radius(settings, bounds) - bounds.outer() + outward);
            // A ring turns the other way from its start; an open arc keeps its place and swaps its ends.
            double first = reverse && this != RING && this != PIE ? from + extent : from;
            return Outline.arc(center(settings, bounds), radius, first, reverse ? -extent : extent);
        }
        Outline path = fullOutline(settings, bounds, outward);
        double startShare = from / 360 - Math.floor(from / 360);
        if (startShare > 0 && path.flatten(Raster.TOLERANCE).isLoop()) {
            OutlineBuilder turned = Outline.builder().append(path.trim(startShare, 1));
            path = turned.append(path.trim(0, startShare)).close().build();
        }
        if (reverse) {
            path = path.reverse();
        }
        return extent < 360 ? path.trim(0, extent / 360) : path;
    }

    private Outline fullOutline(Settings settings, LineBounds bounds, double outward) {
        Box box = bounds.box();
        Point center = box.center();
        if (this == BAR) {
            double side = outward - (bounds.outer() - bounds.inner()) / 2;
            double reach = Math.max(0.5, (settings.is(VERTICAL) ? box.height() : box.width()) / 2 - bounds.capReach());
            return settings.is(VERTICAL)
                    ? Outline.line(center.x() - side, center.y() + reach, center.x() - side, center.y() - reach)
                    : Outline.line(center.x() - reach, center.y() - side, center.x() + reach, center.y() - side);
        }
        if (this == SQUARE) {
            return Box.around(center, Math.max(0.01, box.size() / 2 - bounds.outer() + outward))
                    .outline();
        }
        Outline given = settings.get(OUTLINE);
        Outline fitted =
                given.transform(Transform.fit(given.bounds(), box.inset(Math.max(bounds.outer(), bounds.inner()))));
        return outward == 0 ? fitted : fitted.flatten(Raster.TOLERANCE).offset(outward);
    }

    /** Returns the bounds of the same arc on a unit circle, including the centre. */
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

    /** Returns the space that caps need on one side. They need it only where the arc ends short of the full circle. */
    private static double capSpace(double unitSide, LineBounds bounds) {
        return Math.abs(unitSide) < 1 ? bounds.capReach() * (1 - Math.abs(unitSide)) : 0;
    }
}
