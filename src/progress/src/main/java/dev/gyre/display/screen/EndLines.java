package dev.gyre.display.screen;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.terminal.frame.AnsiBuffer;
import dev.gyre.view.live.EndPicture;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** The pending ends as the rows that they leave on a live screen. Drawing them calls no user's code. */
public final class EndLines {
    private final PendingEnds ends;

    /** Takes the queue to draw from. */
    public EndLines(PendingEnds ends) {
        this.ends = ends;
    }

    /** Tells whether an end is waiting to be written. */
    public boolean hasNext() {
        return ends.hasNext();
    }

    /** Takes those that are ready, and draws them for a window of some width. */
    public List<Grid> take(int windowColumns) {
        // The last column stays free: writing in it wraps on some terminals.
        int columns = Math.max(1, windowColumns - 1);
        PendingEnds.Batch batch = ends.take(true);
        List<Grid> lines = new ArrayList<>();
        if (batch.leftOut() > 0) {
            lines.add(wrapped(batch.notice(), columns));
        }
        for (End end : batch.ends()) {
            EndPicture picture = end.picture;
            if (picture != null) {
                lines.add(picture.draw(columns));
            }
        }
        return lines;
    }

    /** Does the same, and returns them as text with its colours. */
    public String takeAsText(int windowColumns, Charset charset) {
        AnsiBuffer text = new AnsiBuffer(charset);
        for (Grid grid : take(windowColumns)) {
            text.lines(grid, "\n");
        }
        return text.text();
    }

    private static Grid wrapped(String ascii, int columns) {
        Grid grid = new Grid(columns, (ascii.length() + columns - 1) / columns);
        Renderer renderer = Renderer.of(Glyphs.ASCII, ColorDepth.NONE);
        for (int row = 0; row < grid.rows(); row++) {
            String part = ascii.substring(row * columns, Math.min(ascii.length(), (row + 1) * columns));
            renderer.write(part, Ink.DEFAULT, grid, 0, row);
        }
        return grid;
    }
}
