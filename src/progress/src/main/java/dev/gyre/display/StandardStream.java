package dev.gyre.display;

import dev.gyre.terminal.Tty;

/** The three streams that a process starts with. */
public enum StandardStream {
    /** Standard input. */
    IN(0),
    /** Standard output. */
    OUT(1),
    /** Standard error. */
    ERR(2);

    private final int descriptor;

    StandardStream(int descriptor) {
        this.descriptor = descriptor;
    }

    /** Tells whether this stream itself is a terminal, whatever the other two are. */
    public boolean isTerminal() {
        return new Tty(descriptor).isTerminal();
    }
}
