package dev.gyre.svg.font;

import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes glyphs from the system's fonts through AWT, which is loaded only if a file has text. */
final class SystemFonts {
    /** Outlines are taken at this size, where hinting does not bend them. */
    private static final int SIZE = 1000;

    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz";

    /** The width of the alphabet in usual faces such as Helvetica, in ems. */
    private static final double USUAL_WIDTH = 12.8;

    private static final double USUAL_BOLD_WIDTH = 13.9;

    /** Looking for a family that is not installed is slow, so a file may ask for only so many. */
    private static final int MOST_LOOKUPS = 200;

    private final FontRenderContext exact = new FontRenderContext(null, true, true);
    private final Map<Fonts.Face, Choice> choices = new HashMap<>();
    private int lookups;

    /** A font, and the factor by which its letters are narrowed. */
    private record Choice(Font font, double narrowing) {}

    @Nullable
    Glyph glyph(String text, Fonts.Face face) {
        Choice choice = choices.computeIfAbsent(face, this::choose);
        if (choice.font().canDisplayUpTo(text) >= 0) {
            // A logical font draws on all the installed ones.
            choice = new Choice(font(Font.SANS_SERIF, face), 1);
        }
        if (choice.font().canDisplayUpTo(text) >= 0) {
            return null;
        }
        TextLayout layout = new TextLayout(text, choice.font(), exact);
        double across = choice.narrowing() / SIZE;
        Shape shape = layout.getOutline(AffineTransform.getScaleInstance(across, 1.0 / SIZE));
        return new Glyph(outline(shape), layout.getAdvance() * across, 0);
    }

    private Choice choose(Fonts.Face face) {
        String logical = Font.SANS_SERIF;
        boolean substitutes = false;
        for (String item : face.families().split(",", -1)) {
            String name = item.replace('"', ' ').replace('\'', ' ').strip();
            String lower = name.toLowerCase(Locale.ROOT);
            if ((lower.endsWith("serif") && lower.indexOf(' ') < 0) || lower.endsWith("monospace")) {
                logical = logicalFor(lower);
                break;
            }
            if (!name.isEmpty() && ++lookups <= MOST_LOOKUPS) {
                Font font = font(name, face);
                if (!font.getFamily(Locale.ROOT).equals(Font.DIALOG)) {
                    return new Choice(font, 1);
                }
                logical = substitutes ? logical : logicalFor(lower);
                substitutes = true;
            }
        }
        Font font = font(logical, face);
        // The page was cut to fit the missing font, and a wide substitute such as DejaVu Sans would run off it.
        double width = font.getStringBounds(ALPHABET, exact).getWidth() / SIZE;
        boolean narrows = substitutes
                && !logical.equals(Font.MONOSPACED)
                && !face.families().contains("Verdana");
        return new Choice(font, narrows ? Math.min(1, (face.bold() ? USUAL_BOLD_WIDTH : USUAL_WIDTH) / width) : 1);
    }

    private static String logicalFor(String family) {
        if (family.contains("mono") || family.contains("courier") || family.contains("consol")) {
            return Font.MONOSPACED;
        }
        boolean serif = family.contains("serif") || family.contains("times") || family.contains("georgia");
        return serif && !family.contains("sans") ? Font.SERIF : Font.SANS_SERIF;
    }

    private static Font font(String name, Fonts.Face face) {
        return new Font(name, (face.bold() ? Font.BOLD : 0) | (face.italic() ? Font.ITALIC : 0), SIZE);
    }

    private static Outline outline(Shape shape) {
        OutlineBuilder outline = Outline.builder();
        double[] p = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> outline.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> outline.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> outline.quadTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> outline.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> outline.close();
            }
        }
        return outline.build();
    }
}
