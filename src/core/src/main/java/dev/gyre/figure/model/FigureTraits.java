package dev.gyre.figure.model;

import dev.gyre.canvas.raster.Caption;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a display, or a figure round another, what it needs to know about a figure without knowing its class. */
public abstract class FigureTraits {
    /** Set when {@code StyledFigure} initializes, which is before any built-in figure exists. */
    private static volatile @Nullable FigureTraits installed;

    /** Returns the model of a built-in figure, or null. Only the package of the exported figures can reach it. */
    protected abstract @Nullable FigureModel unwrap(Figure figure);

    /** Makes this the way to reach models. */
    public final void install() {
        installed = this;
    }

    /** Returns the model of a built-in figure, or null for a figure of the user's own. */
    public static @Nullable FigureModel modelOf(Figure figure) {
        FigureTraits traits = installed;
        return traits == null ? null : traits.unwrap(figure);
    }

    /** See {@link FigureModel#pictureNumber}. A figure of the user's own is drawn for every frame. */
    public static long pictureNumber(Figure figure, Raster canvas, Moment moment) {
        FigureModel model = modelOf(figure);
        return model == null ? FigureModel.NO_NUMBER : model.pictureNumber(canvas, moment);
    }

    /** Tells whether a display must record the task's samples and timings for a figure. */
    public static boolean usesHistory(Figure figure) {
        FigureModel model = modelOf(figure);
        return model != null && model.usesHistory();
    }

    /** Tells whether a display glides to a figure's settings when it replaces another figure. */
    public static boolean blendsOnChange(Figure figure) {
        FigureModel model = modelOf(figure);
        return model != null && model.blendsOnChange();
    }

    /**
     * Tells whether a figure has just drawn a percent. The built-in figures say so themselves. A figure of the user's
     * own has no way to, so the texts that it wrote decide.
     */
    public static boolean showsPercent(Figure figure, Raster canvas) {
        List<Caption> texts = modelOf(figure) == null ? canvas.captions() : List.of();
        return canvas.showsPercent()
                || (!texts.isEmpty()
                        && texts.stream().anyMatch(each -> each.text().contains("%")));
    }
}
