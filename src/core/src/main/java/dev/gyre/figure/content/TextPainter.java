package dev.gyre.figure.content;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import dev.gyre.figure.TextSize;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.NumberPattern;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.UnusedKeys;
import dev.gyre.figure.property.ValuePaint;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out and writes a figure's text, unit and caption. */
public final class TextPainter {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Text> TEXT =
            KEYS.automatic("text", ValueType.TEXT, "percent, where it fits", "What is written inside");
    public static final Key<Paint> COLOR =
            KEYS.add("text-color", ValueType.PAINT_OR_VALUE, "default", "Paint of the text");
    public static final Key<Paint> MAX_COLOR =
            KEYS.automatic("max-color", ValueType.PAINT, "the text's", "Paint of the whole amount in the text");
    public static final Key<TextSize> SIZE =
            KEYS.add("text-size", ValueType.TEXT_SIZE, "auto", "Digits above a cell's height are drawn as strokes");
    public static final Key<List<Length>> OFFSET = KEYS.add(
            "text-offset", ValueType.list(ValueType.SHIFT, 1, 2), "0", "Moves the text down; or right, then down");
    public static final Key<Text> UNIT =
            KEYS.optional("unit", ValueType.TEMPLATE, "A unit beside the number, or under it if there is no room");
    public static final Key<Boolean> UNIT_BELOW = KEYS.flag("unit-below", "The unit always stands under the number");
    public static final Key<Text> CAPTION = KEYS.optional("caption", ValueType.TEMPLATE, "A line below the text");
    public static final Key<Double> COUNTER =
            KEYS.optional("counter", ValueType.NUMBER, "A number to show in place of the value, counting up with it");
    public static final Key<NumberPattern> DIGITS =
            KEYS.automatic("digits", ValueType.DIGITS, "as needed", "Padding, decimals and separators of numbers");
    public static final Key<Text> UNKNOWN =
            KEYS.add("unknown-text", ValueType.TEMPLATE, "?", "The text when there is no data");

    /** The half width, in dots, that "62%" needs. It is a little under 3 because the text may touch the line. */
    private static final double LEAST_HALF_WIDTH = 2.9;

    /** From this free radius on, in samples, digits are drawn as strokes. */
    private static final double ROOM_FOR_STROKES = 11.5;

    /** The height of stroked digits, as a share of the free radius. */
    private static final double STROKE_SHARE = 0.66;

    /** Stroked digits shrink to make room for a unit beside them, but not below this share of their height. */
    private static final double LEAST_SHARE_BESIDE_A_UNIT = 0.7;

    private final Settings settings;
    private final Raster canvas;
    private final Moment moment;
    private final FreeSpace space;
    private final TextValues values;
    private final Shader shader;
    private final Shader totalShader;

    /** The main line, the unit that stands beside its stroked digits, and the lines below it. */
    private String main = "";

    private String unitBeside = "";
    private final List<String> below = new ArrayList<>();

    /** Where the whole amount starts in the main line, and which line below is the whole amount; or else -1. */
    private int totalInMain = -1;

    private int totalBelow = -1;

    /** Prepares the text of one moment. {@code value} is the value's paint, and {@code line} is the value's outline. */
    public TextPainter(Settings settings, Raster canvas, Moment moment, FreeSpace space, Paint value, Polyline line) {
        this.settings = settings;
        this.canvas = canvas;
        this.moment = moment;
        this.space = space;
        values = new TextValues(settings, moment);
        Paint paint = settings.paint(COLOR, moment, Color.DEFAULT);
        shader = (settings.has(COLOR) && paint == ValuePaint.INSTANCE ? value : paint)
                .shader(canvas.box(), line, FigureModel.clamped(moment));
        totalShader = settings.has(MAX_COLOR)
                ? settings.paint(MAX_COLOR, moment, value).shader(canvas.box(), line, FigureModel.clamped(moment))
                : shader;
    }

    /** Reports the keys of the text that other keys leave without effect. A {@code solid} figure has no text by default. */
    public static void findUnusedKeys(Settings settings, boolean solid, UnusedKeys unused) {
        boolean hasText = !solid || asksForValue(settings) || asksForPercent(settings) || settings.has(UNKNOWN);
        Text text = settings.getOr(TEXT, hasText ? Text.PERCENT : Text.NONE);
        boolean isDescribed = settings.has(FigureModel.TITLE) || settings.has(FigureModel.DESCRIPTION);
        boolean showsTotal = text.equals(Text.STACKED)
                || text.equals(Text.ON_ARC)
                || new TextValues(settings, Moment.of(0)).indexOfTotal(text) >= 0;
        boolean hasNoLines = text.equals(Text.NONE) && !settings.has(CAPTION) && !settings.has(UNIT);
        unused.when(!settings.has(UNIT), "without unit", UNIT_BELOW)
                .when(hasNoLines, "without text", COLOR, SIZE, OFFSET, UNKNOWN)
                .when(hasNoLines && !isDescribed, "without text", COUNTER, DIGITS, Range.UNCONSTRAINED)
                .when(!showsTotal, "in a text without the whole amount", MAX_COLOR);
    }

    /** Writes the text, once. {@code onArc} is the middle of the filled arc, where {@code text=on-arc} puts the value. */
    public void draw(Point onArc) {
        Text text = settings.getOr(TEXT, automatic());
        boolean unknown = values.lacksData(text);
        if (unknown) {
            text = moment.isBusy() ? Text.NONE : settings.get(UNKNOWN);
        } else if (text.equals(Text.ON_ARC)) {
            write(values.fill(text), onArc, shader);
            text = Text.template("{total}");
        }
        main = values.fill(text);
        totalInMain = settings.has(MAX_COLOR) ? values.indexOfTotal(text) : -1;
        StrokeFont font = font(main, 0);
        if (text.equals(Text.STACKED)) {
            stack(font);
        }
        font = addUnit(unknown ? "" : values.fill(settings.getOr(UNIT, Text.NONE)), font);
        addLine(values.fill(settings.getOr(CAPTION, Text.NONE)));
        place(font);
    }

    /** Puts the unit beside the number if there is room, or else below it. Returns the font, which may have to shrink. */
    private @Nullable StrokeFont addUnit(String unit, @Nullable StrokeFont font) {
        if (unit.isEmpty() || settings.is(UNIT_BELOW)) {
            addLine(unit);
            return font;
        }
        // A unit that the font lacks is written in cells. It needs a cell more, since it cannot share one with a digit.
        boolean stroked = StrokeFont.has(unit);
        StrokeFont smaller =
                font == null ? null : stroked ? font(main + unit, 0) : font(main, canvas.textWidth(unit) + 2);
        boolean fits = font == null
                ? canvas.textWidth(main.concat(unit)) <= 2 * space.halfWidth() + 1
                : smaller != null && smaller.height() >= LEAST_SHARE_BESIDE_A_UNIT * font.height();
        if (!fits) {
            addLine(unit);
            return font;
        }
        if (font == null || stroked) {
            main = main.concat(unit);
        } else {
            unitBeside = unit;
        }
        return smaller;
    }

    private void addLine(String line) {
        if (!line.isEmpty()) {
            below.add(line);
        }
    }

    private static boolean asksForValue(Settings settings) {
        return settings.has(COUNTER) || settings.has(UNIT) || settings.has(DIGITS);
    }

    private static boolean asksForPercent(Settings settings) {
        return settings.has(SIZE) || settings.has(COLOR);
    }

    private Text automatic() {
        if (asksForValue(settings)) {
            return Text.VALUE;
        }
        // A figure of two rows has no middle row for the text, unless the text stands on a base line.
        boolean hasRow = !Double.isNaN(space.base()) || canvas.box().height() > 2.2 * canvas.rowHeight();
        boolean fits = hasRow && space.halfWidth() >= LEAST_HALF_WIDTH;
        boolean asked = asksForPercent(settings) || (settings.has(UNKNOWN) && Double.isNaN(moment.fraction()));
        return fits || asked ? Text.PERCENT : Text.NONE;
    }

    /**
     * Puts the total under the value, with a rule between them if there is room. In a single row it goes beside the
     * value.
     */
    private void stack(@Nullable StrokeFont font) {
        String total = values.totalText();
        double rows = 2 * space.radius() / canvas.rowHeight();
        if (rows < 2.1) {
            if (canvas.textWidth(main + "/" + total) <= 2 * space.halfWidth() + 1) {
                totalInMain = settings.has(MAX_COLOR) ? main.length() + 1 : -1;
                main += "/" + total;
            }
            return;
        }
        if (rows >= 3.2 || font != null) {
            below.add((canvas.surface().marksBackdrops() ? "-" : "─").repeat(Math.max(main.length(), total.length())));
        }
        totalBelow = below.size();
        below.add(total);
    }

    /** Returns the stroke font that leaves some dots free beside a text, or null if the text is to be written in cells. */
    private @Nullable StrokeFont font(String text, double keptFree) {

        double grain = canvas.grain();
        boolean automatic = !settings.has(SIZE) || settings.get(SIZE).equals(TextSize.AUTO);
        if ((automatic && space.radius() < ROOM_FOR_STROKES * grain) || !StrokeFont.has(text)) {
            return null;
        }
        double wanted = automatic
                ? STROKE_SHARE * space.radius()
                : Settings.toDots(settings.get(SIZE).height(), canvas.box().size());
        double widest = automatic ? 1.75 * space.halfWidth() : canvas.box().width();
        double least = (StrokeFont.LEAST_HEIGHT + (automatic ? 2 : 0) - 0.5) * grain;
        for (double height = Math.min(wanted, canvas.box().height()); height >= least; height -= grain) {
            StrokeFont font = StrokeFont.of(canvas, height);
            if (font.width(text) + keptFree <= widest) {
                return font;
            }
        }
        return null;
    }

    private void place(@Nullable StrokeFont font) {
        double row = canvas.rowHeight();
        double height = font != null ? font.height() : row;
        List<Length> offset = settings.getOr(OFFSET, List.of(Length.dots(0)));
        double size = canvas.box().size();
        double x = space.center().x() + (offset.size() > 1 ? Settings.toDots(offset.get(0), size) : 0);
        // In cells, a number with one line under it keeps the middle row.
        double lift = font != null ? below.size() * row / 2 : Math.floor(below.size() / 2.0) * row;
        double y = Double.isNaN(space.base())
                ? space.center().y() - lift
                : space.base() - height / 2 - below.size() * row + 0.01;
        y += Settings.toDots(offset.get(offset.size() - 1), size);
        double next = y + row;
        boolean written = font != null;
        if (font != null) {
            writeStrokes(font, new Point(x, y));

            next = (Math.ceil((y + height / 2) / row - 0.01) + 0.5) * row;
        } else if (canvas.textWidth(main) <= canvas.box().width()) {
            // A number that does not fit is left out, because a truncated number would be wrong.
            written = writeCells(new Point(x, y));
        }
        // The sign may come from a field, or be the user's own, as in unit=%.
        boolean showsPercent = written && (main.contains("%") || unitBeside.contains("%"));
        for (int i = 0; i < below.size(); i++) {
            String line = below.get(i);
            showsPercent |=
                    write(line, new Point(x, next), i == totalBelow ? totalShader : shader) && line.contains("%");
            next += row;
        }
        if (showsPercent) {
            canvas.setShowsPercent();
        }
    }

    private void writeStrokes(StrokeFont font, Point center) {
        double width = font.width(main);
        double unitWidth = unitBeside.isEmpty() ? 0 : canvas.textWidth(unitBeside) + 2;
        double left = center.x() - (width + unitWidth) / 2;
        Shader inks = shader;
        if (totalInMain >= 0) {
            double from = left + width - font.width(main.substring(totalInMain)) - canvas.grain() / 2;
            double to = left + font.width(main.substring(0, endOfTotal())) + canvas.grain() / 2;
            inks = (x, y) -> (x >= from && x <= to ? totalShader : shader).inkAt(x, y);
        }
        canvas.invert(font.write(canvas.scratch(), main, new Point(left + width / 2, center.y())), inks);
        double unitLeft = 2 * Math.ceil((left + width + 1) / 2);
        double baseLine = center.y() + font.height() / 2 - canvas.rowHeight() / 2;
        write(unitBeside, new Point(unitLeft + canvas.textWidth(unitBeside) / 2, baseLine), shader);
    }

    /** Writes the main line, and then the whole amount over its place in the line, if that has a paint of its own. */
    private boolean writeCells(Point center) {
        boolean written = write(main, center, shader);
        if (written && totalInMain >= 0) {
            String total = main.substring(totalInMain, endOfTotal());
            double left =
                    2.0 * canvas.captions().get(canvas.captions().size() - 1).column();
            double x = left + canvas.textWidth(main.substring(0, totalInMain)) + canvas.textWidth(total) / 2;
            write(total, new Point(x, center.y()), totalShader);
        }
        return written;
    }

    private int endOfTotal() {
        return totalInMain + values.totalText().length();
    }

    /** Returns false if the text falls outside the box, or is transparent. */
    private boolean write(String text, Point center, Shader inks) {
        return text.isEmpty() || canvas.write(text, center, Color.of(inks.inkAt(center.x(), center.y())));
    }
}
