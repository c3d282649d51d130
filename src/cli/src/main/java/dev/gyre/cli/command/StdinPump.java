package dev.gyre.cli.command;

import dev.gyre.cli.input.OutputReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Gives a reader the bytes of stdin, and tells it when none are arriving. */
final class StdinPump {
    /** At a signal, stdout may be blocked. The lines that wait get this long to be written. */
    private static final long EXIT_MILLIS = 200;

    private final InputStream in;
    private final OutputReader reader;
    private final byte[] buffer = new byte[OutputReader.LARGEST_WRITE];
    private @Nullable Thread hook;

    StdinPump(InputStream in, OutputReader reader) {
        this.in = in;
        this.reader = reader;
    }

    /** Reads to the end of the input. */
    void readAll() throws IOException {
        try {
            for (int count = next(); count >= 0; count = next()) {
                reader.write(buffer, count, System.nanoTime());
                if (hook == null && reader.holdsLines()) {
                    releaseAtExit();
                }
            }
            reader.skipPause(System.nanoTime());
        } catch (IOException e) {
            releaseQuietly();
            throw e;
        }
        reader.close();
    }

    private int next() throws IOException {
        if (!reader.isWaiting() || arrivesSoon()) {
            return read();
        }
        reader.idle(System.nanoTime());
        return reader.isWaiting() ? readWhileIdling() : read();
    }

    private int read() throws IOException {
        try {
            return in.read(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw new IOException("cannot read stdin: " + e.getMessage(), e);
        }
    }

    /** Only a read tells the end of the input from a pause, and the end must not wait for a line's time to run out. */
    private int readWhileIdling() throws IOException {
        FutureTask<Integer> count = new FutureTask<>(this::read);
        daemon(count).start();
        while (true) {
            try {
                return reader.isWaiting() ? count.get(OutputReader.POLL_MILLIS, TimeUnit.MILLISECONDS) : count.get();
            } catch (TimeoutException nothingYet) {
                reader.idle(System.nanoTime());
            } catch (ExecutionException | InterruptedException e) {
                throw e.getCause() instanceof IOException failure ? failure : new IOException("cannot read stdin", e);
            }
        }
    }

    private boolean arrivesSoon() {
        try {
            if (in.available() == 0) {
                LockSupport.parkNanos(OutputReader.POLL_MILLIS * 1_000_000);
            }
            return in.available() > 0;
        } catch (IOException cannotTell) {
            return true;
        }
    }

    /** Ctrl-C must not lose the lines that wait for a proof. */
    private void releaseAtExit() {
        hook = new Thread(this::awaitRelease, "gyre-stdin");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException isExiting) {
            releaseQuietly();
        }
    }

    private void awaitRelease() {
        Thread writer = daemon(this::releaseQuietly);
        writer.start();
        try {
            writer.join(EXIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void releaseQuietly() {
        try {
            reader.releaseWaiting();
        } catch (IOException stdoutHasFailedToo) {
            // Nowhere is left to write them.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "gyre-stdin");
        thread.setDaemon(true);
        return thread;
    }
}
