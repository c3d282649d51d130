package dev.gyre.figure.property;

import dev.gyre.figure.Length;
import dev.gyre.paint.Paint;
import java.util.ArrayList;
import java.util.List;

/** The keys that one class declares, in the order of the reference page. It is filled while that class initializes. */
public final class KeyGroup {
    private final List<Key<?>> keys = new ArrayList<>();

    /** Returns the keys of several groups, in order. */
    public static List<Key<?>> join(KeyGroup... groups) {
        List<Key<?>> all = new ArrayList<>();
        for (KeyGroup group : groups) {
            all.addAll(group.keys);
        }
        return all;
    }

    /** Declares a key whose default is written in the notation. */
    public <T> Key<T> add(String name, ValueType<T> type, String defaultText, String help) {
        return include(new Key<>(name, type, /* hasDefault= */ true, /* isOptional= */ false, defaultText, help));
    }

    /** Declares a key whose default the figure works out, as {@code description} says. */
    public <T> Key<T> automatic(String name, ValueType<T> type, String description, String help) {
        return include(new Key<>(name, type, /* hasDefault= */ false, /* isOptional= */ false, description, help));
    }

    /** Declares a key for a feature that is off until the key is set. */
    public <T> Key<T> optional(String name, ValueType<T> type, String help) {
        return include(new Key<>(name, type, /* hasDefault= */ false, /* isOptional= */ true, "none", help));
    }

    /** Declares a flag that is off by default. */
    public Key<Boolean> flag(String name, String help) {
        return add(name, ValueType.FLAG, "false", help);
    }

    /** Declares a paint that is {@code none} by default. */
    public Key<Paint> paint(String name, String help) {
        return add(name, ValueType.PAINT, "none", help);
    }

    /** Declares a length whose default the figure works out, as {@code description} says. */
    public Key<Length> length(String name, String description, String help) {
        return automatic(name, ValueType.LENGTH, description, help);
    }

    /** Declares a key that takes the constants of an enum as keywords. */
    public <E extends Enum<E>> Key<E> choice(String name, E[] constants, String defaultText, String help) {
        return add(name, ValueType.keyword(constants), defaultText, help);
    }

    /** Lists a key that another group declares. */
    public <T> Key<T> include(Key<T> key) {
        keys.add(key);
        return key;
    }
}
