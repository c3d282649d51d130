package dev.gyre.figure.content;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.Settings;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import java.util.List;

/**
 * Fills in the numbers of a figure's texts at one moment. On a task they are the true ones, so that they agree with the
 * count beside the figure. A {@code counter}, and the numbers of a figure that is played, follow the figure as it glides.
 */
public record TextValues(Settings settings, Moment moment) {
    /** Returns a text with its fields filled in. A field with no data becomes a question mark. */
    public String fill(Text text) {
        return fill(text.parts(moment));
    }

    /** Returns the whole amount as the field {@code total} shows it. */
    String totalText() {
        return field("total");
    }

    /** Returns where the whole amount first stands in a filled-in text, or -1 if the text does not have it. */
    int indexOfTotal(Text text) {
        List<String> parts = fixedParts(text);
        for (int i = 1; i < parts.size(); i += 2) {
            if (parts.get(i).equals("total") || parts.get(i).equals("max")) {
                return fill(parts.subList(0, i)).length();
            }
        }
        return -1;
    }

    /** Tells whether a text needs a number that there is no data for. */
    boolean lacksData(Text text) {
        List<String> parts = fixedParts(text);
        for (int i = 1; i < parts.size(); i += 2) {
            if (Double.isNaN(number(parts.get(i)))) {
                return true;
            }
        }
        return false;
    }

    /** A text that varies has no fields, so the user's function need not be called to find them. */
    private List<String> fixedParts(Text text) {
        return text.varies() ? List.of() : text.parts(moment);
    }

    private String fill(List<String> parts) {
        StringBuilder filled = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            filled.append(i % 2 == 0 ? parts.get(i) : field(parts.get(i)));
        }
        return SafeText.of(filled.toString());
    }

    private double number(String field) {
        return field.equals("percent") ? fraction() : field.equals("value") ? value() : total();
    }

    private String field(String name) {
        double number = number(name);
        if (Double.isNaN(number)) {
            return "?";
        }
        if (name.equals("percent")) {

            return settings.has(TextPainter.DIGITS)
                    ? settings.get(TextPainter.DIGITS).percent(number) + "%"
                    : Numbers.wholePercent(number) + "%";
        }
        return settings.has(TextPainter.DIGITS)
                ? settings.get(TextPainter.DIGITS).format(number)
                : Numbers.rounded(number, name.equals("value") ? decimals() : 2);
    }

    private double fraction() {
        // Only a display marks its moments as endless, and it does so for every task.
        double fraction = moment.isEndless() ? moment.target() : moment.fraction();
        if (!settings.is(Range.UNCONSTRAINED)) {
            return Range.clamp(settings, fraction);
        }
        return fraction >= 1 && moment.value() > moment.total() && moment.total() > 0
                ? moment.value() / moment.total()
                : fraction;
    }

    private double value() {
        double way = moment.target() == 0 || Double.isNaN(moment.target()) ? 1 : moment.fraction() / moment.target();
        if (settings.has(TextPainter.COUNTER)) {
            return Double.isNaN(moment.fraction()) ? Double.NaN : settings.getOr(TextPainter.COUNTER, 0.0) * way;
        }
        if (!isCounted()) {
            return Range.valueOf(settings, fraction());
        }
        return way == 1 || moment.isEndless() ? moment.value() : moment.value() * way;
    }

    private double total() {
        return isCounted() ? moment.total() : settings.get(Range.MAX);
    }

    /** Tells whether the task's own amounts are shown. A range that is set on the figure replaces them. */
    private boolean isCounted() {
        return !Double.isNaN(moment.value()) && !Range.isSet(settings);
    }

    /** Returns the decimals of the number that the glide ends on, at most two, so that none come and go on the way. */
    private int decimals() {
        double target = new TextValues(settings, moment.withFraction(moment.target(), moment.target())).value();
        long hundredths = target == Math.rint(target) ? 0 : Math.round(Math.abs(target) * 100);
        return hundredths % 100 == 0 ? 0 : hundredths % 10 == 0 ? 1 : 2;
    }
}
