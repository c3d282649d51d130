package dev.gyre.view.live;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Cell;
import dev.gyre.view.text.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Draws the live area. Each top-level task is a figure with text beside it, and its subtasks hang under that text, one to
 * a row. {@link Layout} chooses the tasks, {@link AnimatedFigure} draws their figures, {@link TaskText} writes the text beside
 * them, and {@link SingleRows} the tasks that have one row.
 */
public final class LiveView {
    private static final int INDENT = 2;

    /** A one-row figure up to this wide is a glyph, and gets a bar beside it. */
    private static final int WIDEST_GLYPH = 4;

    /** In a window narrower than this, the figure gives up its rows to the text. */
    private static final int NARROWEST_FOR_FIGURE = 12;

    private final LiveStyle style;
    private final Format format;
    private final TaskHost host;
    private final TaskText text;
    private final Figure smallPie = Figures.pie();
    private final Figure fallback = Figures.ring();
    private final Set<Figure> faulty = Collections.newSetFromMap(new WeakHashMap<>());
    private final Layout layout = new Layout();
    private final Map<TaskState, AnimatedFigure> figures = new HashMap<>();
    private final Map<TaskState, TaskSnapshot> snapshots = new HashMap<>();
    private Renderer renderer;
    private Renderer blockRenderer;

    /** Made on first use, so that a lone ring's first frame loads none of its classes. */
    private @Nullable SingleRows singleRows;

    /** The column in which the guides of the latest top-level task's subtasks start. */
    private int treeColumn;

    private Motion motion = Motion.NONE;

    /** Makes a view. The faults of users' figures go to the host. */
    public LiveView(Renderer renderer, LiveStyle style, Format format, TaskHost host) {
        this.renderer = renderer;
        blockRenderer = style.inBlocks(renderer);
        this.style = style;
        this.format = format;
        this.host = host;
        text = new TaskText(renderer, style);
    }

    /** Forgets the snapshots of the frame before. */
    public void beginFrame() {
        snapshots.clear();
    }

    /** Returns the one snapshot that this frame has of a task, so that all that is shown of it agrees. */
    public TaskSnapshot snapshotOf(TaskState task) {
        TaskSnapshot snapshot = snapshots.get(task);
        if (snapshot == null) {
            snapshot = task.snapshot();
            snapshots.put(task, snapshot);
        }
        return snapshot;
    }

    /** Draws some top-level tasks in at most {@code rows} rows. */
    public Grid draw(TaskList tasks, int columns, int rows, double now) {
        layout.arrange(tasks, rows, this, columns);
        List<String> details = details();
        int height = Math.min(rows, layout.rows + details.size());
        Grid grid = new Grid(columns, height);
        for (int row = layout.rows; row < height; row++) {
            text.line(SafeText.of(details.get(details.size() - height + row)), Ink.FAINT, grid, INDENT, row);
        }
        drawTasks(grid, now);
        if (layout.countsHidden && layout.hidden > 0) {
            text.line(
                    style.ellipsis() + " and " + layout.hidden + " more", Ink.FAINT, grid, treeColumn, layout.rows - 1);
        }
        return grid;
    }

    /** Keeps circles round in cells of another height over width. */
    public void setCellAspect(double aspect) {
        renderer = renderer.withCellAspect(aspect);
        blockRenderer = style.inBlocks(renderer);
    }

    /** Tells how much the picture last drawn changes with time alone. */
    public Motion motion() {
        return motion;
    }

    /**
     * Draws an ended task with its whole figure, which may take a moment to settle; see {@link #motion}. Not every figure
     * can show how a task has ended, so the settled picture has the end line under it unless the task is simply done.
     */
    public Grid kept(TaskState task, int columns, double now, boolean settled) {
        beginFrame();
        TaskSnapshot last = snapshotOf(task);
        boolean isPlain = last.drawnStatus() == Status.DONE && last.steps().all() == 0;
        boolean isMarked = settled && !isPlain && !(task.figure() instanceof Played);
        EndLine line = new EndLine(task, renderer, style);
        int rows = wantedRows(task, columns);
        Grid grid = isMarked ? line.below(rows, columns) : new Grid(columns, rows);
        // The picture that stays has columns of its own, and leaves those of the live area as they are.
        SingleRows live = singleRows;
        singleRows = null;
        animated(task, now).settlesAtOnce = settled;
        motion = Motion.NONE;
        drawTopLevel(task, grid, 0, rows, now);
        if (singleRows != null) {
            singleRows.write(grid, now);
        }
        singleRows = live;
        return grid;
    }

    private List<String> details() {
        List<String> details = List.of();
        for (int i = 0; i < layout.tasks.size(); i++) {
            TaskState task = layout.tasks.get(i);
            if (!task.hasParent() && !task.hints.details.isEmpty()) {
                details = new ArrayList<>(details);
                details.addAll(task.hints.details);
            }
        }
        return details;
    }

    private void drawTasks(Grid grid, double now) {
        List<TaskState> tasks = layout.tasks;
        figures.keySet().retainAll(tasks);
        motion = Motion.NONE;
        treeColumn = INDENT;
        int row = 0;
        for (int i = 0; i < tasks.size(); i++) {
            TaskState task = tasks.get(i);
            int rows = layout.rowsOf(task, this, grid.columns());
            row += layout.hasGapBefore(i, this, grid.columns()) ? 1 : 0;
            if (task.hasParent()) {
                singleRows().addSubtask(layout, i, grid, treeColumn, row, now);
            } else {
                int textEnd = drawTopLevel(task, grid, row, rows, now);
                TaskState next = i + 1 < tasks.size() ? tasks.get(i + 1) : task;
                if (next.hasParent() && !next.isStep && treeColumn > INDENT) {
                    singleRows().guides.drawStem(grid, treeColumn, textEnd, row + rows);
                }
            }
            row += rows;
        }
        writeSingleRows(grid, now);
    }

    private SingleRows singleRows() {
        if (singleRows == null) {
            singleRows = new SingleRows(this, renderer, style, format);
        }
        return singleRows;
    }

    private void writeSingleRows(Grid grid, double now) {
        if (singleRows != null) {
            Motion ofRows = singleRows.write(grid, now);
            motion = motion.or(ofRows);
        }
    }

    /** Draws a figure with its text, sets {@link #treeColumn}, and returns the row below the text. */
    private int drawTopLevel(TaskState task, Grid grid, int row, int rows, double now) {
        TaskSnapshot snapshot = snapshotOf(task);
        boolean isAlone = task.figure() instanceof Played;
        // A wide figure leaves a third of the row to the text.
        int square = Raster.squareColumns(rows, renderer.surface().dotAspect());
        int room = isAlone ? grid.columns() : Math.max(square, grid.columns() * 2 / 3);
        // A figure of two cells is illegible, so one that was not made for a single row gives way to a mark.
        boolean hasMark =
                rows == 1 && task.figure() == null && (style.isDefaultFigure() || style.rowsOf(style.figure()) > 1);
        int width = hasMark ? 1 : drawFigure(task, snapshot, grid, 0, row, rows, room, now);
        if (hasMark) {
            singleRows().drawMark(snapshot, Double.isNaN(snapshot.percent()), grid, TreeGuides.LEVEL_WIDTH, row, now);
        }
        if (isAlone) {
            return row + rows;
        }
        int column = width + (rows > 1 ? 2 : 1);
        treeColumn = column <= grid.columns() / 4 ? column : Math.min(INDENT, grid.columns() / 8);
        List<List<Cell>> custom = format.cells(snapshot);
        if (!custom.isEmpty()) {
            return singleRows().formats.add(snapshot, custom, column, row, rows);
        }
        if (rows > 1) {
            return text.beside(snapshot, !animated(task, now).showsPercent(), grid, column, row, rows);
        }
        if (width <= WIDEST_GLYPH) {
            singleRows().addWithBar(snapshot, column, row);
        } else {
            text.after(snapshot, grid, column, row);
        }
        return row + 1;
    }

    /** Draws a task's figure at a cell, in at most {@code room} columns, and returns its width. */
    int drawFigure(
            TaskState task, TaskSnapshot snapshot, Grid grid, int column, int row, int rows, int room, double now) {
        Figure figure = figureOf(task, task.hasParent() || (rows == 1 && wantedRows(task, Integer.MAX_VALUE) > 1));
        AnimatedFigure animated = animated(task, now);
        int widest = Math.max(1, Math.min(room, grid.columns() - column));
        int width;
        try {
            width = animated.draw(
                    figure,
                    snapshot,
                    now,
                    style.usesBlocks(figure, rows) ? blockRenderer : renderer,
                    grid,
                    column,
                    row,
                    rows,
                    widest);
        } catch (Throwable fault) {
            setAside(figure, fault);
            width = animated.draw(fallback, snapshot, now, renderer, grid, column, row, rows, widest);
        }
        motion = motion.or(animated.motion());
        return width;
    }

    private AnimatedFigure animated(TaskState task, double now) {
        AnimatedFigure figure = figures.get(task);
        if (figure == null) {
            figure = new AnimatedFigure(task, this, now);
            figures.put(task, figure);
        }
        return figure;
    }

    private Figure figureOf(TaskState task, boolean small) {
        Figure own = task.figure();
        Figure figure = own != null ? own : small ? smallPie : style.figure();
        return !faulty.isEmpty() && faulty.contains(figure) ? fallback : figure;
    }

    /** Tells whether a task would show only the default loader, beside a line or two of text. */
    boolean hasOnlyLoader(TaskState task) {
        if (!style.isDefaultFigure() || style.rows() > 0 || task.figure() != null || task.hasParent()) {
            return false;
        }
        TaskSnapshot snapshot = snapshotOf(task);
        return Double.isNaN(snapshot.percent()) && snapshot.parts().all() == 0 && !format.appliesTo(snapshot);
    }

    /** Returns the height of a task's figure, reduced until a round one fits in two thirds of the width. */
    int wantedRows(TaskState task, int columns) {
        Figure figure = figureOf(task, false);
        try {
            int fitting = columns < NARROWEST_FOR_FIGURE
                    ? 1
                    : (int) (columns
                            / (task.figure() instanceof Played ? 2.0 : 3.0)
                            / renderer.surface().dotAspect());
            return Math.max(1, Math.min(style.rowsOf(figure), fitting));
        } catch (Throwable fault) {
            setAside(figure, fault);
            return 1;
        }
    }

    private void setAside(Figure figure, Throwable fault) {
        faulty.add(figure);
        host.fault("a figure", fault);
    }
}
