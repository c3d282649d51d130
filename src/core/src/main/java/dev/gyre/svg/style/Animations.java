package dev.gyre.svg.style;

import dev.gyre.svg.xml.Element;
import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out how an element looks once its CSS and SMIL animations have ended. An animation that never ends has no such
 * state, so it only moves dashes to where they end: files that draw themselves hide their lines behind a dash at first.
 */
public final class Animations {
    private static final Set<String> SMIL = Set.of("animate", "animateColor", "animateTransform", "set");

    private static final List<String> USER_EVENTS = List.of("click", "mouse", "focus", "indefinite");

    private final StyleSheet styles;
    private final ReadLimits limits;
    private final Consumer<String> skipped;
    private final IdentityHashMap<Element, List<Element>> byTarget = new IdentityHashMap<>();

    /** Starts with no animations. {@code skipped} is told what cannot be applied. */
    public Animations(StyleSheet styles, ReadLimits limits, Consumer<String> skipped) {
        this.styles = styles;
        this.limits = limits;
        this.skipped = skipped;
    }

    /** Records an element if it is a SMIL animation that starts by itself. */
    public void add(Element element, @Nullable Element target) {
        if (target != null
                && SMIL.contains(element.name)
                && USER_EVENTS.stream().noneMatch(element.get("begin")::contains)) {
            byTarget.computeIfAbsent(target, key -> new ArrayList<>()).add(element);
        } else if (element.name.equals("animateMotion")) {
            skipped.accept("animateMotion");
        }
    }

    /** Returns an element's declarations with the final values of its animations in place. */
    public Map<String, String> endState(Element element, Map<String, String> declared) {
        String animation = declared.getOrDefault("animation", "") + "," + declared.getOrDefault("animation-name", "");
        if (animation.length() == 1 && !byTarget.containsKey(element)) {
            return declared;
        }
        Map<String, String> ended = new HashMap<>(declared);
        for (Element smil : byTarget.getOrDefault(element, List.of())) {
            limits.countCharacters(smil.attributes.values());
            applySmil(smil, ended);
        }
        for (String one : new Call("animation", animation).arguments()) {
            Set<String> words = new HashSet<>(Call.items(one));
            for (String longhand : List.of("fill-mode", "direction", "iteration-count")) {
                limits.countCharacters(
                        declared.getOrDefault("animation-" + longhand, "").length());
                words.addAll(Call.items(declared.getOrDefault("animation-" + longhand, "")));
            }
            applyKeyframes(words, ended);
        }
        return ended;
    }

    private void applyKeyframes(Set<String> words, Map<String, String> ended) {
        boolean endless = words.contains("infinite");
        boolean stays = !endless && (words.contains("forwards") || words.contains("both"));
        for (String word : words) {
            Map<String, String> last = styles.keyframe(word, !words.contains("reverse"));
            limits.countCharacters(last.values());
            last.forEach((name, value) -> {
                if (stays || (endless && name.startsWith("stroke-dash"))) {
                    ended.put(name, value);
                }
            });
        }
    }

    private static void applySmil(Element smil, Map<String, String> ended) {
        String name = smil.get("attributeName");
        boolean endless = smil.get("repeatCount").equals("indefinite");
        boolean stays = !endless
                && (smil.get("fill").equals("freeze")
                        || (smil.name.equals("set") && smil.get("dur").isEmpty()));
        String value = finalValue(smil, ended.getOrDefault(name, ""));
        if (value.isEmpty() || !(stays || (endless && name.startsWith("stroke-dash")))) {
            return;
        }
        if (smil.name.equals("animateTransform")) {
            String base = smil.get("additive").equals("sum") ? ended.getOrDefault(name, "") : "";
            value = base + " " + smil.attributes.getOrDefault("type", "translate") + "(" + value + ")";
        }
        ended.put(name, value);
    }

    private static String finalValue(Element smil, String base) {
        String values = smil.get("values");
        if (!values.isEmpty()) {
            int end = values.endsWith(";") ? values.length() - 1 : values.length();
            return values.substring(values.lastIndexOf(';', end - 1) + 1, end).strip();
        }
        double by = AttributeValues.length(smil.get("by"), 0, Double.NaN);
        double from = AttributeValues.length(smil.attributes.getOrDefault("from", base), 0, 0);
        return Double.isNaN(by) || !smil.get("to").isEmpty() ? smil.get("to") : Double.toString(from + by);
    }
}
