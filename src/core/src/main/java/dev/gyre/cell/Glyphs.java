package dev.gyre.cell;

/** The characters that a picture is made of. */
public enum Glyphs {
    /** Braille patterns: 2 x 4 dots in one colour per cell. */
    BRAILLE(2, 4),
    /** Half blocks: 1 x 2 in two colours, antialiased when the background is known. */
    HALF(1, 2),
    /** Quadrant blocks: 2 x 2 in two colours. */
    QUADRANT(2, 2),
    /** Sextant blocks of Unicode 13: 2 x 3 in two colours. */
    SEXTANT(2, 3),
    /** Octant blocks of Unicode 16: 2 x 4 in two colours. */
    OCTANT(2, 4),
    /** Plain ASCII: 1 x 2, for terminals that show nothing else. */
    ASCII(1, 2);

    final int across;
    final int down;

    Glyphs(int across, int down) {
        this.across = across;
        this.down = down;
    }

    /** Returns the samples in the width of a cell. */
    public int across() {
        return across;
    }

    /** Returns the samples in the height of a cell. */
    public int down() {
        return down;
    }

    /** Returns the lit samples of one of this set's characters, as bits from left to right and top to bottom, or -1. */
    public int samplesOf(int codePoint) {
        for (int bits = 0; bits < 1 << (across * down); bits++) {
            if (glyph(bits, false) == codePoint) {
                return bits;
            }
        }
        return -1;
    }

    /** Whether lit samples are solid areas, so that a cell's background can serve as a second colour. */
    boolean isBlocks() {
        return this != BRAILLE && this != ASCII;
    }

    /** Returns the code point for some lit samples, whose bits count left to right, then top to bottom. */
    int glyph(int bits, boolean backdrop) {
        return switch (this) {
            case BRAILLE -> 0x2800 | braille(bits);
            case HALF -> " ▀▄█".charAt(bits);
            case QUADRANT -> Blocks.quadrant(bits);
            case SEXTANT -> Blocks.sextant(bits);
            case OCTANT -> Blocks.octant(bits);
            case ASCII -> (backdrop ? " '.:" : " \"o#").charAt(bits);
        };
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
