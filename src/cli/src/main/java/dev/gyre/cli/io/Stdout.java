package dev.gyre.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's stdout. Unlike {@code System.out} it reports errors, and tells a reader that left from a full disk. */
public final class Stdout extends OutputStream {
    private static final int FILE_TYPE = 0xf000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xc000;

    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    /** The program that read our output has gone, as {@code head} does. That is not reported as an error. */
    public static final class ReaderLeft extends IOException {
        private static final long serialVersionUID = 1;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Returns the same stream as a channel. Pass its errors to {@link #explain}. */
    public WritableByteChannel channel() {
        return out.getChannel();
    }

    /** Returns the error to report for a write that failed. */
    public static IOException explain(IOException error) {
        return isPipe("/dev/fd/1", String.valueOf(error.getMessage()).contains("pipe"))
                ? new ReaderLeft()
                : new IOException("cannot write to stdout: " + error.getMessage(), error);
    }

    /** Returns the error for a write to stderr that failed. A print stream does not say why it did. */
    static IOException errorOfStderr() {
        return isPipe("/dev/fd/2", false) ? new ReaderLeft() : new IOException("cannot write to stderr");
    }

    /** The error's text is in the user's language, so the kind of file decides where it can be asked. */
    private static boolean isPipe(String stream, boolean guess) {
        try {
            int type = (Integer) Files.getAttribute(Path.of(stream), "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | RuntimeException cannotAsk) {
            return guess;
        }
    }
}
