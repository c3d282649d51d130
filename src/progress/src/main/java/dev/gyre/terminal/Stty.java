package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Asks the shell about a descriptor, for when no native library can be used. */
final class Stty {
    /** Each answer costs a process, so it is kept for this long. */
    private static final long KEPT_NANOS = 500_000_000;

    private final int descriptor;
    private Size size = Size.UNKNOWN;
    private long askedAt = System.nanoTime() - KEPT_NANOS;

    Stty(int descriptor) {
        this.descriptor = descriptor;
    }

    boolean isTerminal() {
        return ask("test -t " + inShell() + " && echo yes").equals(List.of("yes"));
    }

    synchronized Size size() {
        if (System.nanoTime() - askedAt >= KEPT_NANOS) {
            List<String> words = ask("stty size <&" + inShell() + " 2>/dev/null");
            // Ctrl-C reaches the child too, so a missing answer does not mean that the size has gone.
            if (words.size() == 2) {
                size = parse(words);
            }
            askedAt = System.nanoTime();
        }
        return size;
    }

    /** Reads the two words that {@code stty size} prints. */
    static Size parse(List<String> words) {
        return Size.of((int) Numbers.parseOrNaN(words.get(1)), (int) Numbers.parseOrNaN(words.get(0)), 0, 0);
    }

    /** Stdout is moved to 3, since the answer takes its place. */
    private int inShell() {
        return descriptor == 1 ? 3 : descriptor;
    }

    /** Runs a command that inherits the descriptor, and reads its answer from one of the others. */
    private List<String> ask(String command) {
        ProcessBuilder shell =
                new ProcessBuilder("/bin/sh", "-c", descriptor == 1 ? "exec 3>&1 >&2; " + command : command);
        switch (descriptor) {
            case 0 -> shell.redirectInput(ProcessBuilder.Redirect.INHERIT);
            case 1 -> shell.redirectOutput(ProcessBuilder.Redirect.INHERIT);
            default -> shell.redirectError(ProcessBuilder.Redirect.INHERIT);
        }
        try {
            Process process = shell.start();
            process.getOutputStream().close();
            try (InputStream answer = descriptor == 1 ? process.getErrorStream() : process.getInputStream()) {
                return Call.words(new String(answer.readAllBytes(), US_ASCII));
            }
        } catch (IOException | RuntimeException noShell) {
            return List.of();
        }
    }
}
