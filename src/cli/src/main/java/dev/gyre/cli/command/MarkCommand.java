package dev.gyre.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Command;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.display.Display;
import dev.gyre.display.Stills;
import dev.gyre.figure.Figure;
import dev.gyre.syntax.Spelling;
import dev.gyre.terminal.Tty;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code gyre mark}: copies text byte for byte, and adds a one-row figure by each percentage. */
public final class MarkCommand {
    /** A number that is no part of a word or a version, with a percent sign that does not start a URL's escape. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\e\\[(?<style>[0-9;:]{0,64})m|(?:(?<=\\e\\[[0-9;:]{0,64}m)|(?<![\\w.,]))"
                    + "(?<number>(?:(?<![%-])-)?\\d{1,9}(?:[.,]\\d{1,9})?)(?: |\\xc2?\\xa0|\\xe2\\x80\\xaf)?%(?![0-9A-Fa-f]{2})");

    private static final int LONGEST_PIECE = 1 << 16;
    private static final int MOST_CACHED = 2000;

    private final Arguments arguments;
    private final Streams streams;
    private final Map<String, String> marks = new HashMap<>();

    /** The colours that the text has set, which a coloured figure resets. */
    private String style = "";

    /** Takes the command line and the streams. */
    public MarkCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException("mark reads stdin, and takes no "
                    + Spelling.quote(arguments.operands().get(0)));
        }
        Display display =
                DisplayFlags.apply(arguments, streams.display().compact()).build();
        if (streams.isTerminal(Tty.IN)) {
            return new HelpCommand(streams).print(Command.MARK);
        }
        DrawCommand.warnAbout(display.figure(), streams);
        Stills stills = display.stills();
        // As ISO 8859-1 every byte is one character and comes back unchanged, whatever the real encoding.
        StringBuilder pending = new StringBuilder();
        byte[] buffer = new byte[LONGEST_PIECE];
        for (int count = 0; count >= 0; ) {
            count = streams.in().read(buffer);
            pending.append(new String(buffer, 0, Math.max(0, count), ISO_8859_1));
            int end = count < 0 ? pending.length() : safeEnd(pending);
            streams.out()
                    .write(marked(pending.substring(0, end), display.figure(), stills)
                            .getBytes(ISO_8859_1));
            pending.delete(0, end);
        }
        return ExitStatus.OK;
    }

    /** Whole lines go out at once. A very long one is cut at the start of a word, so that no percentage is split. */
    private static int safeEnd(StringBuilder text) {
        int end = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
        if (text.length() - end < LONGEST_PIECE) {
            return end;
        }
        int word = text.lastIndexOf(" ", text.length() - 2) + 1;
        return word > end && text.charAt(word) != '%' ? word : text.length();
    }

    private String marked(String text, Figure figure, Stills stills) throws IOException {
        String separator = new String(
                (arguments.has(Flag.SEPARATOR) ? arguments.get(Flag.SEPARATOR) : " ").getBytes(UTF_8), ISO_8859_1);
        StringBuilder marked = new StringBuilder();
        int copied = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group("style") != null) {
                boolean resets = token.group("style").matches("0*(;.*)?") || style.length() > 256;
                style = token.group("style").matches("0*") ? "" : (resets ? "" : style) + token.group();
                continue;
            }
            String mark = mark(token.group("number"), figure, stills);
            int at = arguments.has(Flag.APPEND) ? token.end() : token.start();
            marked.append(text, copied, at);
            if (!mark.isEmpty()) {
                String coloured = mark.indexOf('\033') < 0 || style.isEmpty() ? mark : "\033[m" + mark + style;
                marked.append(arguments.has(Flag.APPEND) ? separator + coloured : coloured + separator);
            }
            copied = at;
        }
        return marked.append(text, copied, text.length()).toString();
    }

    private String mark(String number, Figure figure, Stills stills) throws IOException {
        String mark = marks.get(number);
        if (mark == null) {
            if (marks.size() == MOST_CACHED) {
                marks.clear();
            }
            mark = new String(stills.inline(figure.momentOf(Double.parseDouble(number.replace(',', '.')))), ISO_8859_1);
            marks.put(number, mark);
        }
        return mark;
    }
}
