package dev.gyre.cell;

/** The characters that a picture is made of. */
public enum Glyphs {
    /** Braille patterns: 2 x 4 dots in one colour per cell. */
    BRAILLE(2, 4),
    /** Half blocks: 1 x 2 in two colours, antialiased when the background is known. */
    HALF(1, 2),
    /** Plain ASCII: 1 x 2, for terminals that show nothing else. */
    ASCII(1, 2);

    final int across;
    final int down;

    Glyphs(int across, int down) {
        this.across = across;
        this.down = down;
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
