package dev.gyre.figure;

import dev.gyre.geometry.Outline;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Times;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.time.Duration;
import java.util.List;

/**
 * A kind of value that properties take: how the notation writes it, and which values are in range. One class with a
 * switch serves them all, because a class or lambda for each would be loaded before the first frame.
 */
final class ValueType<T> {
    static final ValueType<Length> LENGTH = new ValueType<>(Form.LENGTH, 0, Length.LONGEST);
    static final ValueType<Duration> TIME = new ValueType<>(Form.TIME, 0, Double.MAX_VALUE);
    static final ValueType<Paint> PAINT = new ValueType<>(Form.PAINT);
    static final ValueType<Easing> EASING = new ValueType<>(Form.EASING);
    static final ValueType<Outline> OUTLINE = new ValueType<>(Form.OUTLINE);
    static final ValueType<Text> TEXT = new ValueType<>(Form.TEXT);

    private enum Form {
        WHOLE,
        KEYWORD,
        LENGTH,
        TIME,
        PAINT,
        EASING,
        OUTLINE,
        TEXT
    }

    private final Form form;
    private final double least;
    private final double most;
    private final Enum<?>[] constants;

    private ValueType(Form form) {
        this(form, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private ValueType(Form form, double least, double most, Enum<?>... constants) {
        this.form = form;
        this.least = least;
        this.most = most;
        this.constants = constants;
    }

    static ValueType<Integer> whole(int least, int most) {
        return new ValueType<>(Form.WHOLE, least, most);
    }

    static <E extends Enum<E>> ValueType<E> keyword(E[] constants) {
        return new ValueType<>(Form.KEYWORD, 0, 0, constants);
    }

    String describe() {
        return switch (form) {
            case WHOLE -> "a whole number from " + Numbers.plain(least) + " to " + Numbers.plain(most);
            case KEYWORD -> Spelling.either(Spelling.keywords(constants));
            case LENGTH -> "a length in dots or percent, from " + Numbers.plain(least) + " to " + Numbers.plain(most);
            case TIME -> "a time such as 400ms or 1.5s";
            case PAINT -> "a paint";
            case EASING -> "an easing";
            case OUTLINE -> "SVG path data";
            case TEXT -> Text.FORMS;
        };
    }

    /** Safe because each constant and factory above pairs a form with the type that it parses to. */
    @SuppressWarnings("unchecked")
    T parse(String text) {
        String word = text.strip();
        Object value = switch (form) {
            case WHOLE -> Integer.valueOf(word);
            case KEYWORD -> constant(word);
            case LENGTH -> Length.parse(word);
            case TIME -> Times.parse(word);
            case PAINT -> Paint.parse(word);
            case EASING -> Easing.parse(word);
            case OUTLINE -> Outline.parse(text);
            case TEXT -> Text.parse(text);
        };
        return (T) value;
    }

    boolean allows(T value) {
        double size = least;
        if (value instanceof Number number) {
            size = number.doubleValue();
        } else if (value instanceof Length length) {
            size = length.amount();
        } else if (value instanceof Duration duration) {
            size = Times.seconds(duration);
        }
        return size >= least && size <= most;
    }

    /** Words the error for a text that does not parse. Forms with a grammar of their own know more than this class. */
    String explain(String key, String text, IllegalArgumentException cause) {
        return switch (form) {
            case WHOLE, LENGTH, TIME -> refuse(key, text);
            case KEYWORD -> refuse(key, text) + Spelling.hint(text, Spelling.keywords(constants));
            default -> key + " takes " + describe() + ": " + cause.getMessage();
        };
    }

    String refuse(String key, String text) {
        return key + " takes " + describe() + ", not " + Spelling.quote(text);
    }

    private Enum<?> constant(String word) {
        List<String> keywords = Spelling.keywords(constants);
        return constants[keywords.indexOf(Spelling.choose(word, keywords))];
    }
}
