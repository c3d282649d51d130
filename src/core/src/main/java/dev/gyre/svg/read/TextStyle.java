package dev.gyre.svg.read;

import dev.gyre.svg.font.Fonts;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.ComputedValues;
import dev.gyre.svg.style.StyleContext;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The style of the letters in one {@code text}, {@code tspan} or {@code textPath}. */
final class TextStyle {
    private static final int LIGHTEST_BOLD = 600;

    final StyleContext context;
    final Fonts.Face face;
    final double size;

    /** The share of a chunk's width that lies before its position. */
    final double anchor;

    /** How far the base line lies below the position. */
    final double drop;

    /** The opacity of the spans round the letters. */
    final double opacity;

    /** How far {@code baseline-shift} has raised this span and those round it. */
    private final double rise;

    TextStyle(StyleContext context, Map<String, String> declared, @Nullable TextStyle outer) {
        this.context = context;
        size = Math.max(0, AttributeValues.length(context.get("font-size"), 0, ComputedValues.DEFAULT_FONT_SIZE));
        face = face(context);
        anchor = switch (context.get("text-anchor")) {
            case "middle" -> 0.5;
            case "end" -> 1;
            default -> 0;
        };
        String shift = declared.getOrDefault("baseline-shift", "");
        double own = switch (shift) {
            case "super" -> 0.5 * size;
            case "sub" -> -0.25 * size;
            default -> AttributeValues.length(shift, size, 0);
        };
        rise = outer == null ? 0 : outer.rise + own;
        drop = size * baseLine(declared.getOrDefault("alignment-baseline", context.get("dominant-baseline"))) - rise;
        opacity = outer == null ? 1 : outer.opacity * AttributeValues.opacity(declared.getOrDefault("opacity", ""));
    }

    /** Returns the space that is added after a letter. */
    double spacing(boolean isSpace) {
        return AttributeValues.length(context.get("letter-spacing"), size, 0)
                + (isSpace ? AttributeValues.length(context.get("word-spacing"), size, 0) : 0);
    }

    boolean keepsSpaces() {
        return context.get("white-space").equals("pre")
                || context.get("white-space").equals("pre-wrap");
    }

    /** Applies {@code text-transform}. */
    String transformed(String text) {
        return switch (context.get("text-transform")) {
            case "uppercase" -> text.toUpperCase(Locale.ROOT);
            case "lowercase" -> text.toLowerCase(Locale.ROOT);
            default -> text;
        };
    }

    /** Illustrator gives the weight and the slant only in the family's name, such as Arial-BoldItalicMT. */
    private static Fonts.Face face(StyleContext context) {
        String families = context.get("font-family");
        String name = families.split(",", 2)[0].toLowerCase(Locale.ROOT);
        String weight = context.get("font-weight");
        String slant = context.get("font-style");
        boolean bold = weight.startsWith("bold")
                || AttributeValues.length(weight, 0, 0) >= LIGHTEST_BOLD
                || name.contains("bold")
                || name.contains("black")
                || name.contains("heavy");
        return new Fonts.Face(
                families, bold, slant.equals("italic") || slant.startsWith("oblique") || name.contains("italic"));
    }

    /** Returns how far below a kind of base line the usual one lies, in ems, for a typical font. */
    private static double baseLine(String kind) {
        return switch (kind) {
            case "middle" -> 0.27;
            case "central", "mathematical" -> 0.35;
            case "hanging" -> 0.73;
            case "text-before-edge", "before-edge", "text-top" -> 0.92;
            case "text-after-edge", "after-edge", "text-bottom", "ideographic" -> -0.22;
            default -> 0;
        };
    }
}
