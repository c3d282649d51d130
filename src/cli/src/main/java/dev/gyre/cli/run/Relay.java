package dev.gyre.cli.run;

import dev.gyre.cli.input.OutputReader;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries the streams of a command that lead to one place. Each has a thread that only reads it, so that their bytes are
 * queued in the order in which they came. One more thread gives them to their readers.
 */
final class Relay {
    private static final int QUEUE_LENGTH = 16;

    /** An empty chunk is the end of its stream. */
    @SuppressWarnings("ArrayRecordComponent") // The array is the chunk's own.
    private record Chunk(ChildStream stream, byte[] bytes) {}

    private interface Step {
        void run(OutputReader reader) throws IOException;
    }

    private final BlockingQueue<Chunk> queue = new ArrayBlockingQueue<>(QUEUE_LENGTH);
    private final List<ChildStream> open = new CopyOnWriteArrayList<>();
    private final Thread thread = daemon("gyre-relay", this::deliverAll);
    private final Runnable beforeOutput;
    private final Consumer<ChildStream> afterFailure;
    private volatile boolean isDelivering;
    private volatile boolean isHolding;
    private volatile long deliveredAt = System.nanoTime();

    /** {@code beforeOutput} runs when bytes have arrived on a pty, and {@code afterFailure} when some could not be written. */
    Relay(Runnable beforeOutput, Consumer<ChildStream> afterFailure) {
        this.beforeOutput = beforeOutput;
        this.afterFailure = afterFailure;
    }

    /** Starts to read a stream. Its bytes wait until {@link #start}. */
    void read(ChildStream stream) {
        open.add(stream);
        daemon("gyre-read", () -> readAll(stream)).start();
    }

    /** Starts to give each stream's bytes to its reader. */
    void start() {
        thread.start();
    }

    /** Tells whether no output has been under way since a time. Bytes that a reader is about to release are under way. */
    boolean isQuietSince(long nanoTime) {
        return queue.isEmpty() && !isDelivering && !isHolding && deliveredAt - nanoTime < 0;
    }

    /** Waits a while, and returns whether the streams have ended and all of their bytes have been passed on. */
    boolean awaitEnd(long millis) throws InterruptedException {
        thread.join(millis);
        return !thread.isAlive();
    }

    /** Makes the streams end behind what has been written so far. Call it again and again once the command has ended. */
    void cutOff() {
        for (ChildStream stream : open) {
            if (!stream.cutOff()) {
                // If the queue is full, a later call does this.
                queue.offer(new Chunk(stream, new byte[0]));
            }
        }
    }

    private void readAll(ChildStream stream) {

        try {
            byte[] bytes;
            do {
                bytes = stream.next();
                if (stream.isPty() && bytes.length > 0) {
                    beforeOutput.run();
                }
                if (stream.failure == null) {
                    queue.put(new Chunk(stream, bytes));
                }
            } while (bytes.length > 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliverAll() {
        try {
            while (!open.isEmpty()) {
                boolean isWaiting = false;
                for (ChildStream stream : open) {
                    isWaiting |= stream.reader != null && stream.reader.isWaiting();
                }
                isHolding = isWaiting;
                Chunk chunk = queue.poll(isWaiting ? OutputReader.POLL_MILLIS : 100, TimeUnit.MILLISECONDS);
                isDelivering = chunk != null;
                deliver(chunk, System.nanoTime());
                if (chunk != null) {
                    deliveredAt = System.nanoTime();
                    isDelivering = false;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            isHolding = false;
        }
    }

    private void deliver(@Nullable Chunk chunk, long now) {
        if (chunk != null && chunk.bytes.length == 0) {
            releaseHeld(chunk.stream, now);
            attempt(chunk.stream, OutputReader::close);
            open.remove(chunk.stream);
        } else if (chunk != null) {
            InnerLines inner = chunk.stream.innerLines;
            write(chunk.stream, inner == null ? chunk.bytes : inner.filter(chunk.bytes), now);
        }
        // A stream may be idle while the other is busy.
        for (ChildStream stream : open) {
            if (chunk == null) {
                releaseHeld(stream, now);
            }
            if (chunk == null || chunk.stream != stream) {
                attempt(stream, reader -> reader.idle(now));
            }
        }
    }

    private void releaseHeld(ChildStream stream, long now) {
        if (stream.innerLines != null) {
            write(stream, stream.innerLines.release(), now);
        }
    }

    private void write(ChildStream stream, byte[] bytes, long now) {
        if (bytes.length > 0) {
            attempt(stream, reader -> reader.write(bytes, bytes.length, now));
        }
    }

    private void attempt(ChildStream stream, Step step) {
        try {
            if (stream.reader != null && open.contains(stream)) {
                step.run(stream.reader);
            }
        } catch (IOException e) {
            stream.failure = e;
            open.remove(stream);
            afterFailure.accept(stream);
        }
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
