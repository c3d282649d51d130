package dev.gyre.terminal;

/** The program at the far end of a pipe. */
public interface PipeEnd {
    /**
     * Tells whether the program is known to pass text on as it comes, which {@code sort} and {@code wc} do not. Call it
     * before each print.
     */
    boolean isWriting();
}
