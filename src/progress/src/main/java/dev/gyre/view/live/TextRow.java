package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Graphemes;
import java.util.ArrayList;
import java.util.List;

/** A row of text that gives way to a narrow window: facts drop whole, the lowest priority first, and words are cut. */
final class TextRow {
    /** A label or message is cut no shorter than this while there is still a fact to drop. */
    private static final int SHORTEST_CUT = 12;

    private final Renderer renderer;
    private final Graphemes graphemes;
    private final LiveStyle style;
    private final List<Part> parts = new ArrayList<>();

    private static final class Part {
        final String before;
        final String text;
        final int ink;
        final int priority;
        final boolean cuttable;
        int width;

        Part(String before, String text, int ink, int priority, boolean cuttable) {
            this.before = before;
            this.text = text;
            this.ink = ink;
            this.priority = priority;
            this.cuttable = cuttable;
        }
    }

    TextRow(Renderer renderer, LiveStyle style) {
        this.renderer = renderer;
        graphemes = new Graphemes(renderer.surface().characterWidth());
        this.style = style;
    }

    /** Adds text that is shown whole or not at all, unless it is empty. {@code before} separates it from the part before. */
    TextRow fact(String before, String text, int ink, int priority) {
        return add(before, style.local(text), ink, priority, false);
    }

    /** Adds text that may be cut. */
    TextRow words(String before, String text, int ink, int priority) {
        return add(before, text, ink, priority, true);
    }

    int width(String text) {
        return graphemes.width(text);
    }

    /** Writes the row into at most {@code room} cells, empties it for the next, and returns the column after it. */
    int write(Grid grid, int column, int row, int room) {
        fit(room);
        int at = column;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (at > column) {
                at = renderer.write(part.before, Ink.FAINT, grid, at, row);
            }
            at = renderer.write(
                    part.cuttable ? graphemes.cut(part.text, part.width, style.ellipsis()) : part.text,
                    part.ink,
                    grid,
                    at,
                    row);
        }
        parts.clear();
        return at;
    }

    private TextRow add(String before, String text, int ink, int priority, boolean cuttable) {
        if (!text.isEmpty()) {
            parts.add(new Part(before, text, ink, priority, cuttable));
        }
        return this;
    }

    private void fit(int room) {
        while (!parts.isEmpty()) {
            int excess = -parts.get(0).before.length() - room;
            Part least = parts.get(0);
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                part.width = graphemes.width(part.text);
                excess += part.before.length() + part.width;
                if (part.priority <= least.priority) {
                    least = part;
                }
            }
            int shortest = parts.size() == 1 ? 1 : SHORTEST_CUT;
            // Later words are cut first: the message before the label.
            for (int i = parts.size() - 1; i >= 0 && excess > 0; i--) {
                Part part = parts.get(i);
                int cut = part.cuttable ? Math.min(excess, Math.max(0, part.width - shortest)) : 0;
                part.width -= cut;
                excess -= cut;
                if (part.cuttable && part == least) {
                    break;
                }
            }
            if (excess <= 0) {
                return;
            }
            parts.remove(least);
        }
    }
}
