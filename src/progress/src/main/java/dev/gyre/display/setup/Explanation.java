package dev.gyre.display.setup;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.Color;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.TerminalKind;
import java.util.List;
import java.util.Locale;

/** Says what a display has decided, and by what. */
public final class Explanation {
    private Explanation() {}

    /** Returns one line for each decision. */
    public static List<String> of(Setup setup) {
        Options options = setup.options;
        Environment environment = options.environment;
        boolean isTerminal = options.target.isTerminal();
        Appearance appearance = new Appearance(options, isTerminal, setup.streamCharset);
        Renderer renderer = appearance.renderer;

        Size reported = isTerminal ? options.target.size() : Size.UNKNOWN;
        Size size = reported.orGuess(environment);
        Color background = renderer.surface().background();
        String stream = isTerminal ? "it draws on a terminal" : "it does not draw on a terminal";
        return List.of(
                line("output", Spelling.keyword(setup.output), options, stream, "TERM", "ACCESSIBLE"),
                line(
                        "color",
                        Spelling.keyword(renderer.surface().depth()),
                        options,
                        stream,
                        "NO_COLOR",
                        "FORCE_COLOR",
                        "CLICOLOR_FORCE",
                        "CLICOLOR",
                        "COLORTERM",
                        "TERM"),
                glyphs(setup, appearance, isTerminal),
                line(
                        "background",
                        background.alpha() > 0 ? background.toString() : "unknown",
                        options,
                        "it is read from COLORFGBG",
                        "COLORFGBG"),
                line(
                        "size",
                        size.columns() + " x " + size.rows(),
                        options,
                        reported.columns() > 0 ? "the terminal says so" : "no terminal tells, so it is a guess",
                        "COLUMNS",
                        "LINES"),
                line(
                        "tab progress",
                        environment.showsTabProgress() ? "on" : "off",
                        options,
                        "only known terminals get it",
                        "TERM_PROGRAM",
                        "WT_SESSION",
                        "VTE_VERSION",
                        "KONSOLE_VERSION",
                        "TMUX"));
    }

    private static String glyphs(Setup setup, Appearance appearance, boolean isTerminal) {
        Glyphs blocks = appearance.style.blocks();
        TerminalKind kind = TerminalKind.of(setup.options.environment);
        String terminal = kind.description()
                + (kind.blocks() != null && blocks == null ? ", but blocks need colour and UTF-8" : "");
        return line(
                "glyphs",
                Spelling.keyword(blocks != null ? blocks : appearance.renderer.glyphs()),
                setup.options,
                "the charset is " + setup.streamCharset + "; "
                        + (isTerminal ? terminal : "blocks are only for terminals"),
                "LC_ALL",
                "LC_CTYPE",
                "LANG",
                "TERM");
    }

    private static String line(String name, String decision, Options options, String reason, String... variables) {
        StringBuilder why = new StringBuilder(reason);
        for (String variable : variables) {
            String value = options.environment.get(variable);
            why.append(value.isEmpty() ? "" : "; " + variable + "=" + value);
        }
        String set = "set by an option, gyre." + name + " or GYRE_" + name.toUpperCase(Locale.ROOT);
        return SafeText.of(name + ": " + decision + " (" + (options.given.contains(name) ? set : why) + ")");
    }
}
