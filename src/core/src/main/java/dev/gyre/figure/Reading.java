package dev.gyre.figure;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Template;
import java.util.List;

/** The numbers that a figure's texts tell at one moment. They count along as the figure glides. */
final class Reading {
    static final Property<Double> COUNTER = Property.automatic(
            "counter", ValueType.NUMBER, "none", "A number to show in place of the value, counting up with it");
    static final Property<Digits> DIGITS =
            Property.automatic("digits", ValueType.DIGITS, "as needed", "Padding, decimals and separators of numbers");

    private final Settings settings;
    private final Moment moment;

    Reading(Settings settings, Moment moment) {
        this.settings = settings;
        this.moment = moment;
    }

    /** Returns a text with its fields filled in; one that is unknown is a question mark. */
    String fill(Text text) {
        Template template = text.template(moment);
        // These two are the texts of nearly every frame.
        if (text.equals(Text.NONE) || text.equals(Text.PERCENT)) {
            return text.equals(Text.NONE) ? "" : field("percent");
        }
        StringBuilder filled = new StringBuilder(template.literals().get(0));
        for (int i = 0; i < template.fields().size(); i++) {
            filled.append(field(template.fields().get(i)))
                    .append(template.literals().get(i + 1));
        }
        return SafeText.of(filled.toString());
    }

    /** Tells whether a text needs a number that there is no data for. */
    boolean lacksData(Text text) {
        List<String> names = text.varies() ? List.of() : text.template(moment).fields();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (Double.isNaN(name.equals("percent") ? fraction() : name.equals("value") ? value() : total())) {
                return true;
            }
        }
        return false;
    }

    private String field(String name) {
        double number = name.equals("percent") ? fraction() : name.equals("value") ? value() : total();
        if (Double.isNaN(number)) {
            return "?";
        }
        if (name.equals("percent")) {
            return settings.has(DIGITS)
                    ? settings.get(DIGITS).percent(number) + "%"
                    : Numbers.percent(Moment.wholePercent(number));
        }
        return settings.has(DIGITS)
                ? settings.get(DIGITS).format(number)
                : Numbers.rounded(number, name.equals("value") ? decimals() : 2);
    }

    private double fraction() {
        if (!settings.is(Range.UNCONSTRAINED)) {
            return Range.clamp(settings, moment.fraction());
        }
        return moment.fraction() >= 1 && moment.value() > moment.total() && moment.total() > 0
                ? moment.value() / moment.total()
                : moment.fraction();
    }

    private double value() {
        double way = moment.target() == 0 || Double.isNaN(moment.target()) ? 1 : moment.fraction() / moment.target();
        if (settings.has(COUNTER)) {
            return Double.isNaN(moment.fraction()) ? Double.NaN : settings.getOr(COUNTER, 0.0) * way;
        }
        if (!isCounted()) {
            return Range.valueOf(settings, fraction());
        }
        return way == 1 ? moment.value() : moment.value() * way;
    }

    private double total() {
        return isCounted() ? moment.total() : settings.get(Range.MAX);
    }

    /** A range that is set on the figure takes the place of a task's own amounts. */
    private boolean isCounted() {
        return !Double.isNaN(moment.value()) && !Range.isSet(settings);
    }

    /** A gliding number has no more decimals than the one that it ends on. */
    private int decimals() {
        String settled = Numbers.rounded(
                new Reading(settings, moment.withFraction(moment.target(), moment.target())).value(), 2);
        return settled.indexOf('.') < 0 ? 0 : settled.length() - settled.indexOf('.') - 1;
    }
}
