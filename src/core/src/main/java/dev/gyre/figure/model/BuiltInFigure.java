package dev.gyre.figure.model;

/** What every built-in figure extends, so that Gyre's own packages can reach its model by {@link FigureModel#of}, and users cannot. */
public abstract class BuiltInFigure {
    final FigureModel model;

    /** Takes the model that measures and draws the figure. */
    protected BuiltInFigure(FigureModel model) {
        this.model = model;
    }
}
