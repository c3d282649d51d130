package dev.gyre.figure;

import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.property.Settings;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/** An SVG drawing whose shapes draw themselves: a gauge when it has a value, and an animation when it has none. */
public final class Sketch extends StyledFigure<Sketch> {
    /** How the shapes are painted. */
    public enum Mode {
        /** Every outline that shows is traced, that of a filled shape in its fill colour. */
        STROKE,
        /** The outlines are traced, and then the fills fade in, until it is the picture that a browser shows. */
        ORIGINAL
    }

    /** Whether the drawing comes or goes. */
    public enum Direction {
        /** It is drawn. */
        FORWARD,
        /** It is erased. */
        REVERSE
    }

    Sketch(Settings settings) {
        super(FigureKind.DRAWING, new SketchModel(settings));
    }

    /** Sets whether outlines alone are drawn, or then the fills too. */
    public Sketch paint(Mode mode) {
        return with(SketchModel.MODE, mode);
    }

    /** Sets the width of every line, in place of the file's. */
    public Sketch thickness(Length thickness) {
        return with(SketchModel.THICKNESS, thickness);
    }

    /** Sets the pace of each shape on its own. */
    public Sketch easing(Easing easing) {
        return with(SketchModel.EASING, easing);
    }

    /** Sets the paint of what is still to be drawn. {@code Color.NONE} hides it. */
    public Sketch underlay(Paint paint) {
        return with(SketchModel.UNDERLAY, paint);
    }

    /** Sets one paint in place of all the drawing's colours. Gaps then show the edges between them. */
    public Sketch tint(Paint paint) {
        return with(SketchModel.TINT, paint);
    }

    /** Sets whether the empty margins of the page are cut off. By default they are for a small logo on a large page. */
    public Sketch crop(boolean crop) {
        return with(SketchModel.CROP, crop);
    }

    /** Sets whether the drawing is drawn or erased. */
    public Sketch direction(Direction direction) {
        return with(SketchModel.DIRECTION, direction);
    }

    /** Sets when each shape is drawn. */
    public Sketch schedule(Schedule schedule) {
        return with(SketchModel.SCHEDULE, schedule);
    }

    /** Sets the time for the whole drawing. */
    public Sketch duration(Duration duration) {
        return with(SketchModel.DURATION, duration);
    }

    /** Sets the time between the shapes' starts. */
    public Sketch stagger(Duration apart) {
        return with(SketchModel.STAGGER, apart);
    }

    /** Sets what chooses the order of {@link Schedule#RANDOM}. */
    public Sketch seed(int seed) {
        return with(SketchModel.SEED, seed);
    }

    /** Sets the part of each shape that shows at first. */
    public Sketch startRange(Place from, Place to) {
        return with(SketchModel.START_RANGE, List.of(from, to));
    }

    /** Sets the part of each shape that shows at last. */
    public Sketch range(Place from, Place to) {
        return with(SketchModel.RANGE, List.of(from, to));
    }

    @Override
    public Duration playTime() {
        return settings.get(SketchModel.DURATION);
    }

    @Override
    public Moment played(long iteration, double share) {
        return Moment.of(Double.NaN).at(share * settings.seconds(SketchModel.DURATION));
    }
}
