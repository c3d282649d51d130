package dev.gyre.figure;

import dev.gyre.figure.loader.ArcsModel;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Paint;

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

    Arcs(FigureKind kind, Settings settings) {
        super(kind, new ArcsModel(kind == FigureKind.INFINITY, settings));
    }

    /** Sets the number of stretches. */
    public Arcs arcs(int count) {
        return with(ArcsModel.COUNT, count);
    }

    /** Sets the share of a loop by which each stretch follows the one before. */
    public Arcs arcDelay(double share) {
        return with(ArcsModel.ARC_DELAY, share);
    }

    /** Sets the share of a loop by which a tail follows its head. */
    public Arcs tailDelay(double share) {
        return with(ArcsModel.TAIL_DELAY, share);
    }

    /** Sets the turns of the whole in each loop. */
    public Arcs rotations(double turns) {
        return with(ArcsModel.ROTATIONS, turns);
    }

    /** Sets the radius of the first stretch's middle. */
    public Arcs radius(Length radius) {
        return with(ArcsModel.RADIUS, radius);
    }

    /** Sets how far the centres of a figure of eight lie from its middle. */
    public Arcs spread(Length distance) {
        return with(ArcsModel.SPREAD, distance);
    }

    /** Sets how much narrower each stretch is; negative grows. */
    public Arcs thicknessStep(double share) {
        return with(ArcsModel.THICKNESS_STEP, share);
    }

    /** Sets how much further in each stretch is; negative grows. */
    public Arcs radiusStep(double share) {
        return with(ArcsModel.RADIUS_STEP, share);
    }

    /** Sets which edges of the stretches line up. */
    public Arcs anchor(Anchor anchor) {
        return with(ArcsModel.ANCHOR, anchor);
    }

    /** Sets how a stretch ends. */
    public Arcs cap(Cap cap) {
        return with(ArcsModel.CAP, cap);
    }

    /** Sets how a stretch's head ends. */
    public Arcs leadCap(Cap cap) {
        return with(ArcsModel.LEAD_CAP, cap);
    }

    /** Sets how a stretch's tail ends. */
    public Arcs tailCap(Cap cap) {
        return with(ArcsModel.TAIL_CAP, cap);
    }

    /** Sets whether stretches are solid or outlines. */
    public Arcs style(Style style) {
        return with(ArcsModel.STYLE, style);
    }

    /** Sets the paint of the band that the first stretch runs on. */
    public Arcs track(Paint paint) {
        return with(ArcsModel.TRACK, paint);
    }

    /** Sets the paint of a line inside that band. */
    public Arcs innerBorder(Paint paint) {
        return with(ArcsModel.INNER_BORDER, paint);
    }

    /** Sets the paint of a line outside that band. */
    public Arcs outerBorder(Paint paint) {
        return with(ArcsModel.OUTER_BORDER, paint);
    }
}
