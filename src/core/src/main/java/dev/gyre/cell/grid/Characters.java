package dev.gyre.cell.grid;

import dev.gyre.cell.Glyphs;

/** The characters of each glyph set, by their lit samples: bits from left to right, then top to bottom. */
public final class Characters {
    private Characters() {}

    /** Returns the lit samples of one of a set's characters, or -1. */
    public static int samplesOf(Glyphs glyphs, int codePoint) {
        for (int bits = 0; bits < 1 << (glyphs.across() * glyphs.down()); bits++) {
            if (of(glyphs, bits, false) == codePoint) {
                return bits;
            }
        }
        return -1;
    }

    /** Whether lit samples are solid areas, so that a cell's background can serve as a second colour. */
    static boolean areBlocks(Glyphs glyphs) {
        return glyphs != Glyphs.BRAILLE && glyphs != Glyphs.ASCII;
    }

    static int of(Glyphs glyphs, int bits, boolean backdrop) {
        if (glyphs == Glyphs.BRAILLE) {
            return 0x2800 | braille(bits);
        }
        if (glyphs == Glyphs.ASCII) {
            return (backdrop ? " '.:" : " \"o#").charAt(bits);
        }
        return Blocks.of(glyphs, bits);
    }

    /** Braille numbers the top three dots of each column first, then the bottom row. */
    private static int braille(int bits) {
        int dots = bits & 0xc0;
        for (int row = 0; row < 3; row++) {
            int pair = bits >> (2 * row);
            dots |= ((pair & 1) | (pair & 2) << 2) << row;
        }
        return dots;
    }
}
