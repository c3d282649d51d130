package dev.gyre.motion;

import dev.gyre.syntax.Call;
import dev.gyre.syntax.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the names and functions that {@link Easing#parse} lists. */
final class EasingParser {
    private static final List<String> FUNCTIONS = List.of("cubic-bezier", "steps", "linear");
    private static final List<String> KEYWORDS =
            List.of("linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end");

    private EasingParser() {}

    static Easing parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        Easing named = named(name);
        if (named != null) {
            return named;
        }
        if (name.indexOf('(') < 0) {
            List<String> names = Penner.names();
            names.addAll(KEYWORDS);
            throw new IllegalArgumentException(Spelling.quote(text) + " is not an easing" + Spelling.hint(name, names));
        }
        try {
            return function(Objects.requireNonNull(Call.parse(name)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not an easing: " + e.getMessage(), e);
        }
    }

    private static @Nullable Easing named(String name) {
        return switch (name) {
            case "linear" -> LinearStops.parse(List.of("0", "1"));
            case "ease" -> new CubicBezier(0.25, 0.1, 0.25, 1);
            case "ease-in" -> new CubicBezier(0.42, 0, 1, 1);
            case "ease-out" -> new CubicBezier(0, 0, 0.58, 1);
            case "ease-in-out" -> new CubicBezier(0.42, 0, 0.58, 1);
            case "step-start" -> new Steps(1, true, false);
            case "step-end" -> new Steps(1, false, true);
            default -> Penner.named(name);
        };
    }

    private static Easing function(Call call) {
        return switch (Spelling.choose(call.name(), FUNCTIONS)) {
            case "cubic-bezier" -> CubicBezier.parse(call.arguments());
            case "steps" -> Steps.parse(call.arguments());
            default -> LinearStops.parse(call.arguments());
        };
    }
}
