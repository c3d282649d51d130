package dev.gyre.display;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.display.setup.Appearance;
import dev.gyre.display.setup.Options;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.export.SvgExport;
import dev.gyre.syntax.Numbers;
import dev.gyre.terminal.CharacterWidth;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.Tty;
import dev.gyre.terminal.frame.AnsiBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;

/**
 * Prints stills of a display's figure, for standard output or as a picture. On a terminal, a still shrinks to its width.
 *
 * <pre>{@code
 * Display.builder().figure(Figures.pie()).build().stills().print(Moment.of(0.62), System.out);
 * }</pre>
 */
public final class Stills {
    /** An animation may have as many cells as the largest still has. */
    private static final int MOST_CELLS = 1_000_000;

    private final Options options;
    private final Appearance appearance;
    private final Renderer renderer;
    private final Figure figure;
    private final int widest;

    Stills(Options options) {
        this.options = options;
        Tty stdout = Tty.OUT;
        boolean isTerminal = options.target.isStandardError() && stdout.isTerminal();
        Charset charset =
                options.charset != null ? options.charset : Charsets.ofTerminal("stdout", options.environment);
        appearance = new Appearance(options, isTerminal, charset);
        Size size = isTerminal ? stdout.size() : Size.UNKNOWN;
        renderer = isTerminal ? appearance.renderer.withCellAspect(size.cellAspect()) : appearance.renderer;
        // The last column stays free, since writing in it wraps on some terminals.
        widest = isTerminal ? Math.max(1, size.orGuess(options.environment).columns() - 1) : Integer.MAX_VALUE;
        figure = appearance.style.figure();
    }

    /** Writes the figure's rows. For a user who has asked for no art, it writes one line of words. */
    public void print(Moment moment, OutputStream stdout) throws IOException {
        if (options.environment.wantsNoArt()) {
            String title = figure.describe(moment);
            String percent =
                    Double.isNaN(moment.fraction()) ? "no data" : Numbers.wholePercent(moment.fraction()) + "%";
            stdout.write(((title.isEmpty() ? percent : title) + System.lineSeparator()).getBytes(appearance.charset));
            return;
        }
        AnsiBuffer lines = new AnsiBuffer(appearance.charset);
        int rows = appearance.style.rowsOf(figure);
        Renderer chosen = appearance.style.usesBlocks(figure, rows) ? appearance.style.inBlocks(renderer) : renderer;
        lines.lines(Still.of(figure, moment, chosen, rows, widest), System.lineSeparator());
        lines.writeTo(stdout);
    }

    /** Returns the figure at one row, to stand in a line of text. It is empty for a user who has asked for no art. */
    public byte[] inline(Moment moment) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (!options.environment.wantsNoArt()) {
            Grid grid = Still.of(figure, moment, renderer, 1, widest);
            AnsiBuffer line = new AnsiBuffer(appearance.charset);
            line.lines(grid, " ".repeat(grid.columns() - grid.rowEnd(0)));
            line.writeTo(bytes);
        }
        return bytes.toByteArray();
    }

    /**
     * Returns an SVG picture of some moments: a still of one, or an animation that takes a time to show them all. Unless
     * they were set, it has Braille dots and true colour, whatever the terminal has.
     *
     * @throws IllegalArgumentException if the frames have more than a million cells, or a million dots, in all
     */
    public String svg(List<Moment> moments, Duration time) {
        Renderer ideal = Renderer.of(
                        options.glyphs != null ? options.glyphs : Glyphs.BRAILLE,
                        options.depth != null ? options.depth : ColorDepth.TRUECOLOR)
                .withBackground(options.background != null ? options.background : Color.rgb(0x12, 0x14, 0x18))
                .withCharacterWidth(new CharacterWidth());
        int rows = appearance.style.rowsOf(figure);
        long cells = (long) moments.size()
                * rows
                * figure.columns(rows, ideal.surface().dotAspect());
        if (cells > MOST_CELLS) {
            throw new IllegalArgumentException(
                    "the frames have " + cells + " cells in all, and " + MOST_CELLS + " is the limit");
        }
        Figure exported = Appearance.figure(options);
        return SvgExport.animation(
                moments.stream()
                        .map(moment -> Still.of(exported, moment, ideal, rows))
                        .toList(),
                time,
                ideal);
    }
}
