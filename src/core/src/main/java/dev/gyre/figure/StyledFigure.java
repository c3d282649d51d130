package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A built-in figure, with the properties that all of them take. Every setter returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value that is out of range.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class StyledFigure<F extends StyledFigure<F>> implements Figure {
    private static final int MOST_COLUMNS = 2000;

    static final Property<Integer> ROWS = Property.of("rows", ValueType.whole(1, 500), "3", "Height in cells");
    static final Property<Integer> COLUMNS =
            Property.automatic("columns", ValueType.whole(1, MOST_COLUMNS), "fits the shape", "Width in cells");
    static final Property<Paint> COLOR =
            Property.automatic("color", ValueType.PAINT, "ansi-cyan; by status, red or yellow", "Paint of the value");
    static final Property<Double> OPACITY = Property.of("opacity", ValueType.SHARE, "1", "Opacity of the whole figure");
    static final Property<Paint> BACKGROUND =
            Property.of("background", ValueType.PAINT, "none", "Paint behind the figure and its padding");
    static final Property<List<Length>> MARGIN = Property.of(
            "margin", ValueType.list(ValueType.LENGTH, 1, 4), "0", "Space outside the background, in CSS order");
    static final Property<List<Length>> PADDING = Property.of(
            "padding", ValueType.list(ValueType.LENGTH, 1, 4), "0", "Space inside the background, in CSS order");
    static final Property<Text> TITLE = Property.automatic(
            "title", ValueType.TEMPLATE, "none", "What plain and accessible output say in place of the picture");
    static final List<Property<?>> PROPERTIES =
            List.of(ROWS, COLUMNS, COLOR, OPACITY, BACKGROUND, MARGIN, PADDING, TITLE);

    final Settings settings;

    /** Every frame asks for the width, and a path's takes a pass over all its pieces. */
    private volatile @Nullable Width lastWidth;

    private record Width(int rows, double dotAspect, int columns) {}

    StyledFigure(Settings settings) {
        this.settings = settings;
    }

    abstract F with(Settings changed);

    /** The width over the height that the shape asks for. */
    abstract double proportion(int rows);

    /** Draws in the canvas's box, which lies inside the padding; {@code padded} lies round it. */
    abstract void drawInside(Raster canvas, Moment moment, Box padded);

    /** Tells whether time alone changes the picture, apart from functions of the moment. */
    abstract boolean moves(Moment moment);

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
        Width known = lastWidth;
        if (known == null || known.rows() != rows || known.dotAspect() != dotAspect) {
            known = new Width(rows, dotAspect, measure(rows, dotAspect));
            lastWidth = known;
        }
        return known.columns();
    }

    private int measure(int rows, double dotAspect) {
        double height = 2.0 * Raster.squareColumns(rows, dotAspect);
        Box roomy = new Box(0, 0, 1e6, height);
        Box inside = inset(inset(roomy, MARGIN, height), PADDING, height);
        double width = inside.height() * proportion(rows) + roomy.width() - inside.width();
        return settings.getOr(COLUMNS, (int) Numbers.clamp(Math.rint(width / 2 + 0.01), 1, MOST_COLUMNS));
    }

    /** Sets the paint of the value. */
    public F color(Paint paint) {
        return with(COLOR, paint);
    }

    /** Sets the paint of the value for each moment. */
    public F color(Function<Moment, ? extends Paint> paint) {
        return color(Figures.varyingPaint(paint));
    }

    /** Sets the opacity of the whole figure, 0..1. */
    public F opacity(double opacity) {
        return with(OPACITY, opacity);
    }

    /** Sets the paint behind the figure and its padding. */
    public F background(Paint paint) {
        return with(BACKGROUND, paint);
    }

    /** Sets the space outside the background: one to four lengths, in CSS order. */
    public F margin(Length... sides) {
        return with(MARGIN, List.of(sides));
    }

    /** Sets the space inside the background: one to four lengths, in CSS order. */
    public F padding(Length... sides) {
        return with(PADDING, List.of(sides));
    }

    /** Sets what plain and accessible output say in place of the picture. */
    public F title(Text title) {
        return with(TITLE, title);
    }

    @Override
    public final String describe(Moment moment) {
        return new Reading(settings, moment).fill(settings.getOr(TITLE, Text.NONE));
    }

    /** Tells whether a property, named as in the notation, has been set. */
    public final boolean isSet(String property) {
        return settings.has(property);
    }

    /** Returns one line for each kind of thing in this figure's SVG files that is skipped. */
    public final List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Picture picture : pictures()) {
            if (picture instanceof DrawingPicture svg && !svg.drawing.warnings().isEmpty()) {
                warnings.add((svg.file == null ? "" : svg.file + ": ") + String.join("; ", svg.drawing.warnings()));
            }
        }
        return warnings;
    }

    /** Returns the SVG files that this figure was read from. */
    public final List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Picture picture : pictures()) {
            if (picture instanceof DrawingPicture svg && svg.file != null) {
                files.add(svg.file);
            }
        }
        return files;
    }

    /** Returns how many figures lie inside this one, each of which shows a subtask. */
    public int innerCount() {
        return 0;
    }

    /**
     * Returns this figure a share of the way from an earlier one. If that is of the same kind, its lengths, angles and
     * colours blend into these.
     */
    public final Figure blendedFrom(Figure earlier, double share) {
        return share < 1 && earlier instanceof StyledFigure<?> other && isOfKind(other)
                ? with(settings.from(other.settings, share))
                : this;
    }

    @Override
    public final void draw(Canvas canvas, Moment moment) {
        Box whole = canvas.box();
        double opacity = canvas.opacity();
        Box padded = inset(whole, MARGIN, whole.size());
        Box inside = inset(padded, PADDING, whole.size());
        canvas.setOpacity(opacity * settings.get(OPACITY));
        if (settings.has(BACKGROUND)) {
            Layers.paintGround((Raster) canvas, padded, settings.paint(BACKGROUND, moment), moment);
        }
        if (inside.size() >= 1) {
            canvas.setBox(inside);
            drawInside((Raster) canvas, moment, padded);
        }
        canvas.setBox(whole);
        canvas.setOpacity(opacity);
    }

    @Override
    public final boolean isMoving(Moment moment) {
        return !moment.isStill() && (moves(moment) || (!moment.status().hasEnded() && settings.varies()));
    }

    boolean isOfKind(StyledFigure<?> other) {
        return getClass() == other.getClass();
    }

    /** The paint of the value: the one that is set, else the terminal's own colour for the status. */
    final Paint paint(Moment moment) {
        return settings.paint(COLOR, moment, statusColor(moment.status()));
    }

    Color statusColor(Status status) {
        return switch (status) {
            case FAILED -> Color.ANSI_RED;
            case WARNED, PAUSED -> Color.ANSI_YELLOW;
            default -> Color.ANSI_CYAN;
        };
    }

    private List<Picture> pictures() {
        List<Picture> pictures = new ArrayList<>();
        for (Object value : settings.values()) {
            if (value instanceof Picture picture) {
                pictures.add(picture);
            } else if (value instanceof StyledFigure<?> inner) {
                pictures.addAll(inner.pictures());
            }
        }
        return pictures;
    }

    /** Sides are rounded to whole dots, so that what lies inside stays crisp. */
    private Box inset(Box box, Property<List<Length>> property, double size) {
        if (!settings.has(property)) {
            return box;
        }
        List<Length> sides = settings.get(property);
        double top = Math.rint(sides.get(0).toDots(size));
        double right = sides.size() > 1 ? Math.rint(sides.get(1).toDots(size)) : top;
        double bottom = sides.size() > 2 ? Math.rint(sides.get(2).toDots(size)) : top;
        double left = sides.size() > 3 ? Math.rint(sides.get(3).toDots(size)) : right;
        return new Box(
                box.x() + left,
                box.y() + top,
                Math.max(0, box.width() - left - right),
                Math.max(0, box.height() - top - bottom));
    }
}
