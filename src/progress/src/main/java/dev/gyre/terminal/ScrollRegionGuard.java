package dev.gyre.terminal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A small shell process that clears up after a pinned picture when this process cannot: on Ctrl-Z, and when it dies.
 *
 * <p>Its first half stays in this job, where Ctrl-Z reaches it. Its second half waits for the end of a pipe from this process.
 * That half leaves the job if {@code setsid} is there, so that it outlives a {@code kill -9} of the whole job.
 */
public final class ScrollRegionGuard {
    private static final String SCRIPT = """
            trap '' HUP INT QUIT PIPE TERM TSTP TTOU
            [ -t 2 ] || exec 2>/dev/tty
            {
              trap 'printf %s "$1" >&2; stopped=1' TSTP
              while stopped=; ! read -r line; do [ "$stopped" ] || exit; done
              echo
            } | $(command -v setsid) /bin/sh -c 'read -r line || printf %s "$0" >&2' "$1"
            """;

    private final String sequence;
    private final AtomicReference<@Nullable Process> running = new AtomicReference<>();
    private boolean isImpossible = File.separatorChar == '\\';

    /** Takes what the guard writes to clear up. */
    public ScrollRegionGuard(String sequence) {
        this.sequence = sequence;
    }

    /** Starts the process unless it is running, and tells whether it is. Only one thread at a time may call this. */
    public boolean start() {
        if (running.get() == null && !isImpossible) {
            try {
                running.set(new ProcessBuilder("/bin/sh", "-c", SCRIPT, "gyre-pin", sequence)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
            } catch (IOException | RuntimeException noShell) {
                isImpossible = true;
            }
        }
        return !isImpossible;
    }

    /** Lets the process end without a word. Any thread may call this. */
    public void stop() {
        Process process = running.getAndSet(null);
        if (process != null) {
            try (OutputStream pipe = process.getOutputStream()) {
                pipe.write('\n');
            } catch (IOException hasEnded) {
                // Somebody has killed it, which comes to the same.
            }
        }
    }
}
