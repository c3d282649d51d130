package dev.gyre.cli.run;

import java.io.IOException;

/** A command could not be started. */
public final class NotStarted extends IOException {
    static final int CANNOT_RUN = 126;
    static final int NOT_FOUND = 127;

    private static final long serialVersionUID = 1;

    /** The status that a shell gives such a command. */
    public final int status;

    NotStarted(boolean isMissing) {
        super(isMissing ? "command not found" : "cannot be run");
        status = isMissing ? NOT_FOUND : CANNOT_RUN;
    }
}
