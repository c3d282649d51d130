package dev.gyre.view.live;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.Caption;
import dev.gyre.canvas.Surface;
import dev.gyre.cell.Grid;
import dev.gyre.cell.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.TaskHost;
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

    private final Renderer renderer;
    private final Look look;
    private final Format format;
    private final TaskHost host;
    private final TaskText text;
    private final Figure smallPie = Figures.pie().rows(1);
    private final Figure fallback = Figures.ring();
    private final Set<Figure> faulty = Collections.newSetFromMap(new WeakHashMap<>());
    private Map<Task, Sprite> sprites = new HashMap<>();
    private Map<Task, Sprite> spareSprites = new HashMap<>();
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

    /**
     * Draws some top-level tasks in at most {@code rows} rows.
     *
     * @param spare a grid to draw on if it has the right size
     */
    public Grid draw(List<Task> tasks, int columns, int rows, double now, @Nullable Grid spare) {
        List<Layout.Slot> roots = new ArrayList<>();
        for (Task task : tasks) {
            roots.add(new Layout.Slot(task, 0, wantedRows(task, columns)));
        }
        Layout layout = new Layout(roots, rows);
        List<String> details = new ArrayList<>(0);
        for (Task task : tasks) {
            details.addAll(task.details());
        }
        int height = Math.min(rows, layout.rows + details.size());
        Grid grid = spare != null && spare.columns() == columns && spare.rows() == height
                ? spare
                : new Grid(columns, height);
        grid.clear();
        for (int row = layout.rows; row < height; row++) {
            text.line(SafeText.of(details.get(details.size() - height + row)), Ink.FAINT, grid, INDENT, row);
        }
        drawSlots(layout.slots, grid, now);
        if (layout.countsHidden) {
            text.line(look.ellipsis() + " and " + layout.hidden + " more", Ink.FAINT, grid, INDENT, layout.rows - 1);
        }
        return grid;
    }

    /** Tells whether the picture last drawn changes with time alone. */
    public boolean isMoving() {
        return moving;
    }

    /** Draws the one line that an ended task leaves. */
    public Grid summary(Task task, int columns) {
        Snapshot snapshot = task.snapshot();
        Grid grid = new Grid(columns, 1);
        text.summary(snapshot, task.hasParent() ? snapshot.path() : snapshot.label(), grid);
        return grid;
    }

    /** Draws an ended task with its whole figure, which may take a moment to settle; see {@link #isMoving}. */
    public Grid kept(Task task, int columns, double now, boolean settled) {
        Sprite sprite = sprites.containsKey(task) ? sprites.get(task) : new Sprite(task, now);
        sprites.put(task, sprite);
        sprite.settlesAtOnce = settled;
        Snapshot snapshot = task.snapshot();
        Grid grid = new Grid(columns, wantedRows(task, columns));
        Layout.Slot slot = new Layout.Slot(task, 0, grid.rows());
        drawSlot(slot, snapshot, sprite, grid, 0, now, labelEnd(List.of(slot), List.of(snapshot), columns));
        moving = sprite.isMoving();
        return grid;
    }

    private void drawSlots(List<Layout.Slot> slots, Grid grid, double now) {
        List<Snapshot> snapshots = new ArrayList<>();
        for (Layout.Slot slot : slots) {
            snapshots.add(slot.task().snapshot());
        }
        // The bars stay where they are when the row with the longest label folds away.
        int needed = labelEnd(slots, snapshots, grid.columns());
        sharedLabelEnd = needed == 0 ? 0 : Math.min(Math.max(needed, sharedLabelEnd), widestLabelEnd(grid.columns()));
        Map<Task, Sprite> previous = sprites;
        sprites = spareSprites;
        moving = false;
        int row = 0;
        for (int i = 0; i < slots.size(); i++) {
            Layout.Slot slot = slots.get(i);
            Sprite known = previous.get(slot.task());
            Sprite sprite = known != null ? known : new Sprite(slot.task(), now);
            sprites.put(slot.task(), sprite);
            drawSlot(slot, snapshots.get(i), sprite, grid, row, now, sharedLabelEnd);
            moving |= sprite.isMoving();
            row += slot.rows();
        }
        previous.clear();
        spareSprites = previous;
    }

    private void drawSlot(
            Layout.Slot slot, Snapshot task, Sprite sprite, Grid grid, int row, double now, int labelEnd) {
        int indent = indent(slot, grid.columns());
        Canvas canvas = drawFigure(slot, task, sprite, grid.columns() - indent, now);
        renderer.draw(canvas, grid, indent, row);
        if (slot.task().figure().orElse(null) instanceof Played) {
            return;
        }
        int column = indent + canvas.columns() + (slot.rows() > 1 ? 2 : 1);
        List<String> custom = format.rows(task);
        if (!custom.isEmpty()) {
            // Rows that the figure has no room for follow on its last.
            int last = Math.min(custom.size(), slot.rows()) - 1;
            List<String> lines = new ArrayList<>(custom.subList(0, last));
            lines.add(String.join("  ", custom.subList(last, custom.size())));
            for (int i = 0; i < lines.size(); i++) {
                text.line(lines.get(i), Ink.DEFAULT, grid, column, row + (slot.rows() - lines.size()) / 2 + i);
            }
        } else if (slot.rows() > 1) {
            text.beside(task, !showsPercent(canvas), grid, column, row, slot.rows());
        } else {
            boolean waiting = slot.depth() > 0
                    && task.status() == Status.RUNNING
                    && task.percent() == 0
                    && !slot.task().isActive();
            boolean glyph = canvas.columns() <= WIDEST_GLYPH;
            int end = glyph ? labelEnd : column + Math.min(text.width(task.label()), grid.columns() / 3);
            text.row(task, waiting, glyph, grid, column, row, end);
        }
    }

    private Canvas drawFigure(Layout.Slot slot, Snapshot task, Sprite sprite, int room, double now) {
        Figure figure = figureOf(
                slot.task(), slot.depth() > 0 || (slot.rows() == 1 && wantedRows(slot.task(), Integer.MAX_VALUE) > 1));
        try {
            return drawFigure(figure, slot.rows(), task, sprite, room, now);
        } catch (Throwable fault) {
            setAside(figure, fault);
            return drawFigure(fallback, slot.rows(), task, sprite, room, now);
        }
    }

    /** A wide figure leaves a third of the row to the text. */
    private Canvas drawFigure(Figure figure, int rows, Snapshot task, Sprite sprite, int room, double now) {
        Surface surface = renderer.surface();
        int square = Canvas.squareColumns(rows, surface.dotAspect());
        int columns = Math.min(
                figure.columns(rows, surface.dotAspect()),
                figure instanceof Played ? room : Math.max(square, room * 2 / 3));
        return sprite.draw(figure, task, now, surface, Math.max(1, Math.min(columns, room)), rows);
    }

    private Figure figureOf(Task task, boolean small) {
        Figure figure = task.figure().orElse(small ? smallPie : look.figure());
        return faulty.contains(figure) ? fallback : figure;
    }

    /** A figure shrinks until a round one fits in two thirds of the width. */
    private int wantedRows(Task task, int columns) {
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

    /** The column at which the labels of all one-row tasks end, so that their bars line up. */
    private int labelEnd(List<Layout.Slot> slots, List<Snapshot> snapshots, int columns) {
        int end = 0;
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).rows() == 1) {
                end = Math.max(
                        end,
                        indent(slots.get(i), columns)
                                + 3
                                + text.width(snapshots.get(i).label()));
            }
        }
        return Math.min(end, widestLabelEnd(columns));
    }

    private static int widestLabelEnd(int columns) {
        return columns * 2 / 5;
    }

    private static int indent(Layout.Slot slot, int columns) {
        return Math.min(INDENT * slot.depth(), columns / 5);
    }

    private static boolean showsPercent(Canvas canvas) {
        for (Caption caption : canvas.captions()) {
            if (caption.text().indexOf('%') >= 0) {
                return true;
            }
        }
        return false;
    }
}
