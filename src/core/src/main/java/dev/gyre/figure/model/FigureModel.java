package dev.gyre.figure.model;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.figure.Text;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a built-in figure that measures and draws. The exported figure is a builder of {@link Settings}, and
 * passes everything else on to its model. This class handles the keys that every figure takes; a subclass draws what
 * lies inside the padding. A model is immutable.
 */
public abstract class FigureModel implements Figure {
    private static final int MOST_COLUMNS = 2000;
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Integer> ROWS = KEYS.add("rows", ValueType.whole(1, 500), "3", "Height in cells");
    public static final Key<Integer> COLUMNS =
            KEYS.automatic("columns", ValueType.whole(1, MOST_COLUMNS), "fits the shape", "Width in cells");
    public static final Key<Paint> COLOR =
            KEYS.automatic("color", ValueType.PAINT, "bold ansi-33; by status, red or amber", "Paint of the value");
    public static final Key<Double> OPACITY = KEYS.add("opacity", ValueType.SHARE, "1", "Opacity of the whole figure");
    public static final Key<Paint> BACKGROUND = KEYS.paint("background", "Paint behind the figure and its padding");
    public static final Key<List<Length>> MARGIN = KEYS.add(
            "margin", ValueType.list(ValueType.LENGTH, 1, 4), "0", "Space outside the background, in CSS order");
    public static final Key<List<Length>> PADDING = KEYS.add(
            "padding", ValueType.list(ValueType.LENGTH, 1, 4), "0", "Space inside the background, in CSS order");
    public static final Key<Text> TITLE =
            KEYS.optional("title", ValueType.TEMPLATE, "What plain and accessible output say in place of the picture");

    public static final Key<Text> DESCRIPTION =
            KEYS.optional("description", ValueType.TEMPLATE, "A longer text that follows the title");

    public final Settings settings;

    /** Makes a model. A subclass throws {@link IllegalArgumentException} for settings that contradict each other. */
    protected FigureModel(Settings settings) {
        Range.validate(settings);
        this.settings = settings;
    }

    /** Returns the width over the height that the shape asks for. */
    public abstract double proportion(int rows);

    /** Draws in the canvas's box, which lies inside the padding. {@code padded} is that box with its padding. */
    protected abstract void drawInside(Raster canvas, Moment moment, Box padded);

    /** Tells whether time alone changes the picture. Paints and texts that are functions need not be considered. */
    protected abstract boolean moves(Moment moment);

    /** Returns a warning for each key that is set but cannot change this figure. */
    public List<String> unusedKeys() {
        return List.of();
    }

    /**
     * Tells whether the figure looks better in solid blocks than in Braille, at a height in samples. Free-form lines are crude in
     * fewer than twelve.
     */
    public boolean suitsBlocks(int samples) {
        return samples >= 12;
    }

    /** Tells whether a display must record the task's samples and timings for this figure. */
    public boolean usesHistory() {
        return false;
    }

    /** Tells whether the user has chosen how the figure first fills. */
    public final boolean hasOwnEntry() {
        return settings.has("entry");
    }

    /** Tells whether a display glides to this figure's settings when it replaces another figure. */
    public boolean blendsOnChange() {
        return true;
    }

    @Override
    public final int columns(int rows, double dotAspect) {
        double height = 2.0 * Raster.squareColumns(rows, dotAspect);
        Box wide = new Box(0, 0, 1e6, height);
        Box inside = inset(inset(wide, MARGIN, height), PADDING, height);
        double width = inside.height() * proportion(rows) + wide.width() - inside.width();
        return settings.getOr(COLUMNS, (int) Numbers.clamp(Math.rint(width / 2 + 0.01), 1, MOST_COLUMNS));
    }

    @Override
    public final void draw(Canvas canvas, Moment moment) {
        Box whole = canvas.box();
        double opacity = canvas.opacity();
        Box padded = inset(whole, MARGIN, whole.size());
        Box inside = inset(padded, PADDING, whole.size());
        canvas.setOpacity(opacity * settings.get(OPACITY));
        if (settings.has(BACKGROUND)) {
            paintGround((Raster) canvas, padded, settings.paint(BACKGROUND, moment), moment);
        }
        if (inside.size() >= 1) {
            canvas.setBox(inside);
            drawInside((Raster) canvas, moment, padded);
        }
        canvas.setBox(whole);
        canvas.setOpacity(opacity);
    }

    @Override
    public final boolean isMoving(Moment moment) {
        return !moment.isStill() && (moves(moment) || (!moment.status().hasEnded() && settings.varies()));
    }

    /** Returns the seconds since the figure first showed. In a still this is infinite, so every animation has ended. */
    public static double age(Moment moment) {
        return moment.isStill() ? Double.POSITIVE_INFINITY : moment.time();
    }

    /** Returns a moment's fraction, clamped to 0..1. No data counts as 0. */
    public static double clamped(Moment moment) {
        return moment.fraction() > 0 ? Math.min(moment.fraction(), 1) : 0;
    }

    /** Fills an area behind all dots and text. */
    public static void paintGround(Raster canvas, Box area, Paint paint, Moment moment) {
        Polyline edge = area.outline().flatten(Raster.TOLERANCE);
        canvas.paintGround(canvas.scratch().fill(edge, FillRule.NON_ZERO), paint.shader(area, edge, clamped(moment)));
    }

    /** Returns the paint of the value: the one that is set, or else the colour of the status. */
    protected final Paint paint(Moment moment) {
        return settings.paint(COLOR, moment, statusColor(moment.status()));
    }

    /** Returns the colour of the value when none is set. */
    protected Color statusColor(Status status) {
        if (status == Status.FAILED) {
            return Color.ANSI_RED;
        }
        return status == Status.WARNED || status == Status.PAUSED ? DefaultColors.WARNING : DefaultColors.VALUE;
    }

    /** Sides are rounded to whole dots, so that what lies inside stays crisp. */
    private Box inset(Box box, Key<List<Length>> key, double size) {
        if (!settings.has(key)) {
            return box;
        }
        List<Length> sides = settings.get(key);
        double top = Math.rint(Settings.toDots(sides.get(0), size));
        double right = sides.size() > 1 ? Math.rint(Settings.toDots(sides.get(1), size)) : top;
        double bottom = sides.size() > 2 ? Math.rint(Settings.toDots(sides.get(2), size)) : top;
        double left = sides.size() > 3 ? Math.rint(Settings.toDots(sides.get(3), size)) : right;
        double width = Math.max(0, box.width() - left - right);
        return new Box(box.x() + left, box.y() + top, width, Math.max(0, box.height() - top - bottom));
    }

    /** Returns the model of a built-in figure, or null for a figure of the user's own. */
    public static @Nullable FigureModel of(Figure figure) {
        return figure instanceof BuiltInFigure builtIn ? builtIn.model : null;
    }
}
