package dev.gyre.svg.style;

import dev.gyre.svg.xml.Element;
import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules of a file's {@code style} elements, and the cascade that gives each element its own declarations. */
public final class StyleSheet {
    private static final String IMPORTANT = "!important";
    private static final Set<String> COLORS = Set.of("fill", "stroke", "color", "stop-color");
    private static final Set<String> KEYWORDS = Set.of("inherit", "initial", "unset");
    private static final Pattern FONT_SIZE =
            Pattern.compile("(?<!\\S)([\\d.]++[a-z%]++|(?:xx?-)?(?:small|large)|medium)(?:\\s*+/\\s*+\\S++)?\\s");
    private static final int MOST_RULES = 20_000;

    /** Trying a rule takes about as long as reading this many characters, and as much again for each ancestor. */
    private static final int COST_OF_MATCHING = 8;

    private record Rule(Selector selector, int order, Map<String, String> declarations) {}

    private final Map<String, List<Rule>> rules = new HashMap<>();
    private final IdentityHashMap<Element, Map<String, String>> resolved = new IdentityHashMap<>();
    private final ReadLimits limits;
    private final Consumer<String> skipped;
    private final Map<String, Map<String, String>> firstKeyframes = new HashMap<>();
    private final Map<String, Map<String, String>> lastKeyframes = new HashMap<>();
    private int count;

    /** Starts with no rules. {@code skipped} is told what cannot be applied. */
    public StyleSheet(ReadLimits limits, Consumer<String> skipped) {
        this.limits = limits;
        this.skipped = skipped;
    }

    /** Adds the rules and the keyframes of a style element. */
    public void add(String source) {
        forEachBlock(withoutComments(source), this::addRule);
    }

    /** Returns the declarations of an animation's last keyframe, or of its first. They are empty if it has none. */
    Map<String, String> keyframe(String animation, boolean last) {
        return (last ? lastKeyframes : firstKeyframes).getOrDefault(animation, Map.of());
    }

    /** Passes on the head and the body of each {@code head { body }}. A statement such as an import has no body. */
    private static void forEachBlock(String css, BiConsumer<String, String> visitor) {

        int start = 0;
        int open = 0;
        int depth = 0;
        for (int at = 0; at < css.length(); at++) {
            char c = css.charAt(at);
            if (c == '{' && depth++ == 0) {
                open = at;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                visitor.accept(css.substring(start, open).strip(), css.substring(open + 1, at));
                start = at + 1;
            } else if (c == ';' && depth == 0) {
                String statement = css.substring(start, at).strip();
                if (statement.startsWith("@")) {
                    visitor.accept(statement, "");
                }
                start = at + 1;
            }
        }
    }

    /**
     * Returns an element's declarations. In rising priority they come from its attributes, from rules by specificity
     * and order, from its {@code style}, and from whatever is marked {@code !important}.
     */
    public Map<String, String> declarationsOf(Element element) {
        boolean unstyled = rules.isEmpty() && element.get("style").isEmpty();
        Map<String, String> declared = unstyled ? element.attributes : resolved.computeIfAbsent(element, this::cascade);
        limits.countCharacters(declared.values());
        return declared;
    }

    private Map<String, String> cascade(Element element) {
        Set<String> keys = new HashSet<>(List.of("", "#" + element.get("id")));
        keys.add(element.name);
        element.classes().forEach(name -> keys.add("." + name));
        List<Map<String, String>> layers = keys.stream()
                .flatMap(key -> rules.getOrDefault(key, List.of()).stream())
                .filter(rule -> matches(rule.selector(), element))
                .sorted(Comparator.<Rule>comparingInt(rule -> rule.selector().specificity())
                        .thenComparingInt(Rule::order))
                .map(Rule::declarations)
                .collect(Collectors.toCollection(ArrayList::new));
        layers.add(declarations(withoutComments(element.get("style"))));
        Map<String, String> declared = new HashMap<>(element.attributes);
        for (boolean important : new boolean[] {false, true}) {
            for (Map<String, String> layer : layers) {
                limits.countCharacters(layer.values());
                layer.forEach((name, value) -> {
                    if (value.endsWith(IMPORTANT) == important) {
                        override(declared, name, value.replace(IMPORTANT, "").strip());
                    }
                });
            }
        }
        limits.countValues(declared.size());
        return declared;
    }

    private boolean matches(Selector selector, Element element) {
        limits.countCharacters(COST_OF_MATCHING * (selector.outer() == null ? 1L : 1L + element.depth));
        return selector.matches(element);
    }

    private void addRule(String selectors, String body) {
        if (selectors.startsWith("@")) {
            addAtRule(Call.words(selectors), body);
            return;
        }
        Map<String, String> declarations = declarations(body);
        for (StringTokenizer list = new StringTokenizer(selectors, ","); list.hasMoreTokens(); ) {
            if (++count > MOST_RULES) {
                throw new IllegalArgumentException("there are more than " + MOST_RULES + " CSS selectors");
            }
            String text = list.nextToken();
            Selector selector = Selector.parse(text);
            if (selector != null) {
                rules.computeIfAbsent(selector.key(), key -> new ArrayList<>())
                        .add(new Rule(selector, count, declarations));
            } else if (!text.contains(":hover")) {
                skipped.accept("CSS selectors other than by element, class and id");
            }
        }
    }

    private void addAtRule(List<String> head, String body) {
        if (head.get(0).endsWith("keyframes") && head.size() == 2) {
            forEachBlock(body, (times, frame) -> {
                List<String> at = Call.items(times);
                if (at.contains("from") || at.contains("0%")) {
                    firstKeyframes.put(head.get(1), declarations(frame));
                }
                if (at.contains("to") || at.contains("100%")) {
                    lastKeyframes.put(head.get(1), declarations(frame));
                }
            });
        } else if (!List.of("@font-face", "@charset", "@namespace").contains(head.get(0))) {
            skipped.accept("CSS at-rules such as @media and @import");
        }
    }

    /** Sets a declaration. As in a browser, a colour that cannot be read leaves the one before it in force. */
    private static void override(Map<String, String> declarations, String name, String value) {
        boolean replacesColor = COLORS.contains(name) && declarations.containsKey(name);
        if (!replacesColor
                || value.contains("url(")
                || value.contains("var(")
                || KEYWORDS.contains(value)
                || SvgColors.parse(value) != null) {
            declarations.put(name, value);
        }
    }

    private Map<String, String> declarations(String body) {
        Map<String, String> declarations = new HashMap<>();
        for (StringTokenizer list = new StringTokenizer(body, ";"); list.hasMoreTokens(); ) {
            String declaration = list.nextToken();
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                limits.countValues(1);
                String name = declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT);
                String value = declaration.substring(colon + 1).strip();
                if (name.equals("font")) {
                    addFont(declarations, value.replace(IMPORTANT, ""));
                } else {
                    override(declarations, name, value);
                }
            }
        }
        return declarations;
    }

    /** Splits the shorthand {@code font}, such as "italic bold 40px/1.2 Arial, serif". The size is the first word with a unit. */
    private static void addFont(Map<String, String> declarations, String value) {
        Matcher size = FONT_SIZE.matcher(value);
        if (size.find()) {
            String before = value.substring(0, size.start());
            boolean bold = Call.words(before).stream().anyMatch(word -> word.matches("bold(er)?|[6-9]00"));
            declarations.put("font-weight", bold ? "bold" : "normal");
            declarations.put(
                    "font-style", before.contains("italic") || before.contains("oblique") ? "italic" : "normal");
            declarations.put("font-size", size.group(1));
            declarations.put("font-family", value.substring(size.end()));
        }
    }

    private static String withoutComments(String css) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", at)) {
            kept.append(css, at, open);
            int close = css.indexOf("*/", open + 2);
            at = close < 0 ? css.length() : close + 2;
        }
        return kept.append(css, at, css.length()).toString();
    }
}
