package dev.gyre.figure.property;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the keys that are set on a figure but cannot change it. Each gets one warning, with the first reason given. */
public final class UnusedKeys {
    private final Settings settings;
    private final Map<String, String> reasons = new LinkedHashMap<>();

    /** Starts with none. Only keys that these settings have are reported. */
    public UnusedKeys(Settings settings) {
        this.settings = settings;
    }

    /** Reports keys if a condition holds. The reason completes "has no effect", as in "on a bar". */
    public UnusedKeys when(boolean condition, String reason, Key<?>... keys) {
        return when(condition, reason, List.of(keys));
    }

    /** Reports a list of keys if a condition holds. */
    public UnusedKeys when(boolean condition, String reason, List<Key<?>> keys) {
        for (Key<?> key : keys) {
            if (condition && settings.has(key)) {
                reasons.putIfAbsent(key.name, reason);
            }
        }
        return this;
    }

    /** Returns a line for each key. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<String, String> unused : reasons.entrySet()) {
            warnings.add(unused.getKey() + " has no effect " + unused.getValue());
        }
        return warnings;
    }
}
