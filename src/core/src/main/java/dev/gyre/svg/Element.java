package dev.gyre.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An XML element, with as much as SVG needs. Editors' own elements keep their prefix, and so match no SVG name. */
final class Element {
    final String name;
    final @Nullable Element parent;
    final int line;
    final Map<String, String> attributes = new HashMap<>(4);
    final List<Element> children = new ArrayList<>(0);

    /** Kept for {@code style} elements alone. */
    String text = "";

    Element(String name, @Nullable Element parent, int line) {
        this.name = name;
        this.parent = parent;
        this.line = line;
    }

    /** Returns an attribute, which is empty if it is missing. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    /** Visits this element and all in it, in document order. */
    void visit(Consumer<Element> visitor) {
        visitor.accept(this);
        for (Element child : children) {
            child.visit(visitor);
        }
    }
}
