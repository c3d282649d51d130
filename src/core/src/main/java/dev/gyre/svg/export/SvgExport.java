package dev.gyre.svg.export;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Characters;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Times;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes cells as a self-contained SVG picture. Dots and blocks become shapes, so they look the same with any font; only
 * text is text.
 */
public final class SvgExport {
    private static final int CELL_WIDTH = 12;
    private static final int CELL_HEIGHT = 24;
    private static final int BORDER = 12;

    /** The limit on dots, blocks and letters. Each takes about 20 characters, and the picture is built in memory. */
    private static final int MOST_MARKS = 1_000_000;

    private final Glyphs glyphs;
    private final int background;
    private final StringBuilder svg = new StringBuilder();
    private int marks;

    private SvgExport(Renderer renderer) {
        glyphs = renderer.glyphs();
        Color known = renderer.surface().background();
        background = known.alpha() > 0 ? known.ink() : Ink.rgb(0);
    }

    /** Returns the picture of cells that a renderer drew, on its background, or on black. */
    public static String still(Grid grid, Renderer renderer) {
        return animation(List.of(grid), Duration.ZERO, renderer);
    }

    /**
     * Returns a picture that shows some frames, evenly over a time, in a loop. Without animation it is the last.
     *
     * @throws IllegalArgumentException if they have more than a million dots, blocks and letters in all
     */
    public static String animation(List<Grid> frames, Duration time, Renderer renderer) {
        return new SvgExport(renderer).write(frames, Times.seconds(time));
    }

    private String write(List<Grid> frames, double seconds) {
        int width = frames.stream().mapToInt(Grid::columns).max().orElseThrow() * CELL_WIDTH + 2 * BORDER;
        int height = frames.stream().mapToInt(Grid::rows).max().orElseThrow() * CELL_HEIGHT + 2 * BORDER;
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"" + -BORDER + " " + -BORDER + " " + width + " " + height
                + "\" font-family=\"monospace\" font-size=\"20\">\n");
        svg.append("<rect x=\"" + -BORDER + "\" y=\"" + -BORDER + "\" width=\"" + width + "\" height=\"" + height
                + "\" rx=\"8\" fill=\"" + hex(background) + "\"/>\n");
        List<String> pictures = frames.stream().map(this::cells).toList();
        for (int first = 0, end = 1; first < pictures.size(); first = end++) {
            while (end < pictures.size() && pictures.get(end).equals(pictures.get(first))) {
                end++;
            }
            boolean last = end == pictures.size();
            svg.append(last ? "<g>" : "<g display=\"none\">");
            if (first > 0 || !last) {
                svg.append(
                        "<animate attributeName=\"display\" calcMode=\"discrete\" values=\"none;inline;none\" keyTimes=\"0;"
                                + Numbers.rounded((double) first / pictures.size(), 5) + ";"
                                + Numbers.rounded((double) end / pictures.size(), 5)
                                + "\" dur=\"" + Numbers.rounded(seconds, 3) + "s\" repeatCount=\"indefinite\"/>");
            }
            svg.append('\n').append(pictures.get(first)).append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    /** Writes one path for each colour of blocks and of dots, which keeps the file small and the blocks seamless. */
    private String cells(Grid grid) {
        Map<String, StringBuilder> paths = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < grid.rows(); row++) {
            int textStart = 0;
            for (int column = 0; column < grid.columns(); column++) {
                int samples = glyphs == Glyphs.ASCII ? -1 : Characters.samplesOf(glyphs, grid.codePoint(column, row));
                addSamples(paths, grid, column, row, Math.max(0, samples));
                boolean endsRun = column + 1 == grid.columns()
                        || grid.foreground(column + 1, row) != grid.foreground(column, row)
                        || (glyphs != Glyphs.ASCII
                                && Characters.samplesOf(glyphs, grid.codePoint(column + 1, row)) > 0);
                if (samples < 0 && endsRun) {
                    addText(text, grid, row, textStart, column + 1);
                }
                if (samples >= 0 || endsRun) {
                    textStart = column + 1;
                }
            }
        }
        StringBuilder cells = new StringBuilder();
        paths.entrySet().stream()
                .sorted(Comparator.comparing(path -> path.getKey().startsWith("stroke")))
                .forEach(path -> cells.append("<path " + path.getKey() + " d=\"" + path.getValue() + "\"/>\n"));
        return cells.append(text).toString();
    }

    private void addSamples(Map<String, StringBuilder> paths, Grid grid, int column, int row, int samples) {
        int width = CELL_WIDTH / glyphs.across();
        int height = CELL_HEIGHT / glyphs.down();
        for (int i = 0; i < glyphs.across() * glyphs.down(); i++) {
            int x = column * CELL_WIDTH + i % glyphs.across() * width;
            int y = row * CELL_HEIGHT + i / glyphs.across() * height;
            boolean lit = (samples >> i & 1) != 0;
            int block = lit && glyphs != Glyphs.BRAILLE ? grid.foreground(column, row) : grid.background(column, row);
            count((block != Ink.NONE ? 1 : 0) + (lit && glyphs == Glyphs.BRAILLE ? 1 : 0));
            if (block != Ink.NONE) {
                String fill = "fill=\"" + hex(block) + "\" shape-rendering=\"crispEdges\"";
                paths.computeIfAbsent(fill, key -> new StringBuilder())
                        .append("M" + x + " " + y + "h" + width + "v" + height + "h-" + width + "z");
            }
            if (lit && glyphs == Glyphs.BRAILLE) {
                String pen = "stroke=\"" + hex(grid.foreground(column, row))
                        + "\" stroke-width=\"4.2\" stroke-linecap=\"round\"";
                paths.computeIfAbsent(pen, key -> new StringBuilder())
                        .append("M" + (x + width / 2) + " " + (y + height / 2) + "h0");
            }
        }
    }

    private void count(int more) {
        marks += more;
        if (marks > MOST_MARKS) {
            throw new IllegalArgumentException("the picture has more than " + MOST_MARKS + " dots, blocks and letters");
        }
    }

    private void addText(StringBuilder svgText, Grid grid, int row, int from, int to) {
        String words = grid.text(row, from, to);
        int ink = grid.foreground(from, row);
        if (!words.isBlank()) {
            count(words.length());
            svgText.append("<text x=\"" + from * CELL_WIDTH + "\" y=\"" + (row * CELL_HEIGHT + 19) + "\" textLength=\""
                    + (to - from) * CELL_WIDTH + "\" fill=\"" + hex(ink)
                    + (Ink.isBold(ink) ? "\" font-weight=\"bold\">" : "\">")
                    + escape(words) + "</text>\n");
        }
    }

    /** U+FFFE and U+FFFF are the only characters that are safe for a terminal but not for XML. */
    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\x{fffe}\\x{ffff}]", " ");
    }

    private String hex(int ink) {
        return Color.of(Ink.rgb(Ink.toRgb(ink, background))).toString();
    }
}
