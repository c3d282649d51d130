package dev.gyre.figure;

import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Template;
import java.util.List;
import java.util.Locale;

/** What is written inside a figure. */
public final class Text {
    private static final List<String> FIELDS = List.of("percent", "value", "total", "max");
    private static final List<String> KEYWORDS = List.of("percent", "value", "fraction", "none");

    static final String FORMS = "percent, value, fraction, none or a template";

    /** The whole percent, rounded down. */
    public static final Text PERCENT = template("{percent}");

    /** The amount that is done. */
    public static final Text VALUE = template("{value}");

    /** The amount that is done, a slash, and the whole amount. */
    public static final Text FRACTION = template("{value}/{total}");

    /** No text. */
    public static final Text NONE = literal("");

    final Template template;

    private Text(Template template) {
        this.template = template;
    }

    /**
     * Returns a text in which {@code {percent}} (with its sign), {@code {value}} and {@code {total}} or {@code {max}}
     * are filled in. Doubled braces stand for themselves.
     *
     * @throws IllegalArgumentException for any other field
     */
    public static Text template(String template) {
        return new Text(Template.parse(template, FIELDS));
    }

    /** Returns a text that is shown as it is. */
    public static Text literal(String text) {
        return new Text(new Template(List.of(text), List.of()));
    }

    static Text parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "percent" -> PERCENT;
            case "value" -> VALUE;
            case "fraction" -> FRACTION;
            case "none" -> NONE;
            default -> {
                // Any word is a template, so only a near miss of a long keyword can be taken for a mistake.
                String hint = text.length() >= 6 && text.indexOf('{') < 0 ? Spelling.hint(text, KEYWORDS) : "";
                if (!hint.isEmpty()) {
                    throw new IllegalArgumentException(Spelling.quote(text) + " looks misspelt" + hint);
                }
                yield template(text);
            }
        };
    }
}
