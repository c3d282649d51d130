package dev.gyre.display;

import dev.gyre.terminal.Tty;

/**
 * The three streams that a process starts with.
 *
 * @deprecated This is a detail of Gyre's detection. {@link Display#output} tells how progress is shown.
 */
@Deprecated
public enum StandardStream {
    /** Standard input. */
    IN,
    /** Standard output. */
    OUT,
    /** Standard error. */
    ERR;

    /** Tells whether this stream itself is a terminal, whatever the other two are. */
    public boolean isTerminal() {
        return Tty.valueOf(name()).isTerminal();
    }

    /** Tells whether this stream is a file or the null device. Where the system does not tell, it is false. */
    public boolean isFile() {
        return Tty.valueOf(name()).isFile();
    }
}
