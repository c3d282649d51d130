package dev.gyre.figure.model;

import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;

/**
 * The colours of a value and its track when none are set. They are fixed entries of the palette, because no colour of a
 * theme reads on every theme. Each has a contrast of at least 3 on near-black, on white and on Solarized Dark. A terminal
 * with 16 colours shows its own cyan and bright black in their place.
 */
public final class DefaultColors {
    /** Blue, in bold type, which makes Braille dots visibly heavier than those of the track. */
    public static final Color VALUE = Color.of(Color.ansi(33).ink() | (Ink.BOLD & ~Ink.DEFAULT));

    /** A grey that is paler on white than the value is. */
    public static final Color TRACK = Color.ansi(245);

    /** A dark yellow that reads on white too, which a theme's own yellow seldom does. */
    public static final Color WARNING = Color.ansi(136);

    private DefaultColors() {}
}
