package dev.gyre.terminal.frame;

/** Where a picture stands. Each placement leaves the cursor where it was, and writes only on the rows below it. */
interface Placement {
    /**
     * Goes to a picture, so that the {@link CellWriter} can write.
     *
     * @param height the rows of the picture
     * @param written how many of them, from the first on, will be written
     */
    void enter(int height, int written);

    /** Comes back from a picture of this height. */
    void leave(int height);

    /** Takes a picture of this height off the screen. */
    void remove(int height);
}
