package dev.gyre.display;

import dev.gyre.terminal.Tty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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

    /**
     * Tells whether this stream is a file or the null device, and so cannot reach the screen by way of another program as
     * a pipe can. Where the system does not tell, it is false.
     */
    public boolean isFile() {
        Path stream = Path.of("/dev/fd/" + descriptor);
        try {
            return Files.isRegularFile(stream) || Files.isSameFile(stream, Path.of("/dev/null"));
        } catch (IOException cannotTell) {
            return false;
        }
    }
}
