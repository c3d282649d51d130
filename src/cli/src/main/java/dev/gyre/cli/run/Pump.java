package dev.gyre.cli.run;

import dev.gyre.cli.input.LineReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.display.Display;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Reads one of a command's streams on a thread of its own. */
public final class Pump {
    /** Once the command has ended, a stream that stays open and silent this long belongs to something it left running. */
    private static final long SILENCE_MILLIS = 300;

    private final Thread thread;
    private volatile long readingSince;
    private volatile boolean reading;
    private volatile @Nullable IOException failure;

    /** Starts reading. With {@code everyByte}, progress lines reach {@code out} too. */
    public Pump(InputStream in, OutputStream out, TaskTree tree, boolean everyByte, @Nullable Display reporter) {
        InputStream watched = new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                readingSince = System.nanoTime();
                reading = true;
                try {
                    return in.read(buffer, offset, length);
                } finally {
                    reading = false;
                }
            }
        };
        thread = new Thread(() -> {
            // Closing its pipe tells the command that nobody reads any more.
            try (watched) {
                new LineReader(watched, out, tree, everyByte, reporter).readAll();
            } catch (IOException e) {
                failure = e;
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits until all that the ended command wrote is passed on, and returns what went wrong, if anything. */
    public @Nullable IOException finish() throws InterruptedException {
        do {
            thread.join(SILENCE_MILLIS);
        } while (thread.isAlive() && !(reading && System.nanoTime() - readingSince > SILENCE_MILLIS * 1_000_000));
        return failure;
    }
}
