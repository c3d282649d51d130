package dev.gyre.svg.read;

import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An XML element with its attributes and children. Editors' own elements keep their prefix, so they match no SVG name.
 */
final class Element {
    /** The name of the children that hold the characters of a text, which no XML element can have. */
    static final String CHARACTERS = "#text";

    final String name;
    final @Nullable Element parent;
    final int line;
    final int depth;
    final Map<String, String> attributes = new HashMap<>(4);
    final List<Element> children = new ArrayList<>(0);

    /** The text of a {@code style} element or of {@link #CHARACTERS}, or the {@code data:} URL of an {@code image}. */
    String text = "";

    private @Nullable Set<String> classes;

    Element(String name, @Nullable Element parent, int line) {
        this.name = name;
        this.parent = parent;
        this.line = line;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Returns an attribute, which is empty if it is missing. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Returns the class names. They are cached because every CSS rule asks for them. */
    Set<String> classes() {
        if (classes == null) {
            classes = Set.copyOf(Call.words(get("class")));
        }
        return classes;
    }

    /** Visits this element and all in it, in document order. */
    void visit(Consumer<Element> visitor) {
        visitor.accept(this);
        for (Element child : children) {
            child.visit(visitor);
        }
    }
}
