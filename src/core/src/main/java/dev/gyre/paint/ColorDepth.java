package dev.gyre.paint;

/** How many colours a terminal shows. */
public enum ColorDepth {
    /** No colour and no text styles. */
    NONE,
    /** The 16 colours of the theme. */
    ANSI_16,
    /** The palette of 256. */
    ANSI_256,
    /** Any RGB colour. */
    TRUECOLOR;

    /** Sixteen colours have no shades, so an ink at most this opaque is dimmed instead of blended. */
    private static final double DIMMED = 0.6;

    /** Returns the opaque {@link Ink} that shows an ink best at this depth, on a background that may be unknown. */
    public int reduce(int ink, int background) {
        if (ink == Ink.NONE || this == NONE) {
            return ink == Ink.NONE ? ink : Ink.DEFAULT;
        }
        if (this == ANSI_16) {
            boolean fits = Ink.isTerminals(ink) && Ink.paletteIndex(ink) < 16;
            int themed = fits ? Ink.opaque(ink) : Ink.palette(Palette.nearestOf16(Ink.toRgb(ink, background)));
            // The only bold entry of the palette is the default colour of a value, which becomes the theme's cyan.
            if (!fits && Ink.isBold(ink)) {
                themed = Color.ANSI_CYAN.ink();
            }
            return Ink.alpha(ink) <= DIMMED ? Ink.faint(themed) : themed;
        }
        int flat = Ink.flatten(ink, background);
        return this == TRUECOLOR || Ink.isTerminals(flat)
                ? flat
                : Ink.palette(Palette.nearestOf256(Ink.toRgb(flat, background)));
    }
}
