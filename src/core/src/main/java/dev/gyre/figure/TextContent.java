package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.paint.Color;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a figure's text. */
final class TextContent {
    static final Property<Text> TEXT =
            Property.automatic("text", ValueType.TEXT, "percent, where it fits", "What is written inside");
    static final List<Property<?>> PROPERTIES = List.of(TEXT);

    /** Room for "62%", in dots to each side of the middle, less a little that the text may cover. */
    private static final double LEAST_HALF_WIDTH = 2.9;

    private TextContent() {}

    static void draw(Settings settings, Canvas canvas, Moment moment, Room room) {
        boolean fits = room.halfWidth() >= LEAST_HALF_WIDTH && canvas.rows() > 2;
        String text = fill(settings.getOr(TEXT, moment, fits ? Text.PERCENT : Text.NONE).template, moment);
        // A number that is cut short would be a wrong number.
        if (!text.isEmpty() && canvas.textWidth(text) <= canvas.box().width()) {
            canvas.text(text, room.center(), Color.DEFAULT);
        }
    }

    private static String fill(Template template, Moment moment) {
        StringBuilder text = new StringBuilder(template.literals().get(0));
        for (int i = 0; i < template.fields().size(); i++) {
            String field = field(template.fields().get(i), moment);
            if (field == null) {
                return moment.isBusy() ? "" : "?";
            }
            text.append(field).append(template.literals().get(i + 1));
        }
        return text.toString();
    }

    private static @Nullable String field(String name, Moment moment) {
        double fraction = Numbers.clamp(moment.fraction(), 0, 1);
        if (name.equals("percent")) {
            return Double.isNaN(fraction) ? null : Moment.wholePercent(fraction) + "%";
        }
        boolean counted = !Double.isNaN(moment.value());
        double amount =
                name.equals("value") ? (counted ? moment.value() : fraction * 100) : (counted ? moment.total() : 100);
        return Double.isNaN(amount) ? null : Numbers.rounded(amount, 2);
    }
}
