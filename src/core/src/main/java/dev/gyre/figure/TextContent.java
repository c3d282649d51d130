package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out and writes a figure's text, unit and caption. */
final class TextContent {
    /** Stands for the value's paint. */
    static final Paint OF_VALUE = Color.DEFAULT.withAlpha(0.999);

    static final Property<Text> TEXT =
            Property.automatic("text", ValueType.TEXT, "percent, where it fits", "What is written inside");
    static final Property<Paint> COLOR =
            Property.of("text-color", ValueType.PAINT_OR_VALUE, "default", "Paint of the text");
    static final Property<TextSize> SIZE =
            Property.of("text-size", ValueType.TEXT_SIZE, "auto", "Digits above a cell's height are drawn as strokes");
    static final Property<List<Length>> OFFSET = Property.of(
            "text-offset", ValueType.list(ValueType.SHIFT, 1, 2), "0", "Moves the text down; or right, then down");
    static final Property<Text> UNIT = Property.automatic(
            "unit", ValueType.TEMPLATE, "none", "A unit beside the number, or under it if there is no room");
    static final Property<Boolean> UNIT_BELOW =
            Property.of("unit-below", ValueType.FLAG, "false", "The unit always stands under the number");
    static final Property<Text> CAPTION =
            Property.automatic("caption", ValueType.TEMPLATE, "none", "A line below the text");
    static final Property<Text> UNKNOWN =
            Property.of("unknown-text", ValueType.TEMPLATE, "?", "The text when there is no data");
    static final List<Property<?>> PROPERTIES =
            List.of(TEXT, COLOR, SIZE, OFFSET, UNIT, UNIT_BELOW, CAPTION, Reading.COUNTER, Reading.DIGITS, UNKNOWN);

    /** Room for "62%", in dots to each side of the middle, less a little that the text may cover. */
    private static final double LEAST_HALF_WIDTH = 2.9;

    /** From this free radius on, in samples, digits are strokes whose height is a share of it. */
    private static final double ROOM_FOR_STROKES = 11.5;

    private static final double STROKE_SHARE = 0.66;

    private final Settings settings;
    private final Raster canvas;
    private final Moment moment;
    private final Room room;
    private final Reading reading;
    private final Shader shader;

    /** {@code value} is the value's paint, and {@code line} what it is drawn along. */
    TextContent(Settings settings, Raster canvas, Moment moment, Room room, Paint value, Polyline line) {
        this.settings = settings;
        this.canvas = canvas;
        this.moment = moment;
        this.room = room;
        reading = new Reading(settings, moment);
        Paint paint = settings.paint(COLOR, moment);
        shader = (paint.equals(OF_VALUE) ? value : paint).shader(canvas.box(), line, moment.share());
    }

    /** {@code onArc} is the middle of the filled arc. */
    void draw(Point onArc) {
        Text text = settings.getOr(TEXT, automatic());
        boolean unknown = reading.lacksData(text);
        String main = !unknown ? reading.fill(text) : moment.isBusy() ? "" : reading.fill(settings.get(UNKNOWN));
        List<String> below = new ArrayList<>();
        if (text.equals(Text.ON_ARC) && !unknown) {
            write(main, onArc);
            main = reading.fill(Text.TOTAL);
        }
        StrokeFont font = font(main);
        if (text.equals(Text.STACKED) && !unknown) {
            main = stack(main, font, below);
        }
        String unit = unknown ? "" : reading.fill(settings.getOr(UNIT, Text.NONE));
        if (font == null
                && !settings.is(UNIT_BELOW)
                && canvas.textWidth(main.concat(unit)) <= 2 * room.halfWidth() + 1) {
            main = main.concat(unit);
        } else {
            addLine(unit, below);
        }
        addLine(reading.fill(settings.getOr(CAPTION, Text.NONE)), below);
        place(main, font, below);
    }

    private static void addLine(String line, List<String> lines) {
        if (!line.isEmpty()) {
            lines.add(line);
        }
    }

    private Text automatic() {
        if (settings.has(Reading.COUNTER) || settings.has(UNIT) || settings.has(Reading.DIGITS)) {
            return Text.VALUE;
        }
        // Two rows have no middle one, but text can sit on a base.
        boolean hasRow = !Double.isNaN(room.base()) || canvas.box().height() > 2.2 * canvas.rowHeight();
        boolean fits = hasRow && room.halfWidth() >= LEAST_HALF_WIDTH;
        return fits || settings.has(SIZE) || settings.has(COLOR) ? Text.PERCENT : Text.NONE;
    }

    /** Puts the total under the value, with a rule between if there is room; with none at all, beside it. */
    private String stack(String value, @Nullable StrokeFont font, List<String> below) {
        String total = reading.fill(Text.TOTAL);
        double rows = 2 * room.radius() / canvas.rowHeight();
        if (rows < 2.1) {
            return canvas.textWidth(value + "/" + total) <= 2 * room.halfWidth() + 1 ? value + "/" + total : value;
        }
        if (rows >= 3.2 || font != null) {
            below.add((canvas.surface().marksBackdrops() ? "-" : "─").repeat(Math.max(value.length(), total.length())));
        }
        below.add(total);
        return value;
    }

    /** Returns null if the text is to be written in cells. */
    private @Nullable StrokeFont font(String text) {
        TextSize size = settings.get(SIZE);
        double grain = canvas.grain();
        boolean automatic = size.equals(TextSize.AUTO);
        if (size.equals(TextSize.CELL)
                || (automatic && room.radius() < ROOM_FOR_STROKES * grain)
                || !StrokeFont.has(text)) {
            return null;
        }
        double wanted = automatic
                ? STROKE_SHARE * room.radius()
                : size.height().toDots(canvas.box().size());
        double widest = automatic ? 1.75 * room.halfWidth() : canvas.box().width();
        double least = (StrokeFont.LEAST_HEIGHT + (automatic ? 2 : 0) - 0.5) * grain;
        for (double height = Math.min(wanted, canvas.box().height()); height >= least; height -= grain) {
            StrokeFont font = StrokeFont.of(canvas, height);
            if (font.width(text) <= widest) {
                return font;
            }
        }
        return null;
    }

    private void place(String main, @Nullable StrokeFont font, List<String> below) {
        double row = canvas.rowHeight();
        double height = font != null ? font.height() : row;
        List<Length> offset = settings.get(OFFSET);
        double size = canvas.box().size();
        double x = room.center().x() + (offset.size() > 1 ? offset.get(0).toDots(size) : 0);
        // In cells, a number with one line under it keeps the middle row.
        double lift = font != null ? below.size() * row / 2 : Math.floor(below.size() / 2.0) * row;
        double y = Double.isNaN(room.base())
                ? room.center().y() - lift
                : room.base() - height / 2 - below.size() * row + 0.01;
        y += offset.get(offset.size() - 1).toDots(size);
        double next = y + row;
        if (font != null) {
            canvas.invert(font.write(canvas, main, new Point(x, y)), shader);
            next = (Math.ceil((y + height / 2) / row - 0.01) + 0.5) * row;
        } else if (canvas.textWidth(main) <= canvas.box().width()) {
            // A number that is cut short would be a wrong number.
            write(main, new Point(x, y));
        }
        for (int i = 0; i < below.size(); i++) {
            write(below.get(i), new Point(x, next));
            next += row;
        }
    }

    private void write(String text, Point center) {
        if (!text.isEmpty()) {
            canvas.text(text, center, Color.of(shader.inkAt(center.x(), center.y())));
        }
    }
}
