package dev.gyre.svg.xml;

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
public final class Element {
    /** The name of the children that hold the characters of a text, which no XML element can have. */
    public static final String CHARACTERS = "#text";

    public final String name;
    public final @Nullable Element parent;
    public final int line;
    public final int depth;
    public final Map<String, String> attributes = new HashMap<>(4);
    public final List<Element> children = new ArrayList<>(0);

    /** The text of a {@code style} element or of {@link #CHARACTERS}, or the {@code data:} URL of an {@code image}. */
    public String text = "";

    private @Nullable Set<String> classes;

    /** Makes an element with no attributes, which its parent does not list yet. */
    public Element(String name, @Nullable Element parent, int line) {
        this.name = name;
        this.parent = parent;
        this.line = line;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Returns an attribute, which is empty if it is missing. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Returns the class names. They are cached because every CSS rule asks for them. */
    public Set<String> classes() {
        if (classes == null) {
            classes = Set.copyOf(Call.words(get("class")));
        }
        return classes;
    }

    /** Visits this element and all in it, in document order. */
    public void visit(Consumer<Element> visitor) {
        visitor.accept(this);
        for (Element child : children) {
            child.visit(visitor);
        }
    }
}
