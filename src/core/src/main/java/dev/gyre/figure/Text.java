package dev.gyre.figure;

import dev.gyre.figure.property.TextTemplate;
import dev.gyre.syntax.Template;
import java.util.Objects;
import java.util.function.Function;

/** What is written in a figure. */
public final class Text {
    /** The whole percent, rounded down. */
    public static final Text PERCENT = new Text(TextTemplate.PERCENT);

    /** The amount that is done. */
    public static final Text VALUE = new Text(TextTemplate.VALUE);

    /** The amount that is done, a slash, and the whole amount. */
    public static final Text FRACTION = new Text(TextTemplate.FRACTION);

    /** The amount that is done, over the whole amount. */
    public static final Text STACKED = new Text(TextTemplate.STACKED);

    /** The amount that is done on the filled arc, and the whole amount in the middle. */
    public static final Text ON_ARC = new Text(TextTemplate.ON_ARC);

    /** No text. */
    public static final Text NONE = new Text(TextTemplate.NONE);

    final TextTemplate template;

    private Text(TextTemplate template) {
        this.template = template;
    }

    /**
     * Returns a text in which {@code {percent}} (with its sign), {@code {value}} and {@code {total}} or {@code {max}}
     * are filled in. Doubled braces stand for themselves.
     *
     * @throws IllegalArgumentException for any other field
     */
    public static Text template(String template) {
        return new Text(TextTemplate.parse(template));
    }

    /** Returns a text that is shown as it is. */
    public static Text literal(String text) {
        return new Text(new TextTemplate(Template.literal(text), null));
    }

    /** Returns a text that is worked out for each moment, and shown as it is. */
    public static Text varying(Function<Moment, String> function) {
        return new Text(new TextTemplate(Template.literal(""), Objects.requireNonNull(function, "function")));
    }
}
