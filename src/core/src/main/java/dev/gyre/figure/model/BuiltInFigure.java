package dev.gyre.figure.model;

import dev.gyre.figure.Figure;
import org.jspecify.annotations.Nullable;

/** What every built-in figure extends, so that Gyre's own packages can reach its model and users cannot. */
public abstract class BuiltInFigure {
    private final FigureModel model;

    /** Takes the model that measures and draws the figure. */
    protected BuiltInFigure(FigureModel model) {
        this.model = model;
    }

    /** Returns the model of a built-in figure, or null for a figure of the user's own. */
    public static @Nullable FigureModel modelOf(Figure figure) {
        return figure instanceof BuiltInFigure builtIn ? builtIn.model : null;
    }
}
