package dev.gyre.figure;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The properties that are set on a figure. Immutable. A value may be a function of the moment. */
final class Settings {
    static final Settings NONE = new Settings(Map.of());

    private final Map<Property<?>, Object> values;

    private record Varying(Function<Moment, ?> function) {}

    private Settings(Map<Property<?>, Object> values) {
        this.values = values;
    }

    <T> Settings with(Property<T> property, T value) {
        return put(property, property.check(value, value));
    }

    <T> Settings withText(Property<T> property, String text) {
        return put(property, property.parse(text));
    }

    <T> Settings withFunction(Property<T> property, Function<Moment, ? extends T> function) {
        return put(property, new Varying(Objects.requireNonNull(function, property.name())));
    }

    boolean has(Property<?> property) {
        return values.containsKey(property);
    }

    /** Tells whether some value is a function of the moment, and so may change with time alone. */
    boolean varies() {
        for (Object value : values.values()) {
            if (value instanceof Varying) {
                return true;
            }
        }
        return false;
    }

    /** For properties that cannot be functions of the moment. */
    <T> T get(Property<T> property) {
        return has(property) ? cast(property, values.get(property)) : property.defaultValue();
    }

    <T> T getOr(Property<T> property, T automatic) {
        return has(property) ? get(property) : automatic;
    }

    <T> T get(Property<T> property, Moment moment) {
        return values.get(property) instanceof Varying varying
                ? cast(property, varying.function().apply(moment))
                : get(property);
    }

    <T> T getOr(Property<T> property, Moment moment, T automatic) {
        return has(property) ? get(property, moment) : automatic;
    }

    /** Returns a length in dots, given the figure's size. */
    double dots(Property<Length> property, double size, double automatic) {
        return has(property) ? get(property).toDots(size) : automatic;
    }

    private Settings put(Property<?> property, Object value) {
        Map<Property<?>, Object> changed = new HashMap<>(values);
        changed.put(property, value);
        return new Settings(changed);
    }

    /** Safe because every way in takes the property together with a value of its type. */
    @SuppressWarnings("unchecked")
    private static <T> T cast(Property<T> property, @Nullable Object value) {
        return (T) Objects.requireNonNull(value, property.name());
    }
}
