package dev.gyre.figure;

import dev.gyre.figure.gauge.Dashes;
import dev.gyre.figure.gauge.GaugeLines;
import dev.gyre.figure.gauge.GaugePainter;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Paint;
import java.util.List;

/**
 * A figure that draws its value as a line along a track.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class StrokedFigure<F extends StrokedFigure<F>> extends LayeredFigure<F> {
    StrokedFigure(FigureKind kind, FigureModel model) {
        super(kind, model);
    }

    /** Sets the width of the value's line. */
    public F thickness(Length thickness) {
        return with(GaugeLines.THICKNESS, thickness);
    }

    /** Sets how the value's line ends. */
    public F cap(Cap cap) {
        return with(GaugeLines.CAP, cap);
    }

    /** Sets the paint of the line under the value; on a pie, of its rim. */
    public F track(Paint paint) {
        return with(GaugePainter.TRACK, paint);
    }

    /** Sets the width of the track. */
    public F trackThickness(Length thickness) {
        return with(GaugeLines.TRACK_THICKNESS, thickness);
    }

    /** Sets where the value's line lies against the track. */
    public F align(Align align) {
        return with(GaugeLines.ALIGN, align);
    }

    /** Sets the gap between the two, for {@link Align#IN} and {@link Align#OUT}. */
    public F offset(Length gap) {
        return with(GaugeLines.OFFSET, gap);
    }

    /** Sets the paint of the area inside the value's line. */
    public F fill(Paint paint) {
        return with(GaugePainter.FILL, paint);
    }

    /** Sets where the paint inside the value's line ends. */
    public F fillEdge(FillEdge edge) {
        return with(GaugePainter.FILL_EDGE, edge);
    }

    /** Sets the paint of the area inside the track. */
    public F trackFill(Paint paint) {
        return with(GaugePainter.TRACK_FILL, paint);
    }

    /** Sets where the paint inside the track ends. */
    public F trackFillEdge(FillEdge edge) {
        return with(GaugePainter.TRACK_FILL_EDGE, edge);
    }

    /** Sets the diameter of a marker on the value's leading end. */
    public F dot(Length diameter) {
        return with(GaugeLines.DOT, diameter);
    }

    /** Sets the paint of the marker. */
    public F dotColor(Paint paint) {
        return with(GaugePainter.DOT_COLOR, paint);
    }

    /** Sets the number of equal dashes that the track is cut into. */
    public F dashes(int count) {
        return with(Dashes.COUNT, count);
    }

    /** Sets a dash's length in dots, or its percent of dash and gap together. */
    public F dashLength(Length length) {
        return with(Dashes.LENGTH, length);
    }

    /** Sets whether the first dash is centred on the start. */
    public F dashCentered(boolean centered) {
        return with(Dashes.CENTERED, centered);
    }

    /** Sets whether dashes and gaps are swapped. */
    public F dashInverted(boolean inverted) {
        return with(Dashes.INVERTED, inverted);
    }

    /** Sets how far into the dashes the track starts. */
    public F dashOffset(Length offset) {
        return with(Dashes.OFFSET, offset);
    }

    /** Sets what the track's length counts as in the distances of its dashes. */
    public F pathLength(double length) {
        return with(Dashes.PATH_LENGTH, length);
    }

    /** Sets the lengths of the track's dashes and gaps in turn, as in SVG. */
    public F dashArray(Length... lengths) {
        return with(Dashes.ARRAY, List.of(lengths));
    }

    /** Sets the paints of a task's passed, failed and skipped steps, which are drawn in a row. */
    public F parts(Paint passed, Paint failed, Paint skipped) {
        return with(GaugePainter.PARTS, List.of(passed, failed, skipped));
    }
}
