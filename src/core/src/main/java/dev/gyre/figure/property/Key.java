package dev.gyre.figure.property;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one property. The notation, its error messages, the checks on Java arguments and the reference
 * page all come from it. A {@link KeyGroup} makes keys, and they are compared by identity. Users see only
 * its description, as a {@code Property}.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
    public final String name;
    public final ValueType<T> type;
    public final String defaultText;
    public final String help;
    /** Whether the default text is a value in the notation. If not, it describes what the figure works out. */
    public final boolean hasDefault;

    /** Whether the key turns on a feature, so that there is no value to glide from while it is not set. */
    final boolean isOptional;

    private volatile @Nullable T defaultValue;

    Key(String name, ValueType<T> type, boolean hasDefault, boolean isOptional, String defaultText, String help) {
        this.name = name;
        this.type = type;
        this.hasDefault = hasDefault;
        this.isOptional = isOptional;
        this.defaultText = defaultText;
        this.help = help;
    }

    /** Declares a key that only a Java method sets, and that the notation does not have. */
    public static <T> Key<T> javaOnly(String name) {
        return new Key<>(
                name,
                new ValueType<>(ValueType.Form.JAVA_ONLY),
                /* hasDefault= */ false,
                /* isOptional= */ true,
                "",
                "");
    }

    /** Returns the value if it is in range. The error quotes {@code asWritten}. */
    T check(T value, Object asWritten) {
        if (!type.allows(Objects.requireNonNull(value, name))) {
            throw new IllegalArgumentException(type.rangeError(name, asWritten.toString()));
        }
        return value;
    }

    /** Parses the default on first use, so that unused keys cost no start-up time. */
    T defaultValue() {
        T value = defaultValue;
        if (value == null) {
            if (!hasDefault) {
                throw new IllegalStateException(name + " has no fixed default");
            }
            value = type.parse(defaultText);
            defaultValue = value;
        }
        return value;
    }
}
