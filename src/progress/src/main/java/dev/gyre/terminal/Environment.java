package dev.gyre.terminal;

import dev.gyre.cell.Glyphs;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.syntax.Numbers;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Environment variables, and what they say about the terminal. */
public final class Environment {
    private final @Nullable Map<String, String> variables;

    /** Takes the variables, or null for those of this process. */
    public Environment(@Nullable Map<String, String> variables) {
        this.variables = variables;
    }

    /** Returns a variable, which is empty if it is not set. */
    public String get(String name) {
        String value = lookUp(name);
        return value == null ? "" : value.strip();
    }

    /** Returns a variable as a number, or NaN. */
    public double number(String name) {
        return Numbers.parseOrNaN(get(name));
    }

    /** Tells whether the user wants words and no art, or the terminal cannot move its cursor. */
    public boolean wantsPlainLines() {
        return wantsNoArt() || isDumb();
    }

    /** Tells whether the user wants words in place of every picture. */
    public boolean wantsNoArt() {
        return isOn("ACCESSIBLE");
    }

    /** Decides on colour for a stream that is or is not a terminal. */
    public ColorDepth colorDepth(boolean isTerminal) {
        if (!get("NO_COLOR").isEmpty()) {
            return ColorDepth.NONE;
        }
        if (!get("FORCE_COLOR").isEmpty()) {
            return isOn("FORCE_COLOR") ? forcedDepth() : ColorDepth.NONE;
        }
        if (isOn("CLICOLOR_FORCE")) {
            return supportedDepth();
        }
        boolean monochrome =
                isDumb() || get("TERM").startsWith("vt") || get("CLICOLOR").equals("0");
        return isTerminal && !monochrome ? supportedDepth() : ColorDepth.NONE;
    }

    /** Returns the colours that the terminal has if it has any, which is at least 16. */
    public ColorDepth supportedDepth() {
        String colorTerm = get("COLORTERM").toLowerCase(Locale.ROOT);
        String term = get("TERM");
        boolean claimsTruecolor = colorTerm.equals("truecolor")
                || colorTerm.equals("24bit")
                || term.endsWith("-direct")
                || isOn("WT_SESSION");
        // GNU screen inherits these variables from the terminal round it, and reads their sequences as "faint".
        boolean isInScreen = !get("STY").isEmpty()
                || (term.startsWith("screen") && get("TMUX").isEmpty());
        if (claimsTruecolor && !isInScreen) {
            return ColorDepth.TRUECOLOR;
        }
        return term.contains("256") ? ColorDepth.ANSI_256 : ColorDepth.ANSI_16;
    }

    /** Picks the finest glyph set that a charset can encode and the terminal's font is likely to have. */
    public Glyphs glyphs(Charset charset) {
        if (hasSymbols(charset)) {
            return Glyphs.BRAILLE;
        }
        return Charsets.canEncode(charset, "▀▄█") ? Glyphs.HALF : Glyphs.ASCII;
    }

    /** Tells whether Braille and marks such as a check can be shown. The Linux console's font has neither. */
    public boolean hasSymbols(Charset charset) {
        return !get("TERM").startsWith("linux") && Charsets.canEncode(charset, "⣿✔");
    }

    /** Returns the background that {@code COLORFGBG} ends with, as black or white, or none. */
    public Color background() {
        String colors = get("COLORFGBG");
        double index = Numbers.parseOrNaN(colors.substring(colors.lastIndexOf(';') + 1));
        if (!(index >= 0 && index <= 15)) {
            return Color.NONE;
        }
        return index == 7 || index > 8 ? Color.rgb(255, 255, 255) : Color.rgb(0, 0, 0);
    }

    /** Tells whether the terminal shows progress on its tab. Others take the same sequence for a notification. */
    public boolean showsTabProgress() {
        // A multiplexer inherits these variables from whichever terminal started it.
        if (!get("TMUX").isEmpty()
                || get("TERM").startsWith("screen")
                || get("TERM").startsWith("tmux")) {
            return false;
        }
        return isOn("WT_SESSION")
                || get("ConEmuANSI").equals("ON")
                || hasFeature('P')
                || number("VTE_VERSION") >= 8000
                || number("KONSOLE_VERSION") >= 260_400
                || isProgram("ghostty", 1, 2)
                || isProgram("vscode", 1, 97);
    }

    /** Tells whether the locale's name asks for UTF-8, whether or not that locale is installed. */
    boolean namesUtf8() {
        for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String locale = get(name).toLowerCase(Locale.ROOT);
            if (!locale.isEmpty()) {
                return locale.contains("utf-8") || locale.contains("utf8");
            }
        }
        return false;
    }

    private ColorDepth forcedDepth() {
        return switch (get("FORCE_COLOR")) {
            case "3" -> ColorDepth.TRUECOLOR;
            case "2" -> supportedDepth() == ColorDepth.TRUECOLOR ? ColorDepth.TRUECOLOR : ColorDepth.ANSI_256;
            default -> supportedDepth();
        };
    }

    /** Each feature is a capital letter with any small letters after it. */
    private boolean hasFeature(char letter) {
        String features = get("TERM_FEATURES") + " ";
        for (int at = features.indexOf(letter); at >= 0; at = features.indexOf(letter, at + 1)) {
            if (!Character.isLowerCase(features.charAt(at + 1))) {
                return true;
            }
        }
        return false;
    }

    boolean isProgram(String name, int major, int minor) {
        if (!get("TERM_PROGRAM").equalsIgnoreCase(name)) {
            return false;
        }
        String[] parts = (get("TERM_PROGRAM_VERSION").replace('-', '.') + ".0").split("\\.", -1);
        double first = Numbers.parseOrNaN(parts[0]);
        return first > major || (first == major && Numbers.parseOrNaN(parts[1]) >= minor);
    }

    private boolean isDumb() {
        return get("TERM").equals("dumb");
    }

    private boolean isOn(String name) {
        String value = get(name);
        return !value.isEmpty() && !value.equals("0") && !value.equalsIgnoreCase("false");
    }

    private @Nullable String lookUp(String name) {
        return variables == null ? System.getenv(name) : variables.get(name);
    }
}
