package dev.gyre.figure.property;

import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Place;
import dev.gyre.figure.Text;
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
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<Key<?>, Object> values;

    /** A value that is gliding from one figure's to another's. An end is null if that figure did not set the key. */
    private record Blend(@Nullable Object from, @Nullable Object to, double share) {}

    private Settings(Map<Key<?>, Object> values) {
        this.values = values;
    }

    /** Returns a copy with one more value, which must be in range. */
    public <T> Settings with(Key<T> key, T value) {
        return put(key, key.check(value, value));
    }

    /** Returns a copy that takes the given keys from other settings, where they are not set here. */
    public Settings inheriting(Settings outer, List<Key<?>> keys) {
        Map<Key<?>, Object> merged = new HashMap<>(outer.values);
        merged.keySet().retainAll(keys);
        merged.putAll(values);
        return new Settings(merged);
    }

    /** Returns a copy that takes every key that is not set here from other settings. */
    public Settings inheriting(Settings defaults) {
        return inheriting(defaults, List.copyOf(defaults.values.keySet()));
    }

    /** Returns those of these settings that differ from earlier ones. */
    public Settings changesFrom(Settings earlier) {
        Map<Key<?>, Object> changes = new HashMap<>(values);
        changes.entrySet().removeAll(earlier.values.entrySet());
        return new Settings(changes);
    }

    /** Returns a copy in which a key is not set. */
    public Settings without(Key<?> key) {
        Map<Key<?>, Object> fewer = new HashMap<>(values);
        fewer.remove(key);
        return new Settings(fewer);
    }

    /** Returns these settings a share of the way from earlier ones. Only lengths, numbers, places and paints blend. */
    public Settings blendedFrom(Settings earlier, double share) {
        Map<Key<?>, Object> blended = new HashMap<>(values);
        Set<Key<?>> keys = new HashSet<>(values.keySet());
        keys.addAll(earlier.values.keySet());
        for (Key<?> key : keys) {
            Object from = earlier.values.get(key);
            Object to = values.get(key);
            Object either = to != null ? to : from;
            boolean isNumber = either instanceof Length || either instanceof Double;
            boolean blends = isNumber || either instanceof Paint || either instanceof Blend;
            boolean hasBothEnds = !key.isOptional || (from != null && to != null);
            if (either instanceof Place) {
                blended.put(key, Places.between((Place) earlier.get(key), (Place) get(key), share));
            } else if (blends && hasBothEnds && !Objects.equals(from, to)) {
                blended.put(key, new Blend(lastTwoSteps(from), to, share));
            }
        }
        return new Settings(blended);
    }

    /** Tells whether a key is set. */
    public boolean has(Key<?> key) {
        return values.containsKey(key);
    }

    /** Tells whether a key with this name is set. */
    public boolean has(String name) {
        for (Key<?> key : values.keySet()) {
            if (key.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the values that are set. */
    public Collection<Object> values() {
        return values.values();
    }

    /** Tells whether some value is a function of the moment, and so may change with time alone. */
    public boolean varies() {
        for (Object value : values.values()) {
            if (value instanceof VaryingPaint || (value instanceof Text text && text.varies())) {
                return true;
            }
        }
        return false;
    }

    /** Returns a key's value, or its default. */
    public <T> T get(Key<T> key) {
        Object value = values.get(key);
        return value == null || value instanceof Blend ? getOr(key, key.defaultValue()) : cast(key, value);
    }

    /** Returns a key's value, or {@code automatic} if it is not set. */
    public <T> T getOr(Key<T> key, T automatic) {
        Object value = values.get(key);
        if (value instanceof Blend blend && automatic instanceof Double number) {
            return cast(key, number(blend, number, Double.NaN));
        }
        return cast(key, targetOf(value, automatic));
    }

    /** Returns a flag's value. */
    public boolean is(Key<Boolean> flag) {
        return get(flag);
    }

    /** Returns a time in seconds. */
    public double seconds(Key<Duration> key) {
        return Times.seconds(get(key));
    }

    /** Returns a length in dots, where 100% is {@code size}, or {@code automatic} if it is not set. */
    public double dots(Key<Length> key, double size, double automatic) {
        return number(values.get(key), automatic, size);
    }

    /** Returns a length or its default in dots, where 100% is {@code size}. */
    public double dots(Key<Length> key, double size) {
        return dots(key, size, toDots(key.defaultValue(), size));
    }

    /** Returns a length in dots, where 100% is {@code size}. */
    public static double toDots(Length length, double size) {
        return length.isPercent() ? length.amount() * size / 100 : length.amount();
    }

    /** Returns a paint or its default, as it is at a moment. */
    public Paint paint(Key<Paint> key, Moment moment) {
        return paint(key, moment, key.defaultValue());
    }

    /** Returns a paint as it is at a moment, or {@code automatic} if it is not set. */
    public Paint paint(Key<Paint> key, Moment moment, Paint automatic) {
        return paint(values.get(key), moment, automatic);
    }

    /** Resolves a value that may be a blend or a function of the moment, such as an item of a list of paints. */
    public static Paint paint(@Nullable Object value, Moment moment, Paint automatic) {
        if (value instanceof Blend blend) {
            return mixed(paint(blend.from(), moment, automatic), paint(blend.to(), moment, automatic), blend.share());
        }
        if (value instanceof VaryingPaint varying) {
            return Objects.requireNonNull(varying.choice().apply(moment), "paint");
        }
        return value instanceof Paint paint ? paint : automatic;
    }

    /** Returns the paint a share of the way from one paint to another. */
    public static Paint mixed(Paint from, Paint to, double share) {
        return (box, outline, fraction) -> {
            Shader first = from.shader(box, outline, fraction);
            Shader second = to.shader(box, outline, fraction);
            return (x, y) -> Ink.mix(first.inkAt(x, y), second.inkAt(x, y), share, Ink.NONE);
        };
    }

    /** Drops all but the last two steps of a blend, so that interrupted glides do not pile up. */
    private static @Nullable Object lastTwoSteps(@Nullable Object value) {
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
                ? toDots(length, size)
                : value instanceof Double number ? number : automatic;
    }

    private static Object targetOf(@Nullable Object value, Object automatic) {
        return value instanceof Blend blend ? targetOf(blend.to(), automatic) : value != null ? value : automatic;
    }

    Settings put(Key<?> key, Object value) {
        Map<Key<?>, Object> changed = new HashMap<>(values);
        changed.put(key, value);
        return new Settings(changed);
    }

    /** The cast is safe because a value is only ever stored under a key of its type. */
    @SuppressWarnings("unchecked")
    private static <T> T cast(Key<T> key, Object value) {
        return (T) Objects.requireNonNull(value, key.name);
    }
}
