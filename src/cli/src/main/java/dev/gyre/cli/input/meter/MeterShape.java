package dev.gyre.cli.input.meter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a meter's frame: its words and brackets in order, and where it has numbers. The next frame has the same
 * shape, so this tells where that frame ends and other text on its row begins.
 */
public final class MeterShape {
    /** A number with its unit, a clock or a placeholder for either; a word; or a sign that gives structure. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?<number>(?:\\d(?:[\\d.,:]*\\d)?|\\?|-[-:.]+-|n/a)(?:" + Quantity.UNIT + ")?)|\\p{L}++|[%()\\[\\]/]");

    /** Words that belong to an amount: short units, units of a rate, "ETA", and "in" or "at" before a number. */
    private static final Pattern UNIT_WORDS = Pattern.compile(
            "(?<=[\\d?])(?: ?\\p{L}{0,12}/s|\\p{L}{1,2}| (?:s|min|h))(?!\\p{L})|\\b(?:ETA|eta|\\p{Ll}{2}(?= ++\\d))\\b");

    /** Git's {@code , 7 KiB | 7 MiB/s, done.} in any language. */
    private static final Pattern CLOSING_REMARK =
            Pattern.compile("(?:, \\d[^,]*+(?:,\\d[^,]*+)*+)?[,，] ?\\p{L}++[.。] *+");

    private static final Pattern RATE_THEN_TEXT = Pattern.compile("/\\p{L}++](?= *+[^ \\[])");
    private static final int MOST_WORDS = 200;
    private static final String NUMBER = "0";

    private record Token(String key, int end) {}

    private final String frame;
    private final List<Token> tokens;

    /** The words of this frame and of the meter's earlier frames. */
    private final Set<String> words;

    /** Takes a frame with all its spaces, and the shape of the frame before it. */
    public MeterShape(String frame, @Nullable MeterShape earlier) {
        this.frame = frame;
        tokens = tokens(withoutBar(frame));
        words = earlier == null || earlier.words.size() > MOST_WORDS ? new HashSet<>() : earlier.words;
        words.addAll(words(frame));
    }

    /** Returns a line's words in order, without its numbers and their units. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Token token : tokens(UNIT_WORDS.matcher(withoutBar(line)).replaceAll(" "))) {
            if (Character.isLetter(token.key().codePointAt(0))) {
                words.add(token.key());
            }
        }
        return words;
    }

    /**
     * Returns how much of a line that has no earlier frame is meter: all of it, the part up to the bracket that closes
     * its rate if other text follows that, or 0 if words follow its progress.
     */
    public static int lengthOfFirstFrame(String line) {
        Matcher glued = RATE_THEN_TEXT.matcher(line);
        if (glued.find()) {
            return glued.end();
        }
        Matcher bar = MeterParser.BAR.matcher(line);
        int progressEnd = Math.max(line.indexOf('%'), bar.find() ? bar.end() : 0);
        return words(line.substring(progressEnd)).isEmpty() ? line.length() : 0;
    }

    static boolean isClosingRemark(String text) {
        return CLOSING_REMARK.matcher(text).matches();
    }

    /** Returns the number of characters in the frame. */
    public int width() {
        return frame.length();
    }

    /** Tells whether a text is the start of the frame, as the start of the next frame would be. */
    public boolean startsWith(String text) {
        return frame.startsWith(text);
    }

    /** Tells whether the frame ends in spaces that cover the frame before it. */
    public boolean isPadded() {
        return frame.endsWith("  ");
    }

    /** Returns how many of the first characters of a finished line are a later frame of this meter: all, some or 0. */
    public int lengthIn(String line) {
        int aligned = alignedLength(line);
        String rest = line.substring(aligned);
        boolean onlyDots = rest.strip().length() <= 3 && rest.replace('.', ' ').isBlank();
        if (aligned > 0 && (onlyDots || (line.contains("100") && isClosingRemark(rest)))) {
            return line.length();
        }
        if (line.stripTrailing().length() <= width() && words.containsAll(words(line))) {
            return line.length();
        }
        if (aligned > 0) {
            return aligned;
        }
        // The cursor stood at the end of the padding, so that is where other text starts.
        boolean followsPadding = isPadded() && line.length() > width() && line.charAt(width() - 1) == ' ';
        return followsPadding ? width() : 0;
    }

    /**
     * Returns the same for a line that is itself drawn over. A frame may well grow, so this finds other text only
     * after a closing bracket or padding. Otherwise it returns the whole length.
     */
    public int lengthInRedrawn(String line) {
        int aligned = frame.endsWith("]") || isPadded() ? alignedLength(line) : 0;
        boolean isGlued = aligned >= width() && aligned < line.length() && " ,".indexOf(line.charAt(aligned)) < 0;
        return isGlued ? aligned : line.length();
    }

    /** Returns the end of this frame's tokens in the line and of the padding after them, or 0 if it lacks them. */
    private int alignedLength(String line) {
        String text = withoutBar(line);
        List<Token> others = tokens(text);
        int last = tokens.size() - 1;
        if (last < 0 || others.size() <= last) {
            return 0;
        }
        for (int i = 0; i < last; i++) {
            if (!tokens.get(i).key().equals(others.get(i).key())) {
                return 0;
            }
        }
        // Other text may have joined the frame's last word.
        String lastKey = tokens.get(last).key();
        String otherKey = others.get(last).key();
        if (!otherKey.startsWith(lastKey)) {
            return 0;
        }
        int end = others.get(last).end() - (otherKey.length() - lastKey.length());
        int limit = Math.min(
                line.length(),
                Math.max(width(), end + width() - tokens.get(last).end()));
        String trailing = " " + withoutBar(frame).substring(tokens.get(last).end());
        while (end < limit && trailing.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return text.substring(end).isBlank() ? line.length() : end;
    }

    /** Replaces a bar with as many spaces, since it changes from frame to frame. */
    private static String withoutBar(String line) {
        Matcher bar = MeterParser.BAR.matcher(line);
        return bar.find() ? bar.replaceFirst(" ".repeat(bar.end() - bar.start())) : line;
    }

    private static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            tokens.add(new Token(token.group("number") != null ? NUMBER : token.group(), token.end()));
        }
        return tokens;
    }
}
