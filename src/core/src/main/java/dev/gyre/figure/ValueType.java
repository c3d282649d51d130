package dev.gyre.figure;

import dev.gyre.geometry.Outline;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Times;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value that properties take: how the notation writes it, and which values are in range. One class with a
 * switch serves them all, because a class or lambda for each would be loaded before the first frame.
 */
final class ValueType<T> {
    private static final double LONGEST = 1000;
    private static final double LARGEST = 1e15;

    static final ValueType<Boolean> FLAG = new ValueType<>(Form.FLAG);
    static final ValueType<Double> NUMBER = number(-LARGEST, LARGEST);
    static final ValueType<Double> SHARE = share(0);
    static final ValueType<Double> ANGLE = new ValueType<>(Form.ANGLE, -3600, 3600);
    static final ValueType<Double> SWEEP = new ValueType<>(Form.ANGLE, 1, 360);
    static final ValueType<Length> LENGTH = new ValueType<>(Form.LENGTH, 0, LONGEST);
    static final ValueType<Length> SHIFT = new ValueType<>(Form.LENGTH, -LONGEST, LONGEST);
    static final ValueType<Duration> TIME = new ValueType<>(Form.TIME, 0, LARGEST);
    static final ValueType<Duration> PERIOD = new ValueType<>(Form.TIME, 0.001, LARGEST);
    static final ValueType<Duration> SIGNED_TIME = new ValueType<>(Form.TIME, -LARGEST, LARGEST);
    static final ValueType<Paint> PAINT = new ValueType<>(Form.PAINT);
    static final ValueType<Paint> PAINT_OR_VALUE = new ValueType<>(Form.PAINT_OR_VALUE);
    static final ValueType<Easing> EASING = new ValueType<>(Form.EASING);
    static final ValueType<Outline> OUTLINE = new ValueType<>(Form.OUTLINE);
    static final ValueType<Text> TEXT = new ValueType<>(Form.TEXT);
    static final ValueType<Text> TEMPLATE = new ValueType<>(Form.TEMPLATE);
    static final ValueType<Digits> DIGITS = new ValueType<>(Form.DIGITS);
    static final ValueType<TextSize> TEXT_SIZE = new ValueType<>(Form.TEXT_SIZE, 0, LONGEST);
    static final ValueType<FillEdge> FILL_EDGE = new ValueType<>(Form.FILL_EDGE, -LONGEST, LONGEST);
    static final ValueType<Figure> FIGURE = new ValueType<>(Form.FIGURE);
    static final ValueType<Loader> LOADER = new ValueType<>(Form.LOADER);
    static final ValueType<Picture> PICTURE = new ValueType<>(Form.PICTURE);

    static final ValueType<DrawingPicture> DRAWING = new ValueType<>(Form.DRAWING);
    static final ValueType<Place> PLACE = new ValueType<>(Form.PLACE);

    /** A form with words here has a grammar of its own, whose errors say more than this class could. */
    private enum Form {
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
        PICTURE("a PNG, JPEG or SVG file"),
        DRAWING("an SVG file"),
        PLACE;

        final String words;

        Form() {
            this("");
        }

        Form(String words) {
            this.words = words;
        }
    }

    private final Form form;
    private final double least;
    private final double most;
    private Enum<?>[] constants = {};
    private @Nullable ValueType<?> item;

    private ValueType(Form form) {
        this(form, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private ValueType(Form form, double least, double most) {
        this.form = form;
        this.least = least;
        this.most = most;
    }

    static ValueType<Integer> whole(int least, int most) {
        return new ValueType<>(Form.WHOLE, least, most);
    }

    static ValueType<Double> share(double least) {
        return new ValueType<>(Form.SHARE, least, 1);
    }

    /** For a property that only Java can set. */
    static <E> ValueType<E> anything() {
        return new ValueType<>(Form.FIGURE);
    }

    static ValueType<Double> number(double least, double most) {
        return new ValueType<>(Form.NUMBER, least, most);
    }

    static <E extends Enum<E>> ValueType<E> keyword(E[] constants) {
        ValueType<E> type = new ValueType<>(Form.KEYWORD);
        type.constants = constants;
        return type;
    }

    static <E> ValueType<List<E>> list(ValueType<E> item, int fewest, int most) {
        ValueType<List<E>> type = new ValueType<>(Form.LIST, fewest, most);
        type.item = item;
        return type;
    }

    boolean isFlag() {
        return form == Form.FLAG;
    }

    String describe() {
        String range = " from " + Numbers.plain(least) + " to " + Numbers.plain(most);
        return switch (form) {
            case FLAG -> "true or false";
            case WHOLE -> "a whole number" + range;
            case NUMBER ->
                "a number"
                        + (most < LARGEST
                                ? range
                                : least > -LARGEST
                                        ? " from " + Numbers.plain(least) + " to 1e15"
                                        : " from -1e15 to 1e15");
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
            default -> form.words;
        };
    }

    /** Safe because each constant and factory above pairs a form with the type that it parses to. */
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
            case KEYWORD -> constant(word);
            case LENGTH -> Length.parse(word);
            case TIME -> word.startsWith("-") ? Times.parse(word.substring(1)).negated() : Times.parse(word);
            case LIST -> items(word);
            case DIGITS -> Digits.parse(word);
            case TEXT_SIZE -> TextSize.parse(word);
            case FILL_EDGE -> FillEdge.parse(word);
            case PAINT -> Paint.parse(word);
            case PAINT_OR_VALUE -> word.equalsIgnoreCase("value") ? TextContent.OF_VALUE : Paint.parse(word);
            case EASING -> Easing.parse(word);
            case OUTLINE -> Outline.parse(text);
            case TEXT -> Text.parse(text);
            case TEMPLATE -> Text.template(text);
            case FIGURE -> Notation.parse(Notation.withoutParentheses(word));
            case LOADER -> Loader.parse(Notation.withoutParentheses(word));
            case PICTURE, DRAWING -> picture(text);
            case PLACE -> Place.parse(word);
        };
        return (T) value;
    }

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
                size = item().allows(each) ? size : Double.NaN;
            }
        }
        return size >= least && size <= most;
    }

    /** Words the error for a text that does not parse. */
    String explain(String key, String text, IllegalArgumentException cause) {
        if (!form.words.isEmpty() || (form == Form.LIST && !item().form.words.isEmpty())) {
            return key + " takes " + describe() + ": " + SafeText.of(String.valueOf(cause.getMessage()));
        }
        List<String> words = form == Form.FLAG ? List.of("true", "false") : Spelling.keywords(constants);
        return refuse(key, text) + Spelling.hint(text, words);
    }

    String refuse(String key, String text) {
        return key + " takes " + describe() + ", not " + Spelling.quote(text);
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

    private Enum<?> constant(String word) {
        List<String> keywords = Spelling.keywords(constants);
        return constants[keywords.indexOf(Spelling.choose(word, keywords))];
    }

    private Picture picture(String file) {
        try {
            return form == Form.PICTURE
                    ? Picture.read(Path.of(file))
                    : new DrawingPicture(Drawing.read(Path.of(file)), Path.of(file));
        } catch (IOException | InvalidPathException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
