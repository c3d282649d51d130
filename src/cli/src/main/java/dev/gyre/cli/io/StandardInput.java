package dev.gyre.cli.io;

import dev.gyre.cli.pipe.Backoff;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The process's stdin. Unlike {@code System.in} it waits for a non-blocking stream. */
final class StandardInput extends InputStream {
    private final FileInputStream in = new FileInputStream(FileDescriptor.in);

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return Backoff.read(in.getChannel(), ByteBuffer.wrap(bytes, offset, length));
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }
}
