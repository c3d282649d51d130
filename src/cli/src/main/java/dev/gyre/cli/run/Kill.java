package dev.gyre.cli.run;

import java.io.IOException;

/** Sends signals by way of a shell, since Java itself can send only SIGTERM and SIGKILL. */
final class Kill {
    private Kill() {}

    /** Returns false where there is no shell. */
    static boolean send(String signal, long pid) {
        return run("kill -s " + signal + " " + pid);
    }

    /** Sends a signal to each of some processes. */
    static void send(String signal, Iterable<ProcessHandle> processes) {
        StringBuilder line = new StringBuilder("kill -s " + signal);
        for (ProcessHandle process : processes) {
            line.append(' ').append(process.pid());
        }
        run(line.toString());
    }

    /** Runs a line of {@code kill} commands, and returns false where there is no shell. */
    static boolean run(String line) {
        try {
            new ProcessBuilder("/bin/sh", "-c", line)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            return true;
        } catch (IOException | InterruptedException noShell) {
            return false;
        }
    }
}
