package dev.gyre.display;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** A stream whose bytes reach their channel above the live area. */
final class AboveStream extends OutputStream {
    private final Stage stage;
    private final Channel channel;
    private volatile boolean told;

    AboveStream(Stage stage, Channel channel) {
        this.stage = stage;
        this.channel = channel;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        try {
            channel.rethrow();
            stage.print(channel, bytes, offset, length);
        } catch (IOException e) {
            told = true;
            throw e;
        }
    }

    /** Waits until all has been written, however long the terminal takes, and leaves the channel open. */
    @Override
    public void close() throws IOException {
        stage.drain();
        // A failure that a write has thrown is not thrown twice, which try-with-resources could not record.
        if (!told) {
            channel.rethrow();
        }
    }
}
