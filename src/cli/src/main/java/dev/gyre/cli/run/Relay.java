package dev.gyre.cli.run;

import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.json.InnerLines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Carries the streams of a command that lead to one place. Each has a thread that only reads it, so that their bytes are
 * queued in the order in which they came. One more thread gives them to their readers.
 */
final class Relay {
    /** Once the command has ended, a stream that stays open and silent this long belongs to something it left running. */
    private static final long SILENCE_MILLIS = 300;

    /** The same goes for a stream that has been waited for this long in all, or that has brought more than a pipe holds. */
    private static final long MOST_WAITING_MILLIS = 2000;

    private static final long MOST_LATE_BYTES = 4 << 20;
    private static final long REST_MILLIS = 100;
    private static final int QUEUE_LENGTH = 16;

    /** An empty chunk is the end of its stream. */
    private static final class Chunk {
        final Source source;
        final byte[] bytes;

        Chunk(Source source, byte[] bytes) {
            this.source = source;
            this.bytes = bytes;
        }
    }

    /** One stream of the command. */
    static final class Source {
        private final InputStream in;
        private final Runnable beforeOutput;
        private final Runnable afterFailure;
        private volatile boolean isReading;

        /** Takes out the lines of inner Gyre programs, if they may come here. It is set before {@link Relay#start}. */
        @Nullable
        InnerLines innerLines;

        private volatile @Nullable IOException failure;

        /** {@code beforeOutput} runs when bytes have arrived, and {@code afterFailure} when they could not be written. */
        Source(InputStream in, Runnable beforeOutput, Runnable afterFailure) {
            this.in = in;
            this.beforeOutput = beforeOutput;
            this.afterFailure = afterFailure;
        }

        /** Returns the error of the write that failed, if one did. */
        @Nullable
        IOException failure() {
            return failure;
        }
    }

    private interface Step {
        void run(OutputReader reader) throws IOException;
    }

    private final BlockingQueue<Chunk> queue = new ArrayBlockingQueue<>(QUEUE_LENGTH);
    private final Map<Source, OutputReader> open = new HashMap<>();
    private final Thread thread = daemon("gyre-relay", this::deliverAll);
    private volatile boolean commandEnded;

    /** Starts to read a stream. Its bytes wait until {@link #start}. */
    void read(Source source) {
        daemon("gyre-read", () -> readAll(source)).start();
    }

    /** Starts to give each stream's bytes to its reader. */
    void start(Map<Source, OutputReader> readers) {
        open.putAll(readers);
        thread.start();
    }

    /** Says that the command has ended, and waits a while. Returns whether all that it wrote has been passed on. */
    boolean finish(long millis) throws InterruptedException {
        commandEnded = true;
        thread.join(millis);
        return !thread.isAlive();
    }

    private void readAll(Source source) {
        byte[] buffer = new byte[OutputReader.LARGEST_WRITE - InnerLines.MOST_HELD];
        try {
            for (int count = read(source, buffer); count > 0; count = read(source, buffer)) {
                source.beforeOutput.run();
                queue.put(new Chunk(source, Arrays.copyOf(buffer, count)));
            }
            queue.put(new Chunk(source, new byte[0]));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static int read(Source source, byte[] buffer) {
        source.isReading = true;
        try {
            return source.in.read(buffer);
        } catch (IOException lastWriterOfPtyHasGone) {
            return -1;
        } finally {
            source.isReading = false;
        }
    }

    private void deliverAll() {
        long silence = 0;
        long waited = 0;
        long lateBytes = 0;
        try {
            while (!open.isEmpty()
                    && silence < SILENCE_MILLIS
                    && waited < MOST_WAITING_MILLIS
                    && lateBytes < MOST_LATE_BYTES) {
                boolean isLate = commandEnded;
                boolean isWaiting = open.values().stream().anyMatch(OutputReader::isWaiting);
                long start = System.nanoTime();
                Chunk chunk = queue.poll(isWaiting ? OutputReader.POLL_MILLIS : REST_MILLIS, TimeUnit.MILLISECONDS);
                long now = System.nanoTime();
                if (isLate && open.keySet().stream().allMatch(source -> source.isReading || chunk != null)) {
                    // A stop by Ctrl-Z does not count as silence.
                    long millis = Math.min((now - start) / 1_000_000, REST_MILLIS);
                    waited += millis;
                    silence = chunk == null ? silence + millis : 0;
                    lateBytes += chunk == null ? 0 : chunk.bytes.length;
                }
                deliver(chunk, now);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        for (Source source : List.copyOf(open.keySet())) {
            attempt(source, OutputReader::close);
        }
    }

    private void deliver(@Nullable Chunk chunk, long now) {
        if (chunk != null && chunk.bytes.length == 0) {
            releaseHeld(chunk.source, now);
            attempt(chunk.source, OutputReader::close);
            open.remove(chunk.source);
        } else if (chunk != null) {
            InnerLines inner = chunk.source.innerLines;
            write(chunk.source, inner == null ? chunk.bytes : inner.filter(chunk.bytes), now);
        }
        // A stream may be idle while the other is busy.
        for (Source source : new ArrayList<>(open.keySet())) {
            if (chunk == null) {
                releaseHeld(source, now);
            }
            if (chunk == null || chunk.source != source) {
                attempt(source, reader -> reader.idle(now));
            }
        }
    }

    private void releaseHeld(Source source, long now) {
        if (source.innerLines != null) {
            write(source, source.innerLines.release(), now);
        }
    }

    private void write(Source source, byte[] bytes, long now) {
        if (bytes.length > 0) {
            attempt(source, reader -> reader.write(bytes, bytes.length, now));
        }
    }

    private void attempt(Source source, Step step) {
        OutputReader reader = open.get(source);
        try {
            if (reader != null) {
                step.run(reader);
            }
        } catch (IOException e) {
            source.failure = e;
            open.remove(source);
            source.afterFailure.run();
        }
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
