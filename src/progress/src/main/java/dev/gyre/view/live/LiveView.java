package dev.gyre.view.live;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Draws the live area: each top-level task as a figure with text beside it, and one row for each subtask. */
public final class LiveView {
    private static final int INDENT = 2;

    /** A one-row figure up to this wide is a glyph, and gets a bar beside it. */
    private static final int WIDEST_GLYPH = 4;

    /** In a window narrower than this, the figure gives up its rows to the text. */
    private static final int NARROWEST_FOR_FIGURE = 12;

    private final Look look;
    private final Format format;
    private final TaskHost host;
    private final TaskText text;
    private final Figure smallPie = Figures.pie().rows(1);
    private final Figure fallback = Figures.ring();
    private final Set<Figure> faulty = Collections.newSetFromMap(new WeakHashMap<>());
    private final Layout layout = new Layout();
    private final Map<TaskState, Sprite> sprites = new HashMap<>();
    private final List<Sprite> placed = new ArrayList<>();
    private final Map<TaskState, TaskSnapshot> snapshots = new HashMap<>();
    private Renderer renderer;
    private int sharedLabelEnd;
    private boolean moving;

    /** Faults of users' figures go to the host. */
    public LiveView(Renderer renderer, Look look, Format format, TaskHost host) {
        this.renderer = renderer;
        this.look = look;
        this.format = format;
        this.host = host;
        text = new TaskText(renderer, look);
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

    /**
     * Draws some top-level tasks in at most {@code rows} rows.
     *
     * @param spare a grid to draw on if it has the right size
     */
    public Grid draw(TaskList tasks, int columns, int rows, double now, @Nullable Grid spare) {
        layout.arrange(tasks, rows, this, columns);
        List<String> details = place(columns, now);
        int height = Math.min(rows, layout.rows + details.size());
        Grid grid = spare != null && spare.columns() == columns && spare.rows() == height
                ? spare
                : new Grid(columns, height);
        grid.clear();
        for (int row = layout.rows; row < height; row++) {
            text.line(SafeText.of(details.get(details.size() - height + row)), Ink.FAINT, grid, INDENT, row);
        }
        drawPlaced(grid, now);
        if (layout.countsHidden && layout.hidden > 0) {
            text.line(look.ellipsis() + " and " + layout.hidden + " more", Ink.FAINT, grid, INDENT, layout.rows - 1);
        }
        return grid;
    }

    /** Keeps circles round in cells of another height over width. */
    public void setCellAspect(double aspect) {
        renderer = renderer.withCellAspect(aspect);
    }

    /** Tells whether the picture last drawn changes with time alone. */
    public boolean isMoving() {
        return moving;
    }

    /** Draws an ended task with its whole figure, which may take a moment to settle; see {@link #isMoving}. */
    public Grid kept(TaskState task, int columns, double now, boolean settled) {
        beginFrame();
        Sprite sprite = spriteOf(task, now);
        sprite.settlesAtOnce = settled;
        sprite.place(wantedRows(task, columns));
        Grid grid = new Grid(columns, sprite.rows);
        drawTask(sprite, grid, 0, now, labelEnd(sprite, columns));
        moving = sprite.isMoving();
        return grid;
    }

    /** Gives each task of the layout its sprite, forgets the other sprites, and returns the tasks' details. */
    private List<String> place(int columns, double now) {
        List<String> details = List.of();
        placed.clear();
        for (int i = 0; i < layout.tasks.size(); i++) {
            TaskState task = layout.tasks.get(i);
            Sprite sprite = spriteOf(task, now);
            sprite.place(layout.rowsOf(task, this, columns));
            placed.add(sprite);
            if (!task.hasParent() && !task.details().isEmpty()) {
                details = new ArrayList<>(details);
                details.addAll(task.details());
            }
        }
        if (sprites.size() > placed.size()) {
            sprites.values().retainAll(placed);
        }
        return details;
    }

    private Sprite spriteOf(TaskState task, double now) {
        Sprite sprite = sprites.get(task);
        if (sprite == null) {
            sprite = new Sprite(task, this, now);
            sprites.put(task, sprite);
        }
        return sprite;
    }

    private void drawPlaced(Grid grid, double now) {
        int needed = 0;
        for (int i = 0; i < placed.size(); i++) {
            needed = Math.max(needed, labelEnd(placed.get(i), grid.columns()));
        }
        // The bars stay where they are when the row with the longest label folds away.
        sharedLabelEnd = needed == 0 ? 0 : Math.min(Math.max(needed, sharedLabelEnd), widestLabelEnd(grid.columns()));
        moving = false;
        int row = 0;
        for (int i = 0; i < placed.size(); i++) {
            Sprite sprite = placed.get(i);
            drawTask(sprite, grid, row, now, sharedLabelEnd);
            moving |= sprite.isMoving();
            row += sprite.rows;
        }
    }

    private void drawTask(Sprite sprite, Grid grid, int row, double now, int labelEnd) {
        Snapshot task = sprite.snapshot;
        int indent = indent(sprite, grid.columns());
        Raster canvas = drawFigure(sprite, grid.columns() - indent, now);
        renderer.draw(canvas, grid, indent, row);
        if (sprite.task.figure() instanceof Played) {
            return;
        }
        int column = indent + canvas.columns() + (sprite.rows > 1 ? 2 : 1);
        List<String> custom = format.rows(task);
        if (!custom.isEmpty()) {
            // Rows that the figure has no room for follow on its last.
            int last = Math.min(custom.size(), sprite.rows) - 1;
            List<String> lines = new ArrayList<>(custom.subList(0, last));
            lines.add(String.join("  ", custom.subList(last, custom.size())));
            for (int i = 0; i < lines.size(); i++) {
                text.line(lines.get(i), Ink.DEFAULT, grid, column, row + (sprite.rows - lines.size()) / 2 + i);
            }
        } else if (sprite.rows > 1) {
            text.beside(task, !sprite.showsPercent(), grid, column, row, sprite.rows);
        } else {
            boolean waiting = sprite.task.hasParent()
                    && task.status() == Status.RUNNING
                    && task.percent() == 0
                    && !sprite.task.wasActive();
            boolean glyph = canvas.columns() <= WIDEST_GLYPH;
            int end = glyph ? labelEnd : column + Math.min(text.width(task.label()), grid.columns() / 3);
            text.row(task, waiting, glyph, grid, column, row, end);
        }
    }

    private Raster drawFigure(Sprite sprite, int room, double now) {
        Figure figure = figureOf(
                sprite.task,
                sprite.task.hasParent() || (sprite.rows == 1 && wantedRows(sprite.task, Integer.MAX_VALUE) > 1));
        try {
            return drawFigure(figure, sprite, room, now);
        } catch (Throwable fault) {
            setAside(figure, fault);
            return drawFigure(fallback, sprite, room, now);
        }
    }

    /** A wide figure leaves a third of the row to the text. */
    private Raster drawFigure(Figure figure, Sprite sprite, int room, double now) {
        int rows = sprite.rows;
        Surface surface = renderer.surface();
        int square = Raster.squareColumns(rows, surface.dotAspect());
        int columns = Math.min(
                figure.columns(rows, surface.dotAspect()),
                figure instanceof Played ? room : Math.max(square, room * 2 / 3));
        return sprite.draw(figure, now, surface, Math.max(1, Math.min(columns, room)));
    }

    private Figure figureOf(TaskState task, boolean small) {
        Figure own = task.figure();
        Figure figure = own != null ? own : small ? smallPie : look.figure();
        return !faulty.isEmpty() && faulty.contains(figure) ? fallback : figure;
    }

    /** A figure shrinks until a round one fits in two thirds of the width. */
    int wantedRows(TaskState task, int columns) {
        Figure figure = figureOf(task, false);
        try {
            int fitting = columns < NARROWEST_FOR_FIGURE
                    ? 1
                    : (int) (columns
                            / (figure instanceof Played ? 2.0 : 3.0)
                            / renderer.surface().dotAspect());
            return Math.max(1, Math.min(look.rowsOf(figure), fitting));
        } catch (Throwable fault) {
            setAside(figure, fault);
            return 1;
        }
    }

    private void setAside(Figure figure, Throwable fault) {
        faulty.add(figure);
        host.fault("a figure", fault);
    }

    /** The column at which a one-row task's label ends. The bars of all line up after the longest. */
    private int labelEnd(Sprite sprite, int columns) {
        return sprite.rows > 1
                ? 0
                : Math.min(indent(sprite, columns) + 3 + text.width(sprite.snapshot.label()), widestLabelEnd(columns));
    }

    private static int widestLabelEnd(int columns) {
        return columns * 2 / 5;
    }

    private static int indent(Sprite sprite, int columns) {
        return Math.min(INDENT * sprite.task.depth(), columns / 5);
    }
}
