package dev.gyre.figure.property;

import dev.gyre.figure.Figure;
import dev.gyre.figure.FillEdge;
import dev.gyre.figure.Length;
import dev.gyre.figure.Place;
import dev.gyre.figure.Text;
import dev.gyre.figure.TextSize;
import dev.gyre.geometry.Outline;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Times;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value that properties take: how the notation writes it, and which values are in range. One class with a
 * switch serves them all, because a class or lambda for each would be loaded before the first frame.
 */
public final class ValueType<T> {
    private static final double LONGEST = 1000;
    private static final double LARGEST = 1e15;

    public static final ValueType<Boolean> FLAG = new ValueType<>(Form.FLAG);
    public static final ValueType<Double> NUMBER = number(-LARGEST, LARGEST);
    public static final ValueType<Double> SHARE = share(0);
    public static final ValueType<Double> ANGLE = new ValueType<>(Form.ANGLE, -3600, 3600);
    public static final ValueType<Double> SWEEP = new ValueType<>(Form.ANGLE, 1, 360);
    public static final ValueType<Length> LENGTH = new ValueType<>(Form.LENGTH, 0, LONGEST);
    public static final ValueType<Length> SHIFT = new ValueType<>(Form.LENGTH, -LONGEST, LONGEST);
    public static final ValueType<Duration> TIME = new ValueType<>(Form.TIME, 0, LARGEST);
    public static final ValueType<Duration> PERIOD = new ValueType<>(Form.TIME, 0.001, LARGEST);
    public static final ValueType<Duration> SIGNED_TIME = new ValueType<>(Form.TIME, -LARGEST, LARGEST);
    public static final ValueType<Paint> PAINT = new ValueType<>(Form.PAINT);
    public static final ValueType<Paint> PAINT_OR_VALUE = new ValueType<>(Form.PAINT_OR_VALUE);
    public static final ValueType<Easing> EASING = new ValueType<>(Form.EASING);
    public static final ValueType<Outline> OUTLINE = new ValueType<>(Form.OUTLINE);
    public static final ValueType<Text> TEXT = new ValueType<>(Form.TEXT);
    public static final ValueType<Text> TEMPLATE = new ValueType<>(Form.TEMPLATE);
    public static final ValueType<NumberPattern> DIGITS = new ValueType<>(Form.DIGITS);
    public static final ValueType<TextSize> TEXT_SIZE = new ValueType<>(Form.TEXT_SIZE, 0, LONGEST);
    public static final ValueType<FillEdge> FILL_EDGE = new ValueType<>(Form.FILL_EDGE, -LONGEST, LONGEST);
    public static final ValueType<Figure> FIGURE = new ValueType<>(Form.FIGURE);

    public static final ValueType<Place> PLACE = new ValueType<>(Form.PLACE);
    public static final ValueType<List<Place>> RANGE = list(PLACE, 1, 2);

    /** The syntax of a value. A form with a description has a parser of its own, whose error message is passed on. */
    public enum Form {
        FLAG,
        WHOLE,
        NUMBER,
        SHARE,
        ANGLE,
        KEYWORD,
        LENGTH,
        TIME,
        LIST,
        DIGITS,
        TEXT_SIZE,
        FILL_EDGE,
        PAINT("a paint"),
        PAINT_OR_VALUE("a paint, or value"),
        EASING("an easing"),
        OUTLINE("SVG path data"),
        TEXT("percent, value, fraction, stacked, on-arc, none or a template"),
        TEMPLATE("a text or template"),
        FIGURE("a figure in parentheses"),
        LOADER("(color, thickness, cap, align, opacity, duration)"),
        PICTURE("an SVG file or a bitmap"),
        PLACE,
        JAVA_ONLY;

        final String description;

        Form() {
            this("");
        }

        Form(String description) {
            this.description = description;
        }
    }

    public final Form form;
    private final double least;
    private final double most;
    private Enum<?>[] constants = {};
    private @Nullable ValueType<?> item;

    /** Makes a type with no range. */
    public ValueType(Form form) {
        this(form, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private ValueType(Form form, double least, double most) {
        this.form = form;
        this.least = least;
        this.most = most;
    }

    /** Returns the type of whole numbers in a range. */
    public static ValueType<Integer> whole(int least, int most) {
        return new ValueType<>(Form.WHOLE, least, most);
    }

    /** Returns the type of shares up to 1, which may be written as percents. */
    public static ValueType<Double> share(double least) {
        return new ValueType<>(Form.SHARE, least, 1);
    }

    /** Returns the type of numbers in a range. */
    public static ValueType<Double> number(double least, double most) {
        return new ValueType<>(Form.NUMBER, least, most);
    }

    /** Returns the type whose values are an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> ValueType<E> keyword(E[] constants) {
        ValueType<E> type = new ValueType<>(Form.KEYWORD);
        type.constants = constants;
        return type;
    }

    /** Returns the type of lists with a number of items in a range. */
    public static <E> ValueType<List<E>> list(ValueType<E> item, int fewest, int most) {
        ValueType<List<E>> type = new ValueType<>(Form.LIST, fewest, most);
        type.item = item;
        return type;
    }

    /** Returns the values that are allowed, in words. */
    public String describe() {
        String range = " from " + bound(least) + " to " + bound(most);
        return switch (form) {
            case FLAG -> "true or false";
            case WHOLE -> "a whole number" + range;
            case NUMBER -> "a number" + range;
            case SHARE -> "a share" + range + ", or a percent";
            case ANGLE -> "an angle in degrees," + range;
            case KEYWORD -> Spelling.either(Spelling.keywords(constants));
            case LENGTH -> "a length in dots or percent," + range;
            case TIME -> "a time such as 400ms or 1.5s" + (least < 0 ? ", or minus one" : least > 0 ? ", above 0" : "");
            case LIST -> Numbers.plain(least) + " to " + Numbers.plain(most) + " of " + item().describe();
            case DIGITS -> "a pattern such as 0.0, #,###, 0000,00 or 0:00";
            case TEXT_SIZE -> "cell, auto or a height";
            case PLACE -> "a place such as 20, 75% or 75%-10";
            case FILL_EDGE -> "center, in or out, and perhaps an offset";
            default -> form.description;
        };
    }

    /**
     * Parses a value. Figures, loaders and files need the packages above this one, so {@code Notation} parses those.
     * The cast is safe because each constant and factory pairs a form with the type that it parses to.
     */
    @SuppressWarnings("unchecked")
    T parse(String text) {
        String word = text.strip();
        Object value = switch (form) {
            case FLAG ->
                List.of("true", "yes", "on")
                        .contains(Spelling.choose(word, List.of("true", "yes", "on", "false", "no", "off")));
            case WHOLE -> Integer.valueOf(word);
            case NUMBER -> Numbers.parse(word);
            case SHARE -> Numbers.parseShare(word, 1);
            case ANGLE -> Numbers.parseDegrees(word);
            case KEYWORD -> Spelling.choose(word, constants);
            case LENGTH -> parseLength(word);
            case TIME -> word.startsWith("-") ? Times.parse(word.substring(1)).negated() : Times.parse(word);
            case LIST -> items(word);
            case DIGITS -> NumberPattern.parse(word);
            case TEXT_SIZE -> parseTextSize(word);
            case FILL_EDGE -> parseFillEdge(word);
            case PAINT -> Paint.parse(word);
            case PAINT_OR_VALUE -> word.equalsIgnoreCase("value") ? ValuePaint.INSTANCE : Paint.parse(word);
            case EASING -> Easing.parse(word);
            case OUTLINE -> Outline.parse(text);
            case TEXT -> parseText(text);
            case TEMPLATE -> Text.template(text);
            case PLACE -> Place.parse(word);
            case FIGURE, LOADER, PICTURE, JAVA_ONLY -> throw new IllegalStateException("no parser for " + form);
        };
        return (T) value;
    }

    /** Tells whether a value is in range. For a list, the range applies to the number of items. */
    boolean allows(Object value) {
        double size = least;
        if (value instanceof Number number) {
            size = number.doubleValue();
        } else if (value instanceof Length length) {
            size = length.amount();
        } else if (value instanceof TextSize textSize) {
            size = textSize.height().amount();
        } else if (value instanceof FillEdge edge) {
            size = edge.offset().amount();
        } else if (value instanceof Duration duration) {
            size = Times.seconds(duration);
        } else if (form == Form.LIST && value instanceof List<?> list) {
            size = list.size();
            for (Object each : list) {
                if (!item().allows(each)) {
                    return false;
                }
            }
        }
        return size >= least && size <= most;
    }

    /** Returns the error message for a text that does not parse. */
    String syntaxError(String key, String text, Exception cause) {
        if (!form.description.isEmpty()
                || (form == Form.LIST && !item().form.description.isEmpty())) {
            return key + " takes " + describe() + ": " + SafeText.of(String.valueOf(cause.getMessage()));
        }
        List<String> keywords = form == Form.FLAG ? List.of("true", "false") : Spelling.keywords(constants);
        return rangeError(key, text) + Spelling.hint(text, keywords);
    }

    String rangeError(String key, String text) {
        return key + " takes " + describe() + ", not " + Spelling.quote(text);
    }

    private static String bound(double limit) {
        return Numbers.plain(limit).replace("1.0E15", "1e15");
    }

    private ValueType<?> item() {
        return Objects.requireNonNull(item);
    }

    private List<Object> items(String text) {
        List<Object> items = new ArrayList<>();
        for (String each : Call.items(text)) {
            items.add(item().parse(each));
        }
        return List.copyOf(items);
    }

    private static Text parseText(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "percent" -> Text.PERCENT;
            case "value" -> Text.VALUE;
            case "fraction" -> Text.FRACTION;
            case "stacked" -> Text.STACKED;
            case "on-arc" -> Text.ON_ARC;
            case "none" -> Text.NONE;
            default -> {
                // Any word is a valid template, so only a lower-case one that is one typo from a long keyword fails.
                boolean isWord = text.length() >= 6 && text.indexOf('{') < 0 && Character.isLowerCase(text.charAt(0));
                List<String> keywords = List.of("percent", "fraction", "stacked", "on-arc");
                String hint = isWord ? Spelling.hintForOneTypo(text, keywords) : "";
                if (!hint.isEmpty()) {
                    throw new IllegalArgumentException(Spelling.quote(text) + " looks misspelt" + hint);
                }
                yield Text.template(text);
            }
        };
    }

    private static Length parseLength(String text) {
        return new Length(Numbers.parseShare(text, 100), text.endsWith("%"));
    }

    private static TextSize parseTextSize(String text) {
        if (text.equalsIgnoreCase("auto")) {
            return TextSize.AUTO;
        }
        return text.equalsIgnoreCase("cell") ? TextSize.CELL : TextSize.of(parseLength(text));
    }

    /** Reads {@code in}, {@code in 2} or {@code in(2)}. */
    private static FillEdge parseFillEdge(String text) {
        List<String> words = Call.items(text.replace('(', ' ').replace(')', ' '));
        if (words.isEmpty() || words.size() > 2) {
            throw new IllegalArgumentException("not an edge");
        }
        String side =
                Spelling.choose(words.get(0), List.of("center", "in", "out")).toUpperCase(Locale.ROOT);
        return new FillEdge(FillEdge.Side.valueOf(side), parseLength(words.size() > 1 ? words.get(1) : "0"));
    }
}
