package dev.gyre.figure.content;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.Moments;
import dev.gyre.figure.property.FontSize;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Lengths;
import dev.gyre.figure.property.NumberPattern;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.TextTemplate;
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
    public static final Key<TextTemplate> TEXT =
            KEYS.automatic("text", ValueType.TEXT, "percent, where it fits", "What is written inside");
    public static final Key<Paint> COLOR =
            KEYS.add("text-color", ValueType.PAINT_OR_VALUE, "default", "Paint of the text");
    public static final Key<FontSize> SIZE =
            KEYS.add("text-size", ValueType.TEXT_SIZE, "auto", "Digits above a cell's height are drawn as strokes");
    public static final Key<List<Length>> OFFSET = KEYS.add(
            "text-offset", ValueType.list(ValueType.SHIFT, 1, 2), "0", "Moves the text down; or right, then down");
    public static final Key<TextTemplate> UNIT =
            KEYS.optional("unit", ValueType.TEMPLATE, "A unit beside the number, or under it if there is no room");
    public static final Key<Boolean> UNIT_BELOW = KEYS.flag("unit-below", "The unit always stands under the number");
    public static final Key<TextTemplate> CAPTION =
            KEYS.optional("caption", ValueType.TEMPLATE, "A line below the text");
    public static final Key<Double> COUNTER =
            KEYS.optional("counter", ValueType.NUMBER, "A number to show in place of the value, counting up with it");
    public static final Key<NumberPattern> DIGITS =
            KEYS.automatic("digits", ValueType.DIGITS, "as needed", "Padding, decimals and separators of numbers");
    public static final Key<TextTemplate> UNKNOWN =
            KEYS.add("unknown-text", ValueType.TEMPLATE, "?", "The text when there is no data");

    /** The half width, in dots, that "62%" needs. It is a little under 3 because the text may touch the line. */
    private static final double LEAST_HALF_WIDTH = 2.9;

    /** From this free radius on, in samples, digits are drawn as strokes. */
    private static final double ROOM_FOR_STROKES = 11.5;

    /** The height of stroked digits, as a share of the free radius. */
    private static final double STROKE_SHARE = 0.66;

    private final Settings settings;
    private final Raster canvas;
    private final Moment moment;
    private final FreeSpace space;
    private final TextValues values;
    private final Shader shader;

    /** Prepares the text of one moment. {@code value} is the value's paint, and {@code line} is the value's outline. */
    public TextPainter(Settings settings, Raster canvas, Moment moment, FreeSpace space, Paint value, Polyline line) {
        this.settings = settings;
        this.canvas = canvas;
        this.moment = moment;
        this.space = space;
        values = new TextValues(settings, moment);
        Paint paint = settings.paint(COLOR, moment);
        shader = (settings.has(COLOR) && paint == ValuePaint.INSTANCE ? value : paint)
                .shader(canvas.box(), line, Moments.share(moment));
    }

    /** Writes the text. {@code onArc} is the middle of the filled arc, where {@code text=on-arc} puts the value. */
    public void draw(Point onArc) {
        TextTemplate text = settings.getOr(TEXT, automatic());
        boolean unknown = values.lacksData(text);
        String main = !unknown ? values.fill(text) : moment.isBusy() ? "" : values.fill(settings.get(UNKNOWN));
        List<String> below = new ArrayList<>();
        if (text.equals(TextTemplate.ON_ARC) && !unknown) {
            write(main, onArc);
            main = values.fill(TextTemplate.TOTAL);
        }
        StrokeFont font = font(main);
        if (text.equals(TextTemplate.STACKED) && !unknown) {
            main = stack(main, font, below);
        }
        String unit = unknown ? "" : values.fill(settings.getOr(UNIT, TextTemplate.NONE));
        boolean mainIsPercent =
                unknown ? !main.isEmpty() && values.isPercent(settings.get(UNKNOWN)) : values.isPercent(text);
        boolean unitIsPercent = !unknown && values.isPercent(settings.getOr(UNIT, TextTemplate.NONE));
        boolean belowIsPercent = values.isPercent(settings.getOr(CAPTION, TextTemplate.NONE));
        if (font == null
                && !settings.is(UNIT_BELOW)
                && canvas.textWidth(main.concat(unit)) <= 2 * space.halfWidth() + 1) {
            main = main.concat(unit);
            mainIsPercent |= unitIsPercent;
        } else {
            addLine(unit, below);
            belowIsPercent |= unitIsPercent;
        }
        addLine(values.fill(settings.getOr(CAPTION, TextTemplate.NONE)), below);

        place(main, font, below, mainIsPercent, belowIsPercent);
    }

    private static void addLine(String line, List<String> lines) {
        if (!line.isEmpty()) {
            lines.add(line);
        }
    }

    private TextTemplate automatic() {
        if (settings.has(COUNTER) || settings.has(UNIT) || settings.has(DIGITS)) {
            return TextTemplate.VALUE;
        }
        // A figure of two rows has no middle row for the text, unless the text stands on a base line.
        boolean hasRow = !Double.isNaN(space.base()) || canvas.box().height() > 2.2 * canvas.rowHeight();
        boolean fits = hasRow && space.halfWidth() >= LEAST_HALF_WIDTH;
        return fits || settings.has(SIZE) || settings.has(COLOR) ? TextTemplate.PERCENT : TextTemplate.NONE;
    }

    /**
     * Puts the total under the value, with a rule between them if there is room. In a single row it goes beside the
     * value.
     */
    private String stack(String value, @Nullable StrokeFont font, List<String> below) {
        String total = values.fill(TextTemplate.TOTAL);
        double rows = 2 * space.radius() / canvas.rowHeight();
        if (rows < 2.1) {
            return canvas.textWidth(value + "/" + total) <= 2 * space.halfWidth() + 1 ? value + "/" + total : value;
        }
        if (rows >= 3.2 || font != null) {
            below.add((canvas.surface().marksBackdrops() ? "-" : "─").repeat(Math.max(value.length(), total.length())));
        }
        below.add(total);
        return value;
    }

    /** Returns the stroke font for a text, or null if the text is to be written in cells. */
    private @Nullable StrokeFont font(String text) {

        double grain = canvas.grain();
        boolean automatic = !settings.has(SIZE) || settings.get(SIZE).automatic();
        if ((automatic && space.radius() < ROOM_FOR_STROKES * grain) || !StrokeFont.has(text)) {
            return null;
        }
        double wanted = automatic
                ? STROKE_SHARE * space.radius()
                : Lengths.toDots(settings.get(SIZE).height(), canvas.box().size());
        double widest = automatic ? 1.75 * space.halfWidth() : canvas.box().width();
        double least = (StrokeFont.LEAST_HEIGHT + (automatic ? 2 : 0) - 0.5) * grain;
        for (double height = Math.min(wanted, canvas.box().height()); height >= least; height -= grain) {
            StrokeFont font = StrokeFont.of(canvas, height);
            if (font.width(text) <= widest) {
                return font;
            }
        }
        return null;
    }

    private void place(
            String main, @Nullable StrokeFont font, List<String> below, boolean mainIsPercent, boolean belowIsPercent) {
        double row = canvas.rowHeight();
        double height = font != null ? font.height() : row;
        List<Length> offset = settings.get(OFFSET);
        double size = canvas.box().size();
        double x = space.center().x() + (offset.size() > 1 ? Lengths.toDots(offset.get(0), size) : 0);
        // In cells, a number with one line under it keeps the middle row.
        double lift = font != null ? below.size() * row / 2 : Math.floor(below.size() / 2.0) * row;
        double y = Double.isNaN(space.base())
                ? space.center().y() - lift
                : space.base() - height / 2 - below.size() * row + 0.01;
        y += Lengths.toDots(offset.get(offset.size() - 1), size);
        double next = y + row;
        boolean written = font != null;
        if (font != null) {
            canvas.invert(font.write(canvas, main, new Point(x, y)), shader);

            next = (Math.ceil((y + height / 2) / row - 0.01) + 0.5) * row;
        } else if (canvas.textWidth(main) <= canvas.box().width()) {
            // A number that does not fit is left out, because a truncated number would be wrong.
            written = write(main, new Point(x, y));
        }
        boolean belowWritten = false;
        for (int i = 0; i < below.size(); i++) {
            belowWritten = write(below.get(i), new Point(x, next));
            next += row;
        }
        if ((written && mainIsPercent) || (belowWritten && belowIsPercent)) {
            canvas.setShowsPercent();
        }
    }

    /** Returns false if the text falls outside the box, or is transparent. */
    private boolean write(String text, Point center) {
        return text.isEmpty() || canvas.write(text, center, Color.of(shader.inkAt(center.x(), center.y())));
    }
}
