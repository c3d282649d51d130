package dev.gyre.terminal;

import dev.gyre.cell.Glyphs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terminal program, as far as the environment names it beyond doubt. Every terminal sets {@code TERM} anew, and ssh passes
 * it on, so a name of its own there is believed. Any other variable may be left from a terminal that started this one, so
 * all that are set must agree. A missing glyph is far worse than Braille.
 *
 * @param description what it is, and what follows from that
 * @param blocks the finest blocks that it draws itself, whatever its font has; or null
 */
public record TerminalKind(String description, @Nullable Glyphs blocks) {
    private static final List<String> MULTIPLEXERS =
            List.of("TMUX", "STY", "ZELLIJ", "NVIM", "VIM_TERMINAL", "INSIDE_EMACS");

    /** Terminals that may take blocks from a font, and may call themselves xterm-256color, set one of these. */
    private static final List<String> OTHER_TERMINALS = List.of(
            "XTERM_VERSION",
            "TERMINAL_EMULATOR",
            "ALACRITTY_WINDOW_ID",
            "WT_SESSION",
            "TERMINOLOGY",
            "MLTERM",
            "ZUTTY_VERSION",
            "JUPYTER_SERVER_ROOT");

    private static final String UNKNOWN = "the terminal is not known to draw blocks itself";

    /** Reads the variables. */
    public static TerminalKind of(Environment environment) {
        String term = environment.get("TERM");
        if (firstSet(environment, MULTIPLEXERS) != null || term.startsWith("screen") || term.startsWith("tmux")) {
            return new TerminalKind("a multiplexer hides the terminal", null);
        }
        // Neither tells its version, and kitty before 0.47 lacks four of the octants.
        if (term.equals("xterm-kitty")) {
            return drawing("kitty", Glyphs.SEXTANT);
        }
        if (term.equals("foot") || term.startsWith("foot-")) {
            return drawing("foot", Glyphs.SEXTANT);
        }
        if (term.equals("xterm-ghostty")) {
            return ghostty(environment);
        }
        if (term.startsWith("alacritty")) {
            return new TerminalKind("Alacritty draws sextants only from 0.13.2, and does not tell its version", null);
        }
        // PuTTY sets nothing but TERM=xterm, so that is not among these.
        boolean isSharedName = term.equals("xterm-256color")
                || term.equals("xterm-direct")
                || term.startsWith("vte")
                || term.startsWith("gnome")
                || term.startsWith("konsole")
                || term.equals("wezterm");
        return isSharedName ? byVariables(environment) : new TerminalKind(UNKNOWN, null);
    }

    /** Tells whether rings are in Braille that likely comes from a font, with gaps between the rows. A wrong guess does no harm. */
    public boolean spacesBraille(Environment environment) {
        List<String> signs = List.of("VTE_VERSION", "KONSOLE_VERSION", "ALACRITTY_WINDOW_ID");
        return blocks == null
                && (firstSet(environment, signs) != null
                        || environment.get("TERM").startsWith("alacritty"));
    }

    /** Tells whether frames are wrapped in synchronized output. JediTerm before 2026 logs a warning for each such frame. */
    public static boolean takesSynchronizedOutput(Environment environment) {
        return !environment.get("TERMINAL_EMULATOR").equals("JetBrains-JediTerm")
                || firstSet(environment, MULTIPLEXERS) != null;
    }

    /** Returns the least able of the terminals that the variables name. */
    private static TerminalKind byVariables(Environment environment) {
        String other = firstSet(environment, OTHER_TERMINALS);
        if (other != null) {
            return new TerminalKind(other + " tells of a terminal that is not known to draw blocks itself", null);
        }
        TerminalKind kind = byProgram(environment);
        if (!environment.get("VTE_VERSION").isEmpty()) {
            double version = environment.number("VTE_VERSION");
            Glyphs blocks = version >= 7800 ? Glyphs.OCTANT : version >= 6000 ? Glyphs.SEXTANT : null;
            kind = lesser(kind, drawing("VTE " + environment.get("VTE_VERSION"), blocks));
        }
        if (!environment.get("KONSOLE_VERSION").isEmpty()) {
            Glyphs blocks = environment.number("KONSOLE_VERSION") >= 220_400 ? Glyphs.SEXTANT : null;
            kind = lesser(kind, drawing("Konsole " + environment.get("KONSOLE_VERSION"), blocks));
        }
        return kind != null ? kind : new TerminalKind(UNKNOWN, null);
    }

    private static @Nullable TerminalKind byProgram(Environment environment) {
        String program = environment.get("TERM_PROGRAM");
        String version = environment.get("TERM_PROGRAM_VERSION");
        return switch (program) {
            // GNOME Console is built on VTE, whose version decides.
            case "", "kgx" -> null;
            case "ghostty" -> ghostty(environment);
            // Its version starts with its date.
            case "WezTerm" -> drawing("WezTerm " + version, version.compareTo("20210814") >= 0 ? Glyphs.SEXTANT : null);
            default -> drawing(program, null);
        };
    }

    private static TerminalKind ghostty(Environment environment) {
        return drawing("Ghostty", environment.isProgram("ghostty", 1, 2) ? Glyphs.OCTANT : Glyphs.SEXTANT);
    }

    private static TerminalKind lesser(@Nullable TerminalKind first, TerminalKind second) {
        return first != null && (first.blocks == null || second.blocks == Glyphs.OCTANT) ? first : second;
    }

    private static TerminalKind drawing(String name, @Nullable Glyphs blocks) {
        String what = blocks == null
                ? " is not known to draw blocks"
                : blocks == Glyphs.OCTANT ? " draws octants" : " draws sextants";
        return new TerminalKind(name + what + " itself", blocks);
    }

    private static @Nullable String firstSet(Environment environment, List<String> variables) {
        for (String variable : variables) {
            if (!environment.get(variable).isEmpty()) {
                return variable;
            }
        }
        return null;
    }
}
