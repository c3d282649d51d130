package dev.gyre.figure.property;

import dev.gyre.figure.Moment;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Template;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The value behind a {@code Text}. The constants are compared by identity, because some have a layout of their own. */
public final class TextTemplate {
    private static final List<String> FIELDS = List.of("percent", "value", "total", "max");

    private static final List<String> KEYWORDS = List.of("percent", "fraction", "stacked", "on-arc");

    public static final TextTemplate PERCENT = parse("{percent}");
    public static final TextTemplate VALUE = parse("{value}");
    public static final TextTemplate FRACTION = parse("{value}/{total}");
    public static final TextTemplate STACKED = parse("{value}");
    public static final TextTemplate ON_ARC = parse("{value}");
    public static final TextTemplate TOTAL = parse("{total}");
    public static final TextTemplate NONE = parse("");

    private final Template template;
    private final @Nullable Function<Moment, String> function;

    /** Makes a text from a template, or from a function that replaces it at each moment. */
    public TextTemplate(Template template, @Nullable Function<Moment, String> function) {
        this.template = template;
        this.function = function;
    }

    /** Parses a text with fields in braces. */
    public static TextTemplate parse(String text) {
        return new TextTemplate(Template.parse(text, FIELDS), null);
    }

    /** Parses the value of {@code text}, which is a keyword or a template. */
    static TextTemplate parseWithKeywords(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "percent" -> PERCENT;
            case "value" -> VALUE;
            case "fraction" -> FRACTION;
            case "stacked" -> STACKED;
            case "on-arc" -> ON_ARC;
            case "none" -> NONE;
            default -> {
                // Any word is a valid template, so only a lower-case word that is one typo from a long keyword is
                // refused.
                boolean plainWord =
                        text.length() >= 6 && text.indexOf('{') < 0 && Character.isLowerCase(text.charAt(0));
                String hint = plainWord ? Spelling.hintForOneTypo(text, KEYWORDS) : "";
                if (!hint.isEmpty()) {
                    throw new IllegalArgumentException(Spelling.quote(text) + " looks misspelt" + hint);
                }
                yield parse(text);
            }
        };
    }

    /** Tells whether the text is a function of the moment. */
    public boolean varies() {
        return function != null;
    }

    /** Tells whether the text shows the whole amount as a number of its own. */
    public boolean showsTotal() {
        return equals(STACKED)
                || equals(ON_ARC)
                || template.fields().contains("total")
                || template.fields().contains("max");
    }

    /** Returns the template to fill in at a moment. */
    public Template at(Moment moment) {
        return function == null ? template : Template.literal(function.apply(moment));
    }
}
