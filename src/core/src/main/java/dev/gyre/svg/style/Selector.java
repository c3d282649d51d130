package dev.gyre.svg.style;

import dev.gyre.svg.xml.Element;
import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A CSS selector of elements, classes and ids, perhaps inside others.
 *
 * @param outer what must match an ancestor, or the parent if {@code direct}
 */
record Selector(
        String element,
        List<String> classes,
        String id,
        @Nullable Selector outer,
        boolean direct) {
    private static final Pattern COMPOUND = Pattern.compile("(?:\\*|[\\w-]++)?(?:[.#][^.#:\\[+~]++)*+");
    private static final Pattern PART = Pattern.compile("([.#]?)([^.#*]+)");
    private static final int LONGEST = 8;
    private static final int MOST_CHARACTERS = 1024;

    /** Returns null for any other kind of selector. */
    static @Nullable Selector parse(String text) {
        if (text.strip().length() > MOST_CHARACTERS) {
            return null;
        }
        List<String> words = Call.words(text.replace(">", " > ").replace(":root", "svg"));
        Selector selector = null;
        boolean direct = false;
        for (String word : words) {
            if (words.size() > LONGEST
                    || !(word.equals(">") || COMPOUND.matcher(word).matches())) {
                return null;
            }
            if (!word.equals(">")) {
                selector = compound(word, selector, direct);
            }
            direct = word.equals(">");
        }
        return selector;
    }

    private static Selector compound(String word, @Nullable Selector outer, boolean direct) {
        String element = "";
        String id = "";
        List<String> classes = new ArrayList<>();
        for (Matcher part = PART.matcher(word); part.find(); ) {
            switch (part.group(1)) {
                case "." -> classes.add(part.group(2));
                case "#" -> id = part.group(2);
                default -> element = part.group(2);
            }
        }
        return new Selector(element, classes, id, outer, direct);
    }

    int specificity() {
        int own = (id.isEmpty() ? 0 : 1 << 16) + (classes.size() << 8) + (element.isEmpty() ? 0 : 1);
        return own + (outer == null ? 0 : outer.specificity());
    }

    /** Returns the id, class or name under which the rule is indexed. An element that lacks it cannot match. */
    String key() {
        return !id.isEmpty() ? "#" + id : !classes.isEmpty() ? "." + classes.get(0) : element;
    }

    /** Takes the nearest ancestor that fits each part, which keeps matching linear in the depth. */
    boolean matches(Element candidate) {
        if (!fits(candidate)) {
            return false;
        }
        if (outer == null) {
            return true;
        }
        Element ancestor = candidate.parent;
        while (!direct && ancestor != null && !outer.fits(ancestor)) {
            ancestor = ancestor.parent;
        }
        return ancestor != null && outer.matches(ancestor);
    }

    private boolean fits(Element candidate) {
        return (element.isEmpty() || element.equals(candidate.name))
                && (id.isEmpty() || id.equals(candidate.get("id")))
                && (classes.isEmpty() || candidate.classes().containsAll(classes));
    }
}
