package dev.gyre.figure;

import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Times;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties that are set on a figure. Immutable. */
final class Settings {
    static final Settings NONE = new Settings(Map.of());

    private final Map<Property<?>, Object> values;

    /** A value on its way from one figure's to another's. An end that is null was not set. */
    private record Blend(@Nullable Object from, @Nullable Object to, double share) {}

    private Settings(Map<Property<?>, Object> values) {
        this.values = values;
    }

    <T> Settings with(Property<T> property, T value) {
        return put(property, property.check(value, value));
    }

    <T> Settings withText(Property<T> property, String text) {
        return put(property, property.parse(text));
    }

    /** Returns these settings, with those of some properties that they lack taken from others. */
    Settings inheriting(Settings outer, List<Property<?>> properties) {
        Map<Property<?>, Object> merged = new HashMap<>(outer.values);
        merged.keySet().retainAll(properties);
        merged.putAll(values);
        return new Settings(merged);
    }

    /** Returns these settings, with all that they lack taken from others. */
    Settings inheriting(Settings defaults) {
        return inheriting(defaults, List.copyOf(defaults.values.keySet()));
    }

    /** Returns those of these settings that differ from earlier ones. */
    Settings changesFrom(Settings earlier) {
        Map<Property<?>, Object> changes = new HashMap<>(values);
        changes.entrySet().removeAll(earlier.values.entrySet());
        return new Settings(changes);
    }

    Settings without(Property<?> property) {
        Map<Property<?>, Object> fewer = new HashMap<>(values);
        fewer.remove(property);
        return new Settings(fewer);
    }

    /** Returns these settings a share of the way from earlier ones. Lengths, numbers and paints blend; the rest jump. */
    Settings from(Settings earlier, double share) {
        Map<Property<?>, Object> blended = new HashMap<>(values);
        Set<Property<?>> properties = new HashSet<>(values.keySet());
        properties.addAll(earlier.values.keySet());
        for (Property<?> property : properties) {
            Object from = earlier.values.get(property);
            Object to = values.get(property);
            Object sample = to != null ? to : from;
            boolean blends = sample instanceof Length
                    || sample instanceof Double
                    || sample instanceof Paint
                    || sample instanceof Blend;
            if (sample instanceof Place) {
                Place start = (Place) (from != null ? from : property.defaultValue());
                blended.put(property, start.toward((Place) (to != null ? to : property.defaultValue()), share));
            } else if (blends
                    && !Objects.equals(from, to)
                    && (property.blendsWithDefault() || (from != null && to != null))) {
                blended.put(property, new Blend(shallow(from), to, share));
            }
        }
        return new Settings(blended);
    }

    boolean has(Property<?> property) {
        return values.containsKey(property);
    }

    boolean has(String name) {
        return values.keySet().stream().anyMatch(property -> property.name().equals(name));
    }

    Collection<Object> values() {
        return values.values();
    }

    /** Tells whether some value is a function of the moment, and so may change with time alone. */
    boolean varies() {
        for (Object value : values.values()) {
            if (value instanceof VaryingPaint || (value instanceof Text text && text.varies())) {
                return true;
            }
        }
        return false;
    }

    <T> T get(Property<T> property) {
        Object value = values.get(property);
        return value == null || value instanceof Blend
                ? getOr(property, property.defaultValue())
                : cast(property, value);
    }

    <T> T getOr(Property<T> property, T automatic) {
        Object value = values.get(property);
        if (value instanceof Blend blend && automatic instanceof Double number) {
            return cast(property, number(blend, number, Double.NaN));
        }
        return cast(property, settled(value, automatic));
    }

    boolean is(Property<Boolean> flag) {
        return get(flag);
    }

    double seconds(Property<Duration> property) {
        return Times.seconds(get(property));
    }

    /** Returns a length in dots, given the figure's size. */
    double dots(Property<Length> property, double size, double automatic) {
        return number(values.get(property), automatic, size);
    }

    double dots(Property<Length> property, double size) {
        return dots(property, size, property.defaultValue().toDots(size));
    }

    Paint paint(Property<Paint> property, Moment moment) {
        return paint(property, moment, property.defaultValue());
    }

    Paint paint(Property<Paint> property, Moment moment, Paint automatic) {
        return paint(values.get(property), moment, automatic);
    }

    static Paint paint(@Nullable Object value, Moment moment, Paint automatic) {
        if (value instanceof Blend blend) {
            return mixed(paint(blend.from(), moment, automatic), paint(blend.to(), moment, automatic), blend.share());
        }
        if (value instanceof VaryingPaint varying) {
            return Objects.requireNonNull(varying.choice().apply(moment), "paint");
        }
        return value instanceof Paint paint ? paint : automatic;
    }

    static Paint mixed(Paint from, Paint to, double share) {
        return (box, outline, fraction) -> {
            Shader first = from.shader(box, outline, fraction);
            Shader second = to.shader(box, outline, fraction);
            return (x, y) -> Ink.mix(first.inkAt(x, y), second.inkAt(x, y), share, Ink.NONE);
        };
    }

    /** A change that is interrupted again and again keeps only its last two steps. */
    private static @Nullable Object shallow(@Nullable Object value) {
        return value instanceof Blend blend && blend.from() instanceof Blend older
                ? new Blend(older.to(), blend.to(), blend.share())
                : value;
    }

    private static double number(@Nullable Object value, double automatic, double size) {
        if (value instanceof Blend blend) {
            double from = number(blend.from(), automatic, size);
            double to = number(blend.to(), automatic, size);
            return Double.isNaN(from) ? to : from + (to - from) * blend.share();
        }
        return value instanceof Length length
                ? length.toDots(size)
                : value instanceof Double number ? number : automatic;
    }

    private static Object settled(@Nullable Object value, Object automatic) {
        return value instanceof Blend blend ? settled(blend.to(), automatic) : value != null ? value : automatic;
    }

    private Settings put(Property<?> property, Object value) {
        Map<Property<?>, Object> changed = new HashMap<>(values);
        changed.put(property, value);
        return new Settings(changed);
    }

    /** Safe because every way in takes the property together with a value of its type. */
    @SuppressWarnings("unchecked")
    private static <T> T cast(Property<T> property, Object value) {
        return (T) Objects.requireNonNull(value, property.name());
    }
}
