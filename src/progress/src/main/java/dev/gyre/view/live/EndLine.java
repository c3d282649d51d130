package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Graphemes;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.text.Phrases;
import dev.gyre.view.text.ScreenPhrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The line that an ended task leaves, for a window of a given width. It is never redrawn, so it wraps and nothing of it is
 * cut. It calls no user's code, so any thread may draw it.
 */
public final class EndLine implements IntFunction<Grid> {
    /** Further rows start under the label, unless the window is narrower than this. */
    private static final int NARROWEST_FOR_INDENT = 12;

    private final TaskSnapshot task;
    private final String name;
    private final Renderer renderer;
    private final LiveStyle look;

    private record Piece(String text, int ink, int column, int row) {}

    /** Makes the line of a task. A subtask is named by its path. */
    public EndLine(TaskSnapshot task, boolean isSubtask, Renderer renderer, LiveStyle look) {
        this.task = task;
        this.renderer = renderer;
        this.look = look;
        name = isSubtask ? task.path() : task.label();
    }

    @Override
    public Grid apply(int columns) {
        return below(0, columns);
    }

    /** Returns a grid that has the line under some empty rows. */
    Grid below(int rows, int columns) {
        Paragraph text = new Paragraph(new Graphemes(renderer.surface().characterWidth()), columns);
        text.add("", look.mark(task.status()), LiveStyle.ink(task.status()));
        text.add(" ", name, Ink.BOLD);
        text.add(name.isEmpty() ? " " : "  ", ScreenPhrases.outcome(task), Ink.DEFAULT);
        text.add(look.separator(), Phrases.counts(task), LiveStyle.countsInk(task));
        text.add(look.separator(), task.message(), task.status() == Status.STOPPED ? Ink.FAINT : Ink.DEFAULT);
        Grid grid = new Grid(columns, rows + text.row + 1);
        for (Piece piece : text.pieces) {
            renderer.write(piece.text(), piece.ink(), grid, piece.column(), rows + piece.row());
        }
        return grid;
    }

    /** Breaks phrases into rows: between two phrases if possible, or else at a space, or else anywhere. */
    private static final class Paragraph {
        final List<Piece> pieces = new ArrayList<>();
        int row;

        private final Graphemes graphemes;
        private final int columns;
        private final int indent;
        private int column;

        Paragraph(Graphemes graphemes, int columns) {
            this.graphemes = graphemes;
            this.columns = columns;
            indent = columns < NARROWEST_FOR_INDENT ? 0 : 2;
        }

        void add(String separator, String phrase, int ink) {
            if (phrase.isEmpty()) {
                return;
            }
            int start = column + separator.length();
            if (start > indent && column > 0 && start + graphemes.width(phrase) > columns) {
                nextRow();
            } else {
                put(separator, Ink.FAINT);
            }
            for (int from = 0; from < phrase.length(); ) {
                int end = endOfRow(phrase, from);
                put(phrase.substring(from, end), ink);
                from = end < phrase.length() && phrase.charAt(end) == ' ' ? end + 1 : end;
                if (from < phrase.length()) {
                    nextRow();
                }
            }
        }

        /** Returns where the part of a phrase ends that goes on this row. That part has at least one character. */
        private int endOfRow(String phrase, int from) {
            int lastSpace = from;
            int used = column;
            for (int at = from; at < phrase.length(); ) {
                int next = graphemes.end(phrase, at);
                if (phrase.charAt(at) == ' ') {
                    lastSpace = at;
                }
                used += graphemes.width(phrase, at, next);
                if (used > columns && at > from) {
                    return lastSpace > from ? lastSpace : at;
                }
                at = next;
            }
            return phrase.length();
        }

        private void put(String text, int ink) {
            pieces.add(new Piece(text, ink, column, row));
            column += graphemes.width(text);
        }

        private void nextRow() {
            row++;
            column = indent;
        }
    }
}
