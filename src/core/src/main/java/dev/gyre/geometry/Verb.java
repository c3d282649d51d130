package dev.gyre.geometry;

/** What an outline is made of. Quadratic curves and arcs are stored as cubic curves. */
enum Verb {
    MOVE('M', 2),
    LINE('L', 2),
    CUBIC('C', 6),
    /** A cubic curve that carries on the arc before it. */
    MORE_OF_ARC('C', 6),
    CLOSE('Z', 0);

    final char letter;
    final int numbers;

    Verb(char letter, int numbers) {
        this.letter = letter;
        this.numbers = numbers;
    }
}
