package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import dev.gyre.task.Tracker;
import dev.gyre.task.Unit;
import dev.gyre.task.state.AbandonedLoops;
import dev.gyre.task.state.Attempts;
import dev.gyre.task.state.LoopTasks;
import dev.gyre.task.state.TaskState;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A stream with a task of its own, which ends when the stream is closed. */
public final class TrackingInputStream extends FilterInputStream {
    private final TaskState task;

    /** A stream that ends before a total that the program gave was cut short. A file's size may just have changed. */
    private final boolean isTotalGiven;

    private volatile boolean ranOut;
    private boolean hasFailed;

    private TrackingInputStream(InputStream in, Task task, boolean isTotalGiven) {
        super(task.wrap(in));
        this.task = (TaskState) task;
        this.isTotalGiven = isTotalGiven;
        AbandonedLoops.watch(this, this.task);
    }

    /** Wraps a stream. Its total is the one given, or else what is left of its file or array. */
    public static InputStream of(InputStream in, Tracker tracker, String label, long total) {
        Objects.requireNonNull(in, "in");
        Task task = tracker.task(label, total >= 0 ? total : remaining(in));
        return new TrackingInputStream(in, countBytes(task), total >= 0);
    }

    /** Opens a file. If that fails, so does the task. */
    public static InputStream open(Path file, Tracker tracker, String label) throws IOException {
        Objects.requireNonNull(file, "file");
        Task task = countBytes(tracker.task(label, size(file)));
        try {
            return new TrackingInputStream(Files.newInputStream(file), task, false);
        } catch (IOException | RuntimeException e) {
            Futures.end(task, e);
            throw e;
        }
    }

    /** Starts a task that counts bytes. One that counts them in steps of 1000 already keeps its unit. */
    public static Task countBytes(Task task) {
        return (task.snapshot().unit().equals(Unit.SI_BYTES) ? task : task.unit(Unit.BYTES)).start();
    }

    @Override
    public int read() throws IOException {
        try {
            return noteResult(in.read());
        } catch (IOException | RuntimeException e) {
            noteFailure(e);
            throw e;
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            return noteResult(in.read(buffer, offset, length));
        } catch (IOException | RuntimeException e) {
            noteFailure(e);
            throw e;
        }
    }

    @Override
    public long skip(long count) throws IOException {
        try {
            return in.skip(count);
        } catch (IOException | RuntimeException e) {
            noteFailure(e);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            in.close();
        } catch (IOException | RuntimeException e) {
            Futures.end(task, e);
            throw e;
        }
        if (ranOut && !isTotalGiven) {
            LoopTasks.ranOut(task);
        } else {
            task.close();
        }
    }

    private int noteResult(int result) {
        if (hasFailed) {
            hasFailed = false;
            Attempts.setFailure(task, null);
        }
        if (result < 0) {
            ranOut = true;
        }
        return result;
    }

    /** The program may read on, as it does after a socket's timeout. */
    private void noteFailure(Exception failure) {
        if (Futures.isCancellation(failure)) {
            task.stop();
        } else {
            hasFailed = true;
            Attempts.setFailure(task, Reasons.of(failure));
        }
    }

    /** Pipes, devices and the files in /proc have content, but a size of 0. */
    private static long size(Path file) {
        try {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            return size > 0 ? size : Task.UNKNOWN;
        } catch (IOException e) {
            return Task.UNKNOWN;
        }
    }

    /** The {@code available} of most streams is only what they have buffered. */
    private static long remaining(InputStream in) {
        try {
            long left = 0;
            if (in.getClass() == ByteArrayInputStream.class) {
                left = in.available();
            } else if (in.getClass() == FileInputStream.class
                    && !Thread.currentThread().isInterrupted()) {
                // On an interrupted thread, the channel would close the stream.
                FileChannel channel = ((FileInputStream) in).getChannel();
                left = channel.size() - channel.position();
            }
            return left > 0 ? left : Task.UNKNOWN;
        } catch (IOException e) {
            return Task.UNKNOWN;
        }
    }
}
