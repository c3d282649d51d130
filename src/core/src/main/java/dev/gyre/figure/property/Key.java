package dev.gyre.figure.property;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one property. The notation, its error messages, the checks on Java arguments and the reference
 * page all come from it. A {@link KeyGroup} makes keys, and they are compared by identity.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
    /** What a figure does when the key is not set. */
    public enum WhenUnset {
        /** It uses the default, which is written in the notation. */
        DEFAULT,
        /** It works a value out, which the default text describes. */
        AUTOMATIC,
        /** It leaves the feature out, so there is no value to glide from. */
        ABSENT
    }

    public final String name;
    public final ValueType<T> type;
    public final String defaultText;
    public final String help;
    public final WhenUnset whenUnset;
    private volatile @Nullable T defaultValue;

    Key(String name, ValueType<T> type, WhenUnset whenUnset, String defaultText, String help) {
        this.name = name;
        this.type = type;
        this.whenUnset = whenUnset;
        this.defaultText = defaultText;
        this.help = help;
    }

    /** Declares a key that only a Java method sets, and that the notation does not have. */
    public static <T> Key<T> javaOnly(String name) {
        return new Key<>(name, new ValueType<>(ValueType.Form.JAVA_ONLY), WhenUnset.ABSENT, "", "");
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
            if (whenUnset != WhenUnset.DEFAULT) {
                throw new IllegalStateException(name + " has no fixed default");
            }
            value = type.parse(defaultText);
            defaultValue = value;
        }
        return value;
    }
}
