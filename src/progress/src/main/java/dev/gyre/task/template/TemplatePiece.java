package dev.gyre.task.template;

import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Template;
import dev.gyre.task.template.PieceStyle.Alignment;
import java.util.ArrayList;
import java.util.List;

/**
 * One piece of a template such as {@code {label:20 bold} {bar} {"of":faint} {total}}: a field, or literal text.
 *
 * @param text the field's name in lower case, or the literal text
 */
public record TemplatePiece(String text, boolean isField, PieceStyle style) {
    /** The one field that is no text. */
    public static final String BAR = "bar";

    /** The names of the fields. All but the bar are those of {@code Field}. */
    public static final List<String> FIELDS = List.of(
            "label percent value total amount rate elapsed eta message status passed failed skipped bar".split(" "));

    private static final int WIDEST = 1000;

    /**
     * Parses a template. Doubled braces stand for themselves, and {@code \n} for a line feed.
     *
     * @throws IllegalArgumentException naming the mistake
     */
    public static List<TemplatePiece> parse(String template) {
        List<TemplatePiece> pieces = new ArrayList<>();
        for (String part : Template.split(template.replace("\\n", "\n"))) {
            pieces.add(pieces.size() % 2 == 0 ? new TemplatePiece(part, false, PieceStyle.PLAIN) : inBraces(part));
        }
        return List.copyOf(pieces);
    }

    private static TemplatePiece inBraces(String content) {
        int quoted = Template.endOfQuote(content, 0);
        int colon = content.indexOf(':', quoted);
        String name = colon < 0 ? content : content.substring(0, colon);
        String options = colon < 0 ? "" : content.substring(colon + 1);
        if (quoted > 0 && name.length() == quoted) {
            return new TemplatePiece(name.substring(1, quoted - 1), false, style(options));
        }
        return new TemplatePiece(Spelling.choose(name, FIELDS), true, style(options));
    }

    private static PieceStyle style(String options) {
        String text = options.strip();
        Alignment alignment =
                text.startsWith(">") ? Alignment.RIGHT : text.startsWith("^") ? Alignment.CENTER : Alignment.LEFT;
        int start = alignment != Alignment.LEFT || text.startsWith("<") ? 1 : 0;
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        int width = end == start || end - start > 4 ? 0 : Integer.parseInt(text.substring(start, end));
        if (end > 0 && (width < 1 || width > WIDEST)) {
            throw new IllegalArgumentException(
                    "a width must lie between 1 and " + WIDEST + ", not " + Spelling.quote(text.substring(start, end)));
        }
        return new PieceStyle(width, alignment, ink(text.substring(end)));
    }

    private static int ink(String words) {
        String color = " " + words.strip() + " ";
        boolean bold = color.contains(" bold ");
        color = color.replace(" bold ", " ").strip();
        if (color.isEmpty()) {
            return bold ? Ink.BOLD : Ink.NONE;
        }
        Color parsed = color.equals("dim") ? Color.FAINT : Color.parse(color);
        if (!bold || Ink.isFaint(parsed.ink())) {
            return parsed.ink();
        }
        // Only the terminal's own colours can be bold.
        return ColorDepth.ANSI_256.reduce(parsed.withAlpha(1).ink(), Ink.NONE) | (Ink.BOLD & ~Ink.DEFAULT);
    }
}
