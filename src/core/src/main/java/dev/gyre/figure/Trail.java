package dev.gyre.figure;

import dev.gyre.figure.loader.TrailModel;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Outline;
import java.util.List;

/** A loader of marks along an outline, from transparent at the tail to solid at the head. */
public final class Trail extends LoopingFigure<Trail> {
    /** The built-in marks. */
    public enum Shape {
        /** A square. */
        SQUARE,
        /** A disc. */
        CIRCLE,
        /** A line from the mark before. */
        LINE
    }

    /** Ready-made trails. Properties that are set beat the preset's. */
    public enum Preset {
        /** Squares round a square. */
        SQUARE,
        /** A line round a triangle. */
        TRIANGLE,
        /** Discs that swell toward the head. */
        ORBIT,
        /** Spokes round a hub. */
        SPOKES,
        /** A line through the colours of the rainbow. */
        RAINBOW,
        /** Discs that swing to and fro. */
        PENDULUM
    }

    /** What was set, without what the preset adds. */
    private final Settings given;

    Trail(Settings given) {
        super(FigureKind.TRAIL, new TrailModel(given));
        this.given = given;
    }

    /** Sets the outline, of which each line, curve or arc is a piece. */
    public Trail outline(Outline outline) {
        return with(TrailModel.OUTLINE, outline);
    }

    /** Sets the distance between marks, as a share of each piece. */
    public Trail spacing(double share) {
        return with(TrailModel.SPACING, share);
    }

    /** Sets the trail's share of the whole. */
    public Trail length(double share) {
        return with(TrailModel.LENGTH, share);
    }

    /** Sets the marks advanced every 1/25 second, in place of the cycle. */
    public Trail steps(double marks) {
        return with(TrailModel.STEPS, marks);
    }

    /** Sets what is drawn at each point. */
    public Trail mark(Shape shape) {
        return with(TrailModel.MARK, shape);
    }

    /** Sets a mark of your own. */
    public Trail mark(Mark mark) {
        return with(TrailModel.OWN_MARK, mark);
    }

    /** Sets a ready-made trail. */
    public Trail preset(Preset preset) {
        return with(TrailModel.PRESET, preset);
    }

    /** Sets the outline as pieces, such as {@link Outline#line} and {@link Outline#arc}, each with its own marks. */
    public Trail pieces(List<Outline> pieces) {
        return with(TrailModel.PIECES, List.copyOf(pieces));
    }

    @Override
    Trail with(Settings changed) {
        return new Trail(changed.changesFrom(settings).inheriting(given));
    }
}
