package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.util.List;
import java.util.function.Function;

/**
 * A built-in figure, with the properties that all of them take. Every method returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value that is out of range.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class StyledFigure<F extends StyledFigure<F>> implements Figure {
    static final Property<Integer> ROWS = Property.of("rows", ValueType.whole(1, 500), "3", "Height in cells");
    static final Property<Integer> COLUMNS =
            Property.automatic("columns", ValueType.whole(1, 2000), "fits the shape", "Width in cells");
    static final Property<Paint> COLOR =
            Property.automatic("color", ValueType.PAINT, "ansi-cyan; by status, red or yellow", "Paint of the value");
    static final List<Property<?>> PROPERTIES = List.of(ROWS, COLUMNS, COLOR);

    final Settings settings;

    StyledFigure(Settings settings) {
        this.settings = settings;
    }

    abstract F with(Settings changed);

    /** The width over the height that the shape asks for. */
    abstract double proportion(int rows);

    final <T> F with(Property<T> property, T value) {
        return with(settings.with(property, value));
    }

    /** Sets the height in cells. */
    public F rows(int rows) {
        return with(ROWS, rows);
    }

    @Override
    public int rows() {
        return settings.get(ROWS);
    }

    /** Sets the width in cells, which otherwise fits the shape. */
    public F columns(int columns) {
        return with(COLUMNS, columns);
    }

    @Override
    public int columns(int rows, double dotAspect) {
        long fitting = Math.round(Canvas.squareColumns(rows, dotAspect) * proportion(rows));
        return settings.getOr(COLUMNS, (int) Numbers.clamp((double) fitting, 1, 2000));
    }

    /** Sets the paint of the value. */
    public F color(Paint paint) {
        return with(COLOR, paint);
    }

    /** Sets the paint of the value for each moment. */
    public F color(Function<Moment, ? extends Paint> paint) {
        return with(settings.withFunction(COLOR, paint));
    }

    /** The paint of the value: the one that is set, else the terminal's own colour for the status. */
    final Paint paint(Moment moment) {
        Color byStatus = switch (moment.status()) {
            case FAILED -> Color.ANSI_RED;
            case WARNED, PAUSED -> Color.ANSI_YELLOW;
            case DONE -> settings.get(IconContent.ICON) == Icon.STATUS ? Color.ANSI_GREEN : Color.ANSI_CYAN;
            default -> Color.ANSI_CYAN;
        };
        return settings.getOr(COLOR, moment, byStatus);
    }
}
