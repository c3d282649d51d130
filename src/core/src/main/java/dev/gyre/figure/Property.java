package dev.gyre.figure;

import dev.gyre.figure.property.Key;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Describes one setting of a figure, for help texts and reference pages. {@link FigureKind#properties} lists them.
 *
 * @param <T> the type of its value
 */
public final class Property<T> {
    /** Figures that share a key share its property. */
    private static final Map<Key<?>, Property<?>> BY_KEY = new ConcurrentHashMap<>();

    private final Key<T> key;

    private Property(Key<T> key) {
        this.key = key;
    }

    static Property<?> of(Key<?> key) {
        BY_KEY.putIfAbsent(key, new Property<>(key));
        return Objects.requireNonNull(BY_KEY.get(key));
    }

    /** Returns the key in the notation. */
    public String name() {
        return key.name;
    }

    /** Returns the values that it takes, in words. */
    public String takes() {
        return key.type.describe();
    }

    /** Returns its default, in the notation or in words. */
    public String defaultText() {
        return key.defaultText;
    }

    /** Returns one line on what it does. */
    public String help() {
        return key.help;
    }
}
