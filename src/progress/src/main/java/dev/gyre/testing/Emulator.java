package dev.gyre.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.paint.Color;
import dev.gyre.syntax.Numbers;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads UTF-8 with the escape sequences that Gyre writes, and skips the others. A line feed also returns the cursor. */
final class Emulator extends OutputStream {
    private static final Pattern TOKEN = Pattern.compile(
            "\\e\\[(?<parameters>[0-?]*)[ -/]*(?<command>[@-~])|\\e][^\\e\\a]*(?:\\a|\\e\\\\)|\\e(?<escape>[^\\[\\]])"
                    + "|(?<control>[\\x00-\\x1a\\x1c-\\x1f\\x7f])|(?<text>[^\\x00-\\x1f\\x7f]+)");

    private final Screen screen;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final StringBuilder unread = new StringBuilder();
    private ByteBuffer undecoded = ByteBuffer.allocate(0);
    private Color color = Color.DEFAULT;
    private Color savedColor = Color.DEFAULT;
    private int savedColumn;
    private int savedRow;
    private boolean wraps = true;

    Emulator(Screen screen) {
        this.screen = screen;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        undecoded = ByteBuffer.allocate(undecoded.remaining() + length)
                .put(undecoded)
                .put(bytes, offset, length)
                .flip();
        CharBuffer decoded = CharBuffer.allocate(undecoded.remaining());
        decoder.decode(undecoded, decoded, false);
        unread.append(decoded.flip());
        Matcher token = TOKEN.matcher(unread);
        int at = 0;
        while (at < unread.length()) {
            if (token.region(at, unread.length()).lookingAt()) {
                perform(token);
                at = token.end();
            } else if (token.hitEnd()) {
                break;
            } else {
                at++;
            }
        }
        unread.delete(0, at);
    }

    private void perform(Matcher token) {
        if (token.group("text") != null) {
            screen.write(token.group("text"), color, wraps);
        } else if (token.group("control") != null) {
            control(token.group("control").charAt(0));
        } else if (token.group("escape") != null) {
            escape(token.group("escape").charAt(0));
        } else if (token.group("command") != null) {
            sequence(token.group("parameters"), token.group("command").charAt(0));
        }
    }

    private void control(char code) {
        if (code == '\n') {
            screen.index();
        }
        int column = switch (code) {
            case '\n', '\r' -> 0;
            case '\b' -> screen.column() - 1;
            case '\t' -> screen.column() / 8 * 8 + 8;
            default -> screen.column();
        };
        screen.moveTo(column, screen.row());
    }

    private void escape(char code) {
        if (code == 'D') {
            screen.index();
        } else if (code == '7') {
            savedColumn = screen.column();
            savedRow = screen.row();
            savedColor = color;
        } else if (code == '8') {
            screen.moveTo(savedColumn, savedRow);
            color = savedColor;
        }
    }

    private void sequence(String parameters, char command) {
        int[] numbers = Arrays.stream(parameters.split(";", -1))
                .mapToInt(text -> (int) Numbers.parseOrNaN(text))
                .toArray();
        int count = Math.max(1, numbers[0]);
        switch (command) {
            case 'A' -> screen.moveTo(screen.column(), screen.row() - count);
            case 'B' -> screen.moveTo(screen.column(), screen.row() + count);
            case 'C' -> screen.moveTo(screen.column() + count, screen.row());
            case 'D' -> screen.moveTo(screen.column() - count, screen.row());
            case 'G' -> screen.moveTo(count - 1, screen.row());
            case 'J' -> screen.eraseBelow();
            case 'K' -> screen.eraseToEndOfLine();
            case 'h', 'l' -> {
                if (parameters.equals("?7")) {
                    wraps = command == 'h';
                }
            }
            case 'r' -> screen.setScrollRegion(numbers.length > 1 ? numbers[1] : 0);
            case 'm' -> style(numbers);
            default -> {
                // Gyre writes no others.
            }
        }
    }

    private void style(int[] numbers) {
        int at = 0;
        while (at < numbers.length) {
            int code = numbers[at];
            int length = code != 38 && code != 48 ? 1 : at + 1 < numbers.length && numbers[at + 1] == 5 ? 3 : 5;
            if (at + length <= numbers.length) {
                color = foreground(code, Arrays.copyOfRange(numbers, at, at + length));
            }
            at += length;
        }
    }

    private Color foreground(int code, int[] parts) {
        if (code == 38) {
            return parts.length == 3
                    ? Color.ansi(parts[2] & 0xff)
                    : Color.rgb(parts[2] & 0xff, parts[3] & 0xff, parts[4] & 0xff);
        }
        if ((code / 10 == 3 || code / 10 == 9) && code % 10 < 8) {
            return Color.ansi(code % 10 + (code >= 90 ? 8 : 0));
        }
        return code == 0 || code == 39 ? Color.DEFAULT : color;
    }
}
