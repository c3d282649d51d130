package dev.gyre.figure;

import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Template;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is written in a figure. */
public final class Text {
    /** The whole percent, rounded down. */
    public static final Text PERCENT = new Text(List.of("", "percent", ""), null);

    /** The amount that is done. */
    public static final Text VALUE = new Text(List.of("", "value", ""), null);

    /** The amount that is done, a slash, and the whole amount. */
    public static final Text FRACTION = new Text(List.of("", "value", "/", "total", ""), null);

    /** The amount that is done, over the whole amount. */
    public static final Text STACKED = new Text(List.of("", "value", ""), null);

    /** The amount that is done on the filled arc, and the whole amount in the middle. */
    public static final Text ON_ARC = new Text(List.of("", "value", ""), null);

    /** No text. */
    public static final Text NONE = new Text(List.of(""), null);

    private final List<String> parts;
    private final @Nullable Function<Moment, String> function;

    private Text(List<String> parts, @Nullable Function<Moment, String> function) {
        this.parts = parts;
        this.function = function;
    }

    /**
     * Returns a text in which {@code {percent}} (with its sign), {@code {value}} and {@code {total}} or {@code {max}}
     * are filled in. Doubled braces stand for themselves.
     *
     * @throws IllegalArgumentException for any other field
     */
    public static Text template(String template) {
        List<String> parts = Template.split(template);
        for (int i = 1; i < parts.size(); i += 2) {
            parts.set(i, Spelling.choose(parts.get(i), List.of("percent", "value", "total", "max")));
        }
        return new Text(List.copyOf(parts), null);
    }

    /** Returns a text that is shown as it is. */
    public static Text literal(String text) {
        return new Text(List.of(text), null);
    }

    /** Returns a text that is worked out for each moment, and shown as it is. */
    public static Text varying(Function<Moment, String> function) {
        return new Text(List.of(""), Objects.requireNonNull(function, "function"));
    }

    /** Tells whether the text comes from {@link #varying}. */
    public boolean varies() {
        return function != null;
    }

    /**
     * Returns the literal texts and the names of the fields at a moment, alternately, starting and ending with a literal
     * text. For {@link #FRACTION} they are "", "value", "/", "total" and "".
     */
    public List<String> parts(Moment moment) {
        return function == null ? parts : List.of(function.apply(moment));
    }
}
