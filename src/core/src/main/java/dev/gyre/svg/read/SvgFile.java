package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Transform;
import dev.gyre.syntax.Spelling;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all steps of reading one file share: its elements by id, its styles, its limits and its warnings. */
final class SvgFile {
    private static final int MOST_WARNINGS = 8;

    /** Measuring one segment takes about as long as reading this many characters. */
    private static final int COST_OF_MEASURING = 32;

    final ReadLimits limits;

    private final Map<String, Element> byId = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final StyleSheet styles;
    private final Animations animations;

    SvgFile(Element root, ReadLimits limits) {
        this.limits = limits;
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
        warnings.add(
                warnings.size() < MOST_WARNINGS || warnings.contains("skipped " + what)
                        ? "skipped " + what
                        : "skipped other things too");
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
