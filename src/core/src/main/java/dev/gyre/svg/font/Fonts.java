package dev.gyre.svg.font;

import org.jspecify.annotations.Nullable;

/** Finds the glyphs for one file: in the system's fonts if there are any, and otherwise in the built-in stroke font. */
public final class Fonts {
    private @Nullable SystemFonts system;

    /** A native image is built without the fonts' native code, and may die of calling it. */
    private boolean systemFails = System.getProperty("org.graalvm.nativeimage.imagecode") != null;

    /**
     * The style of some text.
     *
     * @param families a CSS list of font families, the most wanted first
     */
    public record Face(String families, boolean bold, boolean italic) {}

    /** Returns the glyph for a character with its marks, or for a word whose letters join. It is null if no font has one. */
    public @Nullable Glyph glyph(String text, Face face) {
        Glyph glyph = systemFails ? null : systemGlyph(text, face);
        return glyph != null ? glyph : StrokeLetters.glyph(text, face);
    }

    private @Nullable Glyph systemGlyph(String text, Face face) {
        try {
            if (system == null) {
                system = new SystemFonts();
            }
            return system.glyph(text, face);
        } catch (RuntimeException | Error e) {
            // The module, its libraries, every font or the X display may be missing, each with its own kind of error.
            systemFails = true;
            return null;
        }
    }
}
