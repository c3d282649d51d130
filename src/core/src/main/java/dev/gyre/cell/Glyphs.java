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

    private final int across;
    private final int down;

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
}
