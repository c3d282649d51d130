package dev.gyre.figure;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a figure, declared once. The notation, its error messages, the checks on Java arguments and the
 * reference all come from this declaration.
 *
 * @param <T> the type of its value
 */
public final class Property<T> {
    private final String name;
    private final ValueType<T> type;
    private final String defaultText;
    private final boolean automatic;
    private final String help;
    private volatile @Nullable T defaultValue;

    private Property(String name, ValueType<T> type, String defaultText, boolean automatic, String help) {
        this.name = name;
        this.type = type;
        this.defaultText = defaultText;
        this.automatic = automatic;
        this.help = help;
    }

    /** Declares a property whose default is written in the notation. */
    static <T> Property<T> of(String name, ValueType<T> type, String defaultText, String help) {
        return new Property<>(name, type, defaultText, false, help);
    }

    /** Declares a property whose default the figure works out, as {@code described}. */
    static <T> Property<T> automatic(String name, ValueType<T> type, String described, String help) {
        return new Property<>(name, type, described, true, help);
    }

    /** Declares a property that the notation does not have. */
    static <T> Property<T> internal(String name) {
        return automatic(name, ValueType.anything(), "none", "");
    }

    /** Returns the key in the notation. */
    public String name() {
        return name;
    }

    /** Returns the values that it takes, in words. */
    public String takes() {
        return type.describe();
    }

    /** Returns its default, in the notation or in words. */
    public String defaultText() {
        return defaultText;
    }

    /** Returns one line on what it does. */
    public String help() {
        return help;
    }

    boolean isAutomatic() {
        return automatic;
    }

    /** A flag may be given by its name alone. */
    boolean isFlag() {
        return type.isFlag();
    }

    /** Tells whether a figure can glide between a value and this property's not being set. */
    boolean blendsWithDefault() {
        return !automatic || !defaultText.equals("none");
    }

    T parse(String text) {
        T value;
        try {
            value = type.parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(type.explain(name, text, e), e);
        }
        return check(value, text);
    }

    T check(T value, Object asWritten) {
        if (!type.allows(Objects.requireNonNull(value, name))) {
            throw new IllegalArgumentException(type.refuse(name, asWritten.toString()));
        }
        return value;
    }

    /** Parsed on first use, so that unused properties cost no start-up time. */
    T defaultValue() {
        T value = defaultValue;
        if (value == null) {
            if (automatic) {
                throw new IllegalStateException(name + " has no fixed default");
            }
            value = parse(defaultText);
            defaultValue = value;
        }
        return value;
    }
}
