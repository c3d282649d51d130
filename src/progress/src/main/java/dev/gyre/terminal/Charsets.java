package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cell.Glyphs;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The charsets of the standard streams. */
public final class Charsets {
    private Charsets() {}

    /** Returns what the terminal behind {@code stdout} or {@code stderr} expects. */
    public static Charset ofTerminal(String stream, Environment environment) {
        if (NativeImage.hasBuildersCharset()) {
            return NativeImage.charsetOfLocale(environment);
        }
        Charset charset = named(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding");
        // In a container the named locale is often missing, and Java falls back to ASCII.
        return charset.equals(US_ASCII) && environment.namesUtf8() ? UTF_8 : charset;
    }

    /** Returns what the JDK's own {@code System.out} or {@code System.err} encodes in. */
    public static Charset ofSystemStream(String stream) {
        return named(stream + ".encoding", "sun." + stream + ".encoding");
    }

    /** Returns the charset of frames. Whoever asks for glyphs that the charset lacks knows the terminal better than the locale does. */
    public static Charset ofFrames(@Nullable Glyphs asked, Charset streamCharset) {
        boolean lacks = asked != null
                && asked != Glyphs.ASCII
                && !canEncode(streamCharset, asked == Glyphs.HALF ? "▀▄█" : "⣿▚");
        return lacks ? UTF_8 : ofText(streamCharset);
    }

    /** Returns the charset of text. The C locale says nothing about bytes past ASCII, and nearly every terminal behind it reads UTF-8. */
    public static Charset ofText(Charset streamCharset) {
        return streamCharset.equals(US_ASCII) ? UTF_8 : streamCharset;
    }

    /** Tells whether every character of a text has an encoding. */
    public static boolean canEncode(Charset charset, String text) {
        return charset.equals(UTF_8)
                || (charset.canEncode() && charset.newEncoder().canEncode(text));
    }

    private static Charset named(String... properties) {
        for (String property : properties) {
            String name = System.getProperty(property);
            if (name != null) {
                try {
                    return name.equalsIgnoreCase("cp65001") ? UTF_8 : Charset.forName(name);
                } catch (IllegalArgumentException unsupported) {
                    return US_ASCII;
                }
            }
        }
        return Charset.defaultCharset();
    }
}
