package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;

/** What an ended task leaves on the screen. Drawing it calls no user's code, so any thread may do that. */
public interface EndPicture {
    /** Returns the cells for a window of some width. */
    Grid draw(int columns);
}
