package dev.gyre.cli.command;

import dev.gyre.cell.Glyphs;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.UsageException;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Spelling;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.TerminalKind;
import dev.gyre.terminal.Tty;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** {@code gyre gallery}: every figure with its notation, as many at a time as the window holds. With no live display it prints stills. */
public final class GalleryCommand {
    private static final String HEART = "d='M6 11 C-5 3 3-3 6 2 C9-3 17 3 6 11'";
    private static final String LOGO = "logo.svg";
    private static final String LOGO_SVG = """
            <svg viewBox="0 0 48 24" fill="none" stroke-width="2" stroke-linecap="round">
              <path stroke="deepskyblue" d="M12 12 a2.5 2.5 0 0 1 5 0 a5.5 5.5 0 0 1-11 0 a8.5 8.5 0 0 1 17 0"/>
              <path stroke="gold" d="M28 17 l5-10 5 10 5-10"/>
            </svg>""";

    /** Those that suit blocks come first. */
    private static final List<String> NOTATIONS = List.of(
            "ring",
            "pie color=traffic",
            "bar cap=round",
            "semicircle color=along(tomato, gold, limegreen)",
            "arch color=hotpink",
            "square color=linear(teal, violet)",
            "ring dashes=12 color=darkorange",
            "ring icon=check color=seagreen",
            "graph samples=2,3,5,8,4,3,6,9",
            "path " + HEART,
            "dots count=8 text=none",
            "arc",
            "arc arcs=3 colors=teal,violet,gold",
            "infinity",
            "trail preset=rainbow",
            "trail preset=square",
            "segment d='M0 3 Q2-3 4 3 T8 3 T12 3' from=10%",
            LOGO);

    private static final Duration PAGE_TIME = Duration.ofSeconds(3);

    private GalleryCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int run(Arguments arguments, Streams streams) throws IOException {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "gallery takes no " + Spelling.quote(arguments.operands().get(0)));
        }
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        boolean isTerminal = streams.isTerminal(Tty.OUT);
        Environment environment = new Environment(isTerminal ? null : Map.of());
        Size window = (isTerminal ? Tty.OUT.size() : Size.UNKNOWN).orGuess(environment);
        // The last column stays free so that no line wraps, and two rows stay free for the command and the prompt.
        List<GalleryPage> pages = GalleryPage.layOut(tiles(), window.columns() - 1, window.rows() - 2);
        Glyphs blocks = TerminalKind.of(environment).blocks();
        if (blocks != null) {
            pages = pages.stream()
                    .flatMap(page -> page.splitByGlyphs(blocks).stream())
                    .toList();
        }
        for (GalleryPage page : pages) {
            try (Display display = builder.figure(page).build()) {
                if (display.output() == Output.LIVE && isTerminal) {
                    display.player(page).duration(PAGE_TIME).play().finished().join();
                } else {
                    display.stills().print(Moment.of(1), streams.out());
                }
            }
        }
        return ExitStatus.OK;
    }

    static List<GalleryPage.Tile> tiles() {
        return NOTATIONS.stream()
                .map(notation -> new GalleryPage.Tile(
                        notation,
                        notation.equals(LOGO) ? Figures.drawing(Drawing.parse(LOGO_SVG)) : Figures.parse(notation)))
                .toList();
    }
}
