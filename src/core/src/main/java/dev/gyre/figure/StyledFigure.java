package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.figure.content.TextValues;
import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.model.BuiltInFigure;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.Settings;
import dev.gyre.paint.Paint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A built-in figure, with the properties that all of them take. Every setter returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value that is out of range.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class StyledFigure<F extends StyledFigure<F>> extends BuiltInFigure implements Figure {
    private final FigureKind kind;
    final FigureModel model;
    final Settings settings;

    StyledFigure(FigureKind kind, FigureModel model) {
        super(model);
        this.kind = kind;
        this.model = model;
        settings = model.settings;
    }

    /** Returns a figure of the same kind with other settings. The cast is safe because a kind makes one class. */
    @SuppressWarnings("unchecked")
    F with(Settings changed) {
        return (F) kind.create(changed);
    }

    final <T> F with(Key<T> key, T value) {
        return with(settings.with(key, value));
    }

    /** Sets the height in cells. */
    public F rows(int rows) {
        return with(FigureModel.ROWS, rows);
    }

    @Override
    public int rows() {
        return settings.get(FigureModel.ROWS);
    }

    /** Sets the width in cells, which otherwise fits the shape. */
    public F columns(int columns) {
        return with(FigureModel.COLUMNS, columns);
    }

    @Override
    public int columns(int rows, double dotAspect) {
        return model.columns(rows, dotAspect);
    }

    /** Sets the paint of the value. */
    public F color(Paint paint) {
        return with(FigureModel.COLOR, paint);
    }

    /** Sets the paint of the value for each moment. */
    public F color(Function<Moment, ? extends Paint> paint) {
        return color(Figures.varyingPaint(paint));
    }

    /** Sets the opacity of the whole figure, 0..1. */
    public F opacity(double opacity) {
        return with(FigureModel.OPACITY, opacity);
    }

    /** Sets the paint behind the figure and its padding. */
    public F background(Paint paint) {
        return with(FigureModel.BACKGROUND, paint);
    }

    /** Sets the space outside the background: one to four lengths, in CSS order. */
    public F margin(Length... sides) {
        return with(FigureModel.MARGIN, List.of(sides));
    }

    /** Sets the space inside the background: one to four lengths, in CSS order. */
    public F padding(Length... sides) {
        return with(FigureModel.PADDING, List.of(sides));
    }

    /** Sets what plain and accessible output say in place of the picture. */
    public F title(Text title) {
        return with(FigureModel.TITLE, title);
    }

    /** Sets a longer text that follows the title. */
    public F description(Text description) {
        return with(FigureModel.DESCRIPTION, description);
    }

    @Override
    public final String describe(Moment moment) {
        TextValues values = new TextValues(settings, moment);
        String title = values.fill(settings.getOr(FigureModel.TITLE, Text.NONE));
        String description = values.fill(settings.getOr(FigureModel.DESCRIPTION, Text.NONE));
        return title.isEmpty() || description.isEmpty() ? title.concat(description) : title + " - " + description;
    }

    /**
     * Tells whether a property, named as in the notation, has been set.
     *
     * @deprecated This is a detail of the {@code gyre} command. Keep track of what you set.
     */
    @Deprecated
    public final boolean isSet(String property) {
        return settings.has(property);
    }

    /** Returns a line for each image file that is not drawn in full, and for each key that has no effect on this figure. */
    public final List<String> warnings() {
        List<String> warnings = fileWarnings();
        if (!settings.values().isEmpty()) {
            warnings.addAll(model.unusedKeys());
        }
        return warnings;
    }

    private List<String> fileWarnings() {
        List<String> warnings = new ArrayList<>();
        for (Object value : settings.values()) {
            if (value instanceof Image image && !image.warning().isEmpty()) {
                warnings.add(image.warning());
            } else if (value instanceof StyledFigure<?> inner) {
                warnings.addAll(inner.fileWarnings());
            }
        }
        return warnings;
    }

    /**
     * Returns the image files that this figure was read from.
     *
     * @deprecated This is a detail of the {@code gyre} command. Keep the paths that you read.
     */
    @Deprecated
    public final List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Object value : settings.values()) {
            if (value instanceof Image image && image.file != null) {
                files.add(image.file);
            } else if (value instanceof StyledFigure<?> inner) {
                files.addAll(inner.files());
            }
        }
        return files;
    }

    /**
     * Returns how many figures lie inside this one, each of which shows a subtask.
     *
     * @deprecated This is a detail of Gyre's displays, which give subtasks to inner figures by themselves.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // A gauge overrides it.
    public int innerCount() {
        return 0;
    }

    /**
     * Returns this figure a share of the way from an earlier one. If that is of the same kind, its lengths, angles and
     * colours blend into these.
     *
     * @deprecated This is a detail of Gyre's displays. {@code Task.figure} glides to a new figure by itself.
     */
    @Deprecated
    public final Figure blendedFrom(Figure earlier, double share) {
        return share < 1 && earlier instanceof StyledFigure<?> other && kind == other.kind
                ? with(settings.blendedFrom(other.settings, share))
                : this;
    }

    @Override
    public final void draw(Canvas canvas, Moment moment) {
        model.draw(canvas, moment);
    }

    @Override
    public final boolean isMoving(Moment moment) {
        return model.isMoving(moment);
    }
}
