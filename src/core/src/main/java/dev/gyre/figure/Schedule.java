package dev.gyre.figure;

/** When each of a drawing's n shapes is drawn, in a time D, with a stagger s. Every shape ends by D. */
public enum Schedule {
    /** All together, for the whole time. */
    SYNC,
    /** In turn, for equal times. */
    ONE_BY_ONE,
    /** In turn, each for its share of the whole length. */
    BY_LENGTH,
    /** Each starts s after the one before. */
    DELAYED,
    /** The same as {@link #DELAYED}. */
    STAGGER,
    /** The first and the last start at once, and those between along a sine wave. */
    WAVE,
    /** The middle shape starts, and the others follow outwards. */
    FROM_CENTER,
    /** The first and the last start, and the others follow inwards. */
    CONVERGE,
    /** In a shuffled order, for equal times. */
    RANDOM
}
