package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.font.Fonts;
import dev.gyre.svg.style.Animations;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.ComputedValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.style.StyleSheet;
import dev.gyre.svg.xml.Element;
import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.svg.xml.XmlDecoder;
import dev.gyre.svg.xml.XmlReader;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What all steps of reading one file share: its elements by id, its styles, its limits and its warnings. */
final class SvgFile {
    private static final int MOST_WARNINGS = 8;

    /** Measuring one segment takes about as long as reading this many characters. */
    private static final int COST_OF_MEASURING = 32;

    /** Gradients and patterns inherit from each other through {@code href}; a chain longer than this is a loop. */
    private static final int LONGEST_CHAIN = 16;

    /** What an embedded file's entities may expand to. */
    private static final int COST_OF_ENTITIES = 10_000_000;

    final Element root;
    final ReadLimits limits;
    final Fonts fonts;

    /** The file that the user named: this one, or the one that it is embedded in. */
    private final SvgFile outermost;

    private Box viewBox = new Box(0, 0, 1, 1);

    private final Map<String, Element> byId = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final StyleSheet styles;
    private final Animations animations;

    SvgFile(Element root, ReadLimits limits) {
        this(root, limits, null);
    }

    private SvgFile(Element root, ReadLimits limits, @Nullable SvgFile outer) {
        this.root = root;
        this.limits = limits;
        outermost = outer == null ? this : outer.outermost;
        fonts = outer == null ? new Fonts() : outer.fonts;
        styles = new StyleSheet(limits, this::skip);
        animations = new Animations(styles, limits, this::skip);
        root.visit(element -> {
            if (!element.get("id").isEmpty()) {
                byId.putIfAbsent(element.get("id"), element);
            }
            if (element.name.equals("style")) {
                styles.add(element.text);
            }
        });
        root.visit(element ->
                animations.add(element, element.get("href").isEmpty() ? element.parent : find(element.get("href"))));
    }

    /** Reads an SVG file that an {@code image} of this one holds. It shares this one's limits and warnings. */
    SvgFile embedded(byte[] bytes) throws IOException {
        try {
            String text = XmlDecoder.text(bytes);
            limits.countCharacters(text.length() + (text.contains("<!ENTITY") ? COST_OF_ENTITIES : 0L));
            Element inner = XmlReader.read(text, limits);
            inner.visit(element -> limits.countValues(1));
            return new SvgFile(inner, limits, this);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Returns the width and the height that the root gives, which are 0 if they are missing. */
    Box size() {
        ShapeGeometry size = new ShapeGeometry(
                ComputedValues.of(root.attributes, StyleContext.root(new Box(0, 0, 1, 1)), limits),
                new Box(0, 0, 0, 0));
        return new Box(0, 0, size.across("width", 0), size.down("height", 0));
    }

    /** Returns the root's view box, or else its size, or else null. */
    @Nullable
    Box page() {
        Box declared = AttributeValues.viewBox(root);
        return declared != null ? declared : size().size() > AttributeValues.SMALLEST ? size() : null;
    }

    /** Returns the area that the whole picture shows. For a file without a page, that is known only after its shapes. */
    Box viewBox() {
        return outermost.viewBox;
    }

    void setViewBox(Box area) {
        viewBox = area;
    }

    /**
     * Returns a gradient or a pattern with what it inherits through {@code href}: each attribute that it lacks, and the
     * children of the first element in the chain that has some {@code wanted} ones. Those keep their own parent.
     */
    Element withInherited(Element first, Predicate<Element> wanted) {
        Element merged = new Element(first.name, null, 0);
        Element link = first;
        for (int i = 0; link != null && i < LONGEST_CHAIN; i++) {
            limits.countCharacters(link.attributes.values());
            limits.countCharacters(link.children.size());
            link.attributes.forEach(merged.attributes::putIfAbsent);
            if (merged.children.isEmpty()) {
                link.children.stream().filter(wanted).forEach(merged.children::add);
            }
            link = find(link.get("href"));
        }
        return merged;
    }

    /** Returns the element that {@code url(#id)} or {@code #id} names, or null. */
    @Nullable
    Element find(String reference) {
        return byId.get(AttributeValues.reference(reference));
    }

    /** Returns an element's declarations after its animations have ended, with variables and font units resolved. */
    Map<String, String> declarationsOf(Element element, StyleContext outer) {
        // Entering an element copies all that it inherits.
        limits.countCharacters(outer.style().size());
        return ComputedValues.of(animations.endState(element, styles.declarationsOf(element)), outer, limits);
    }

    /** Returns the context for a definition, which has the style of its own ancestors and the place of its user. */
    StyleContext inheritedBy(Element definition, StyleContext user) {
        Element parent = definition.parent;
        if (parent == null) {
            return user.withoutStyle();
        }
        StyleContext outer = inheritedBy(parent, user);
        return outer.enter(declarationsOf(parent, outer));
    }

    /** Parses a transform. One that is wrong counts as missing. */
    Transform transform(String text) {
        Transform transform = AttributeValues.transform(text);
        if (transform == null) {
            skip("the transform " + Spelling.quote(text));
        }
        return transform != null ? transform : Transform.scale(1, 1);
    }

    /** Returns the bounding box of a node's outlines, in the units of a context. */
    Box bounds(SceneNode node, StyleContext context) {
        Transform toUser = context.transform().inverse();
        OutlineBuilder corners = Outline.builder();
        node.forEachShape(shape -> {
            limits.countCharacters((long) COST_OF_MEASURING * shape.geometry().segmentCount());
            Transform map = shape.transform().then(toUser);
            if (Double.isFinite(map.meanScale() + map.e() + map.f())) {
                corners.append(shape.geometry()
                        .transform(map)
                        .flatten(1e-4 * Math.abs(context.viewport().size()) + Double.MIN_NORMAL)
                        .bounds()
                        .outline());
            }
        });
        return corners.build().flatten(1).bounds();
    }

    /** Records that something which would change the picture is left out. */
    void skip(String what) {
        Set<String> all = outermost.warnings;
        all.add(
                all.size() < MOST_WARNINGS || all.contains("skipped " + what)
                        ? "skipped " + what
                        : "skipped other things too");
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
