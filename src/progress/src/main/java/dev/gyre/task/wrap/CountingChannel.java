package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;

/** Counts the bytes that pass through a channel. */
public abstract class CountingChannel<C extends Channel> implements Channel {
    final C channel;
    private final Task task;

    private CountingChannel(C channel, Task task) {
        this.channel = Objects.requireNonNull(channel, "channel");
        this.task = task;
    }

    final int count(int bytes) {
        task.step(Math.max(0, bytes));
        return bytes;
    }

    @Override
    public final boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public final void close() throws IOException {
        channel.close();
    }

    /** Counts the bytes that are read. */
    public static final class Reads extends CountingChannel<ReadableByteChannel> implements ReadableByteChannel {
        /** Wraps a channel. */
        public Reads(ReadableByteChannel channel, Task task) {
            super(channel, task);
        }

        @Override
        public int read(ByteBuffer buffer) throws IOException {
            return count(channel.read(buffer));
        }
    }

    /** Counts the bytes that are written. */
    public static final class Writes extends CountingChannel<WritableByteChannel> implements WritableByteChannel {
        /** Wraps a channel. */
        public Writes(WritableByteChannel channel, Task task) {
            super(channel, task);
        }

        @Override
        public int write(ByteBuffer buffer) throws IOException {
            return count(channel.write(buffer));
        }
    }
}
