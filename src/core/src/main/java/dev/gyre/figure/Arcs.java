package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.List;

/** A loader of stretches that chase each other round a circle or a figure of eight. */
public final class Arcs extends LoopingFigure<Arcs> {
    /** Which edges of stretches of different widths line up. */
    public enum Anchor {
        /** Their inner edges. */
        INNER,
        /** Their middles. */
        CENTER,
        /** Their outer edges. */
        OUTER
    }

    /** How a stretch is drawn. */
    public enum Style {
        /** Solid. */
        FILL,
        /** As its outline. */
        STROKE
    }

    private static final ValueType<Double> STEP = ValueType.share(-1);
    private static final ValueType<Cap> CAPS = ValueType.keyword(Cap.values());

    static final Property<Integer> COUNT =
            Property.of("arcs", ValueType.whole(1, 64), "1", "The number of stretches; the first leads and is on top");
    static final Property<Double> ARC_DELAY =
            Property.of("arc-delay", STEP, "0.1", "The share of a loop by which each follows the one before");
    static final Property<Double> TAIL_DELAY =
            Property.of("tail-delay", ValueType.SHARE, "0.25", "The share of a loop by which a tail follows its head");
    static final Property<Double> ROTATIONS = Property.automatic(
            "rotations", ValueType.number(-1000, 1000), "1; for infinity, 0", "Turns of the whole in each loop");
    static final Property<Length> RADIUS =
            Property.automatic("radius", ValueType.LENGTH, "fits", "Radius of the first stretch's middle");
    static final Property<Double> THICKNESS_STEP =
            Property.of("thickness-step", STEP, "0", "How much narrower each is than the one before; negative grows");
    static final Property<Double> RADIUS_STEP =
            Property.of("radius-step", STEP, "0", "How much further in each is; negative grows");
    static final Property<Anchor> ANCHOR =
            Property.of("anchor", ValueType.keyword(Anchor.values()), "center", "Which of their edges line up");
    static final Property<Cap> CAP = Property.of("cap", CAPS, "round", "How a stretch ends");
    static final Property<Cap> LEAD_CAP = Property.automatic("lead-cap", CAPS, "cap", "How its head ends");
    static final Property<Cap> TAIL_CAP = Property.automatic("tail-cap", CAPS, "cap", "How its tail ends");
    static final Property<Style> STYLE =
            Property.of("style", ValueType.keyword(Style.values()), "fill", "Solid stretches, or their outlines");
    static final Property<Paint> TRACK = Property.automatic(
            "track", ValueType.PAINT, "a thin grey line, in colour", "Paint of the band that the first runs on");
    static final Property<Paint> INNER_BORDER =
            Property.of("inner-border", ValueType.PAINT, "none", "Paint of a line inside that band");
    static final Property<Paint> OUTER_BORDER =
            Property.of("outer-border", ValueType.PAINT, "none", "Paint of a line outside it");
    static final Property<Length> SPREAD = Property.automatic(
            "spread", ValueType.LENGTH, "twice the radius", "How far the two circles' centres lie from the middle");
    static final List<Property<?>> PROPERTIES = List.of(
            COUNT,
            ARC_DELAY,
            TAIL_DELAY,
            ROTATIONS,
            RADIUS,
            THICKNESS_STEP,
            RADIUS_STEP,
            ANCHOR,
            CAP,
            LEAD_CAP,
            TAIL_CAP,
            STYLE,
            TRACK,
            INNER_BORDER,
            OUTER_BORDER);

    private static final double USUAL_OPACITY_STEP = 0.25;

    private final boolean eight;

    Arcs(boolean eight, Settings settings) {
        super(settings, "easeInOutSine");
        this.eight = eight;
    }

    /** Sets the number of stretches. */
    public Arcs arcs(int count) {
        return with(COUNT, count);
    }

    /** Sets the share of a loop by which each stretch follows the one before. */
    public Arcs arcDelay(double share) {
        return with(ARC_DELAY, share);
    }

    /** Sets the share of a loop by which a tail follows its head. */
    public Arcs tailDelay(double share) {
        return with(TAIL_DELAY, share);
    }

    /** Sets the turns of the whole in each loop. */
    public Arcs rotations(double turns) {
        return with(ROTATIONS, turns);
    }

    /** Sets the radius of the first stretch's middle. */
    public Arcs radius(Length radius) {
        return with(RADIUS, radius);
    }

    /** Sets how far the centres of a figure of eight lie from its middle. */
    public Arcs spread(Length distance) {
        return with(SPREAD, distance);
    }

    /** Sets how much narrower each stretch is; negative grows. */
    public Arcs thicknessStep(double share) {
        return with(THICKNESS_STEP, share);
    }

    /** Sets how much further in each stretch is; negative grows. */
    public Arcs radiusStep(double share) {
        return with(RADIUS_STEP, share);
    }

    /** Sets which edges of the stretches line up. */
    public Arcs anchor(Anchor anchor) {
        return with(ANCHOR, anchor);
    }

    /** Sets how a stretch ends. */
    public Arcs cap(Cap cap) {
        return with(CAP, cap);
    }

    /** Sets how a stretch's head ends. */
    public Arcs leadCap(Cap cap) {
        return with(LEAD_CAP, cap);
    }

    /** Sets how a stretch's tail ends. */
    public Arcs tailCap(Cap cap) {
        return with(TAIL_CAP, cap);
    }

    /** Sets whether stretches are solid or outlines. */
    public Arcs style(Style style) {
        return with(STYLE, style);
    }

    /** Sets the paint of the band that the first stretch runs on. */
    public Arcs track(Paint paint) {
        return with(TRACK, paint);
    }

    /** Sets the paint of a line inside that band. */
    public Arcs innerBorder(Paint paint) {
        return with(INNER_BORDER, paint);
    }

    /** Sets the paint of a line outside that band. */
    public Arcs outerBorder(Paint paint) {
        return with(OUTER_BORDER, paint);
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        ArcLayout layout = canvas.recall(this, ArcLayout.class);
        layout = layout != null
                ? layout
                : canvas.remember(this, new ArcLayout(settings, canvas, eight, thickness(canvas)));
        layout.paintTrack(moment);
        double loops = loopsAt(moment);
        double turned = settings.getOr(ROTATIONS, eight ? 0.0 : 1.0) * loops;
        double opacity = canvas.opacity();
        List<Paint> colors = settings.getOr(COLORS, List.of(paint(moment)));
        for (int i = settings.get(COUNT) - 1; i >= 0; i--) {
            double head = rounds(loops - i * settings.get(ARC_DELAY));
            double tail = rounds(loops - i * settings.get(ARC_DELAY) - settings.get(TAIL_DELAY));
            // Each is fainter by a share of the one before, so none of many vanishes.
            canvas.setOpacity(opacity * Math.pow(1 - settings.getOr(OPACITY_STEP, USUAL_OPACITY_STEP), i));
            layout.paintStretch(
                    i,
                    Math.min(head, tail) + turned,
                    Math.abs(head - tail),
                    Settings.paint(colors.get(i % colors.size()), moment, Color.NONE));
        }
        canvas.setOpacity(opacity);
    }

    @Override
    boolean isOfKind(StyledFigure<?> other) {
        return other instanceof Arcs arcs && arcs.eight == eight;
    }

    @Override
    Arcs with(Settings changed) {
        return new Arcs(eight, changed);
    }

    @Override
    double proportion(int rows) {
        return !eight ? 1 : rows > 1 ? 2.75 : 2.5;
    }
}
