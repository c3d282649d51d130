package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Graphemes;
import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Cell;
import dev.gyre.view.text.Phrases;
import dev.gyre.view.text.StepPhrases;
import java.util.ArrayList;
import java.util.List;

/**
 * The line that an ended task leaves, for a window of a given width. It is never redrawn, so it wraps and nothing of it is
 * cut.
 */
public final class EndLine implements EndPicture {
    /** Further rows start under the label, unless the window is narrower than this. */
    private static final int NARROWEST_FOR_INDENT = 12;

    private static final int STEP_INDENT = 2;

    private final TaskState task;
    private final Renderer renderer;
    private final LiveStyle style;

    private record Piece(String text, int ink, int column, int row) {}

    /** Makes the line of a task that has ended. A subtask is named by its path, and a job's steps are listed under it. */
    public EndLine(TaskState task, Renderer renderer, LiveStyle style) {
        this.task = task;
        this.renderer = renderer;
        this.style = style;
    }

    @Override
    public Grid draw(int columns) {
        return below(0, columns);
    }

    /** Returns a grid that has the line under some empty rows. */
    Grid below(int rows, int columns) {
        Paragraph text = new Paragraph(new Graphemes(renderer.surface().characterWidth()), columns);
        TaskSnapshot last = task.snapshot();
        text.add("", style.mark(last), LiveStyle.markInk(last));
        List<List<Cell>> custom = style.text().endRows(last);
        if (custom.isEmpty()) {
            addOutcome(last, text);
        } else {
            addCustom(custom, text);
        }
        if (!task.hasParent()) {
            listSteps(task, Math.min(columns / 2, namesEnd(task, text.graphemes)), text);
        }
        Grid grid = new Grid(columns, rows + text.row + 1);
        for (Piece piece : text.pieces) {
            renderer.write(piece.text(), piece.ink(), grid, piece.column(), rows + piece.row());
        }
        return grid;
    }

    private void addOutcome(TaskSnapshot last, Paragraph text) {
        String name = task.hasParent() ? last.path() : last.label();
        text.add(" ", name, Ink.BOLD);
        text.add(name.isEmpty() ? " " : "  ", style.local(Phrases.SCREEN.outcome(last)), Ink.DEFAULT);
        text.add(style.separator(), Phrases.SCREEN.counts(last), LiveStyle.countsInk(last));
        // The list tells which step has failed.
        boolean isListed =
                last.steps().all() > 0 && !task.hasParent() && last.message().matches(".*\\d steps? failed");
        text.add(
                style.separator(),
                isListed ? "" : last.message(),
                last.status() == Status.STOPPED ? Ink.FAINT : Ink.DEFAULT);
    }

    private static void addCustom(List<List<Cell>> rows, Paragraph text) {
        for (int i = 0; i < rows.size(); i++) {
            if (i > 0) {
                text.startRow(STEP_INDENT);
            }
            String separator = i > 0 ? "" : " ";
            for (Cell cell : rows.get(i)) {
                String phrase = Cell.join(List.of(cell));
                text.add(
                        separator,
                        phrase,
                        cell.style().ink() == Ink.NONE
                                ? Ink.DEFAULT
                                : cell.style().ink());
                separator = phrase.isEmpty() ? separator : "";
            }
        }
    }

    private void listSteps(TaskState job, int namesEnd, Paragraph text) {
        for (TaskState each : Steps.of(job)) {
            TaskSnapshot step = each.snapshot();
            text.startRow(STEP_INDENT * each.depth());
            text.add("", style.mark(step), LiveStyle.markInk(step));
            text.add(" ", step.label(), step.isPending() ? Ink.FAINT : Ink.DEFAULT);
            String time = style.local(StepPhrases.time(step));
            int timeEnd = namesEnd + RowTable.GAP + RowTable.STEP_TIME_WIDTH;
            text.add(text.spacesTo(timeEnd - time.length()), time, Ink.FAINT);
            String separator = text.spacesTo(timeEnd + RowTable.GAP);
            text.indentUnder(separator);
            for (String phrase :
                    List.of(style.local(StepPhrases.outcome(step)), Phrases.PLAIN.counts(step), step.message())) {
                text.add(separator, phrase, LiveStyle.noteInk(step));
                separator = phrase.isEmpty() ? separator : style.separator();
            }
            listSteps(each, namesEnd, text);
        }
    }

    /** Returns the column at which the longest name of a step ends. */
    private static int namesEnd(TaskState job, Graphemes graphemes) {
        int end = 0;
        for (TaskState step : Steps.of(job)) {
            int own = STEP_INDENT * step.depth()
                    + 2
                    + graphemes.width(step.snapshot().label());
            end = Math.max(end, Math.max(own, namesEnd(step, graphemes)));
        }
        return end;
    }

    /** Breaks phrases into rows: between two phrases if possible, or else at a space, or else anywhere. */
    private static final class Paragraph {
        final List<Piece> pieces = new ArrayList<>();
        int row;

        private final Graphemes graphemes;
        private final int columns;
        private int indent;
        private int column;

        Paragraph(Graphemes graphemes, int columns) {
            this.graphemes = graphemes;
            this.columns = columns;
            indent = columns < NARROWEST_FOR_INDENT ? 0 : 2;
        }

        /** Goes on at a column of the next row. In a narrow window that is further left. */
        void startRow(int at) {
            indent = Math.min(at, columns / 4);
            nextRow();
        }

        String spacesTo(int at) {
            return " ".repeat(Math.max(2, at - column));
        }

        /** Makes further rows start under what follows a separator, if that leaves them half of the window. */
        void indentUnder(String separator) {
            int at = column + separator.length();
            indent = at <= columns / 2 ? at : Math.min(indent + 2, columns / 4);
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
