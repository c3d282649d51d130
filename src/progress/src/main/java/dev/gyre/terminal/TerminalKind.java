package dev.gyre.terminal;

import dev.gyre.cell.Glyphs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terminal program, as far as the environment names it beyond doubt. A program that one terminal starts inherits its
 * variables, so any sign of a second program makes it unknown. A missing glyph is far worse than Braille.
 *
 * @param description what it is, and what follows from that
 * @param blocks the finest blocks that it draws itself, whatever its font has; or null
 * @param spacesBraille whether its Braille comes from a font, with gaps between the rows
 */
public record TerminalKind(String description, @Nullable Glyphs blocks, boolean spacesBraille) {
    private static final List<String> MULTIPLEXERS =
            List.of("TMUX", "STY", "ZELLIJ", "NVIM", "VIM_TERMINAL", "INSIDE_EMACS");

    /** Terminals that call themselves xterm, and can be started from VTE or WezTerm, set one of these. */
    private static final List<String> OTHERS = List.of(
            "XTERM_VERSION",
            "TERMINAL_EMULATOR",
            "KONSOLE_VERSION",
            "ALACRITTY_WINDOW_ID",
            "WT_SESSION",
            "TERMINOLOGY",
            "MLTERM");

    /** Reads the variables. */
    public static TerminalKind of(Environment environment) {
        String term = environment.get("TERM");
        String program = environment.get("TERM_PROGRAM");
        if (isAnySet(environment, MULTIPLEXERS)
                || term.startsWith("screen")
                || term.startsWith("tmux")
                || program.equals("tmux")) {
            return new TerminalKind("a multiplexer hides the terminal", null, false);
        }
        if (term.equals("xterm-kitty")) {
            return drawing("kitty", Glyphs.SEXTANT);
        }
        if (term.equals("xterm-ghostty")) {
            return drawing("Ghostty", environment.isProgram("ghostty", 1, 2) ? Glyphs.OCTANT : Glyphs.SEXTANT);
        }
        if (term.equals("foot") || term.startsWith("foot-")) {
            return drawing("foot", Glyphs.SEXTANT);
        }
        boolean isXterm = term.startsWith("xterm")
                || term.startsWith("vte")
                || term.startsWith("gnome")
                || term.equals("wezterm");
        return isXterm && !isAnySet(environment, OTHERS) ? amongXterms(environment, program) : unknown(environment);
    }

    /** Tells whether frames are wrapped in synchronized output. JediTerm before 2026 logs a warning for each such frame. */
    public static boolean takesSynchronizedOutput(Environment environment) {
        return !environment.get("TERMINAL_EMULATOR").equals("JetBrains-JediTerm")
                || isAnySet(environment, MULTIPLEXERS);
    }

    private static TerminalKind amongXterms(Environment environment, String program) {
        // WezTerm's version starts with its date.
        if (program.equals("WezTerm") && environment.get("TERM_PROGRAM_VERSION").compareTo("20210814") >= 0) {
            return drawing("WezTerm", Glyphs.SEXTANT);
        }
        double vte = program.isEmpty() || program.equals("kgx") ? environment.number("VTE_VERSION") : 0;
        if (vte >= 6000) {
            return drawing("VTE " + (int) vte, vte >= 7800 ? Glyphs.OCTANT : Glyphs.SEXTANT);
        }
        return unknown(environment);
    }

    private static TerminalKind drawing(String name, Glyphs blocks) {
        return new TerminalKind(
                name + " draws " + (blocks == Glyphs.OCTANT ? "octants" : "sextants") + " itself", blocks, false);
    }

    private static TerminalKind unknown(Environment environment) {
        boolean spacesBraille = isAnySet(environment, List.of("KONSOLE_VERSION", "ALACRITTY_WINDOW_ID"))
                || environment.get("TERM").equals("alacritty");
        return new TerminalKind("the terminal is not known to draw blocks itself", null, spacesBraille);
    }

    private static boolean isAnySet(Environment environment, List<String> variables) {
        for (String variable : variables) {
            if (!environment.get(variable).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
