package dev.gyre.figure;

import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Template;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is written in a figure. */
public final class Text {
    private static final List<String> FIELDS = List.of("percent", "value", "total", "max");
    private static final List<String> KEYWORDS = List.of("percent", "fraction", "stacked", "on-arc");

    /** The whole percent, rounded down. */
    public static final Text PERCENT = template("{percent}");

    /** The amount that is done. */
    public static final Text VALUE = template("{value}");

    /** The amount that is done, a slash, and the whole amount. */
    public static final Text FRACTION = template("{value}/{total}");

    /** The amount that is done, over the whole amount. */
    public static final Text STACKED = template("{value}");

    /** The amount that is done on the filled arc, and the whole amount in the middle. */
    public static final Text ON_ARC = template("{value}");

    /** No text. */
    public static final Text NONE = literal("");

    static final Text TOTAL = template("{total}");

    private final Template template;
    private final @Nullable Function<Moment, String> function;

    private Text(Template template, @Nullable Function<Moment, String> function) {
        this.template = template;
        this.function = function;
    }

    /**
     * Returns a text in which {@code {percent}} (with its sign), {@code {value}} and {@code {total}} or {@code {max}}
     * are filled in. Doubled braces stand for themselves.
     *
     * @throws IllegalArgumentException for any other field
     */
    public static Text template(String template) {
        return new Text(Template.parse(template, FIELDS), null);
    }

    /** Returns a text that is shown as it is. */
    public static Text literal(String text) {
        return new Text(new Template(List.of(text), List.of()), null);
    }

    /** Returns a text that is worked out for each moment, and shown as it is. */
    public static Text varying(Function<Moment, String> function) {
        return new Text(NONE.template, Objects.requireNonNull(function, "function"));
    }

    static Text parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "percent" -> PERCENT;
            case "value" -> VALUE;
            case "fraction" -> FRACTION;
            case "stacked" -> STACKED;
            case "on-arc" -> ON_ARC;
            case "none" -> NONE;
            default -> {
                // Any word is a template, so only a near miss of a long keyword, in its lower case, is taken for a
                // slip.
                boolean plainWord =
                        text.length() >= 6 && text.indexOf('{') < 0 && Character.isLowerCase(text.charAt(0));
                String hint = plainWord ? Spelling.slip(text, KEYWORDS) : "";
                if (!hint.isEmpty()) {
                    throw new IllegalArgumentException(Spelling.quote(text) + " looks misspelt" + hint);
                }
                yield template(text);
            }
        };
    }

    boolean varies() {
        return function != null;
    }

    Template template(Moment moment) {
        return function == null ? template : literal(function.apply(moment)).template;
    }
}
