package dev.gyre.view.live;

import dev.gyre.figure.Figure;

/** A figure that is shown by itself, with no text beside it, and stays as it ended. */
public interface Played extends Figure {
    /** Returns the figure that it shows now. */
    Figure figure();
}
