package dev.gyre.display;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.paint.ColorDepth;
import dev.gyre.terminal.CharacterWidth;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.Environment;
import dev.gyre.view.live.Look;
import java.nio.charset.Charset;

/** The three decisions about how to draw on one stream: colour, glyphs and charset. */
final class Appearance {
    final Renderer renderer;
    final Look look;
    final Charset charset;

    Appearance(Options options, boolean isTerminal, Charset streamCharset) {
        Environment environment = options.environment;
        Glyphs glyphs = options.glyphs != null ? options.glyphs : environment.glyphs(streamCharset);
        ColorDepth detected = options.alwaysColor ? environment.supportedDepth() : environment.colorDepth(isTerminal);
        renderer = Renderer.of(glyphs, options.depth != null ? options.depth : detected)
                .withBackground(options.background != null ? options.background : environment.background())
                .withCharacterWidth(new CharacterWidth());

        // Whoever asks for glyphs that the charset lacks knows the terminal better than the locale does.
        boolean overruled =
                glyphs != Glyphs.ASCII && !Charsets.canEncode(streamCharset, glyphs == Glyphs.HALF ? "▀▄█" : "⣿▚");
        charset = overruled ? UTF_8 : forText(streamCharset);
        boolean unicode = glyphs != Glyphs.ASCII && (glyphs != Glyphs.HALF || environment.hasSymbols(streamCharset));
        look = new Look(figure(options), options.compact ? 1 : options.rows, unicode);
    }

    /** The C locale says nothing about bytes past ASCII, and nearly every terminal behind it reads UTF-8. */
    static Charset forText(Charset streamCharset) {
        return streamCharset.equals(US_ASCII) ? UTF_8 : streamCharset;
    }

    static Figure figure(Options options) {
        return options.figure != null ? options.figure : options.compact ? Figures.pie() : Figures.ring();
    }
}
