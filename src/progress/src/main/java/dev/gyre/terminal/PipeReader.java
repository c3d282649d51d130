package dev.gyre.terminal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The program at the far end of this process's stdout, which may copy it to the terminal as {@code tee} does. Linux
 * tells who that is and how much it has written. On other systems nothing is known about it.
 */
public final class PipeReader implements PipeEnd {
    private static final int LONGEST_PIPELINE = 16;
    private static final long KEPT_NANOS = 100_000_000;

    private final @Nullable String process;
    private long askedAt = System.nanoTime() - KEPT_NANOS;
    private String written = "";
    private boolean writing;

    private PipeReader(@Nullable String process) {
        this.process = process;
    }

    /** Follows the pipeline to its last program. Returns null if that writes elsewhere than to stderr's terminal. */
    public static @Nullable PipeReader find() {
        String process = "self";
        for (int i = 0; i < LONGEST_PIPELINE && Tty.nameInProc(process, 1).startsWith("pipe:"); i++) {
            process = readerOf(Tty.nameInProc(process, 1));
        }
        String end = Tty.deviceOf(process, 1);
        if (end.isEmpty()) {
            return new PipeReader(null);
        }
        return end.equals(Tty.deviceOf("self", 2)) ? new PipeReader(process) : null;
    }

    /** The answer is whether the program has written anything since the prints of a moment ago. */
    @Override
    public synchronized boolean isWriting() {
        if (process != null && System.nanoTime() - askedAt >= KEPT_NANOS) {
            askedAt = System.nanoTime();
            try {
                // The second line counts the bytes that the process has written.
                String count =
                        Files.readAllLines(Path.of("/proc", process, "io")).get(1);
                writing = !count.equals(written);
                written = count;
            } catch (IOException | RuntimeException notCounted) {
                writing = true;
            }
        }
        return writing;
    }

    private static String readerOf(String pipe) {
        for (String process : Objects.requireNonNullElse(new File("/proc").list(), new String[0])) {
            if (Character.isDigit(process.charAt(0))
                    && Tty.nameInProc(process, 0).equals(pipe)) {
                return process;
            }
        }
        return "none";
    }
}
