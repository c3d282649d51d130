package dev.gyre.display.setup;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Length;
import dev.gyre.paint.ColorDepth;
import dev.gyre.terminal.CharacterWidth;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.TerminalKind;
import dev.gyre.view.live.LiveStyle;
import java.nio.charset.Charset;

/** The three decisions about how to draw on one stream: colour, glyphs and charset. */
public final class Appearance {
    public final Renderer renderer;
    public final LiveStyle style;
    public final Charset charset;

    /** Decides for a stream that is or is not a terminal. */
    public Appearance(Options options, boolean isTerminal, Charset streamCharset) {
        Environment environment = options.environment;
        Glyphs glyphs = options.glyphs != null ? options.glyphs : environment.glyphs(streamCharset);
        ColorDepth detected = options.alwaysColor ? environment.supportedDepth() : environment.colorDepth(isTerminal);
        renderer = Renderer.of(glyphs, options.depth != null ? options.depth : detected)
                .withBackground(options.background != null ? options.background : environment.background())
                .withCharacterWidth(new CharacterWidth());
        charset = Charsets.ofFrames(options.glyphs, streamCharset);
        boolean unicode = glyphs != Glyphs.ASCII && (glyphs != Glyphs.HALF || environment.hasSymbols(streamCharset));
        TerminalKind kind = TerminalKind.of(environment);
        // Without colour, a track differs from the value only by being thinner, which needs Braille's fine dots.
        boolean adapts = options.glyphs == null
                && isTerminal
                && glyphs == Glyphs.BRAILLE
                && renderer.surface().depth() != ColorDepth.NONE;
        Figure figure = figure(options);
        if (adapts && kind.spacesBraille(environment) && options.figure == null && !options.compact) {
            figure = Figures.ring().trackThickness(Length.dots(2));
        }
        style = new LiveStyle(
                figure,
                options.figure == null,
                options.compact ? 1 : options.rows,
                unicode,
                adapts ? kind.blocks() : null,
                options.text);
    }

    /** Returns the figure of top-level tasks that have none of their own. */
    public static Figure figure(Options options) {
        return options.figure != null ? options.figure : options.compact ? Figures.pie() : Figures.ring();
    }
}
