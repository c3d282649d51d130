package dev.gyre.cli.run;

import dev.gyre.cli.input.screen.Destination;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Output that is kept for later: in memory at first, and then in a temporary file. */
final class Spool {
    private static final int IN_MEMORY = 1 << 18;

    private final Path folder;
    private final ByteBuffer recent = ByteBuffer.allocate(IN_MEMORY);
    private @Nullable FileChannel file;

    /** The bytes in the file that count. A write that fails may leave more. */
    private long fileLength;

    Spool() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Takes the folder for its file. */
    Spool(Path folder) {
        this.folder = folder;
    }

    /** Returns false, and adds nothing, if there is no room in the temporary folder. */
    boolean add(byte[] bytes, int offset, int length) {
        if (length <= recent.remaining()) {
            recent.put(bytes, offset, length);
            return true;
        }
        try {
            writeToFile(recent.duplicate().flip());
            writeToFile(ByteBuffer.wrap(bytes, offset, length));
        } catch (IOException noRoom) {
            return false;
        }
        fileLength += (long) recent.position() + length;
        recent.clear();
        return true;
    }

    /** Writes all that was added. */
    void replay(Destination screen) throws IOException {
        ByteBuffer part = ByteBuffer.allocate(IN_MEMORY);
        for (long at = 0; file != null && at < fileLength; at += part.position()) {
            part.clear().limit((int) Math.min(IN_MEMORY, fileLength - at));
            if (file.read(part, at) < 0) {
                throw new IOException("the temporary file of the command's output was cut short");
            }
            screen.write(part.array(), 0, part.position());
        }
        screen.write(recent.array(), 0, recent.position());
        screen.flush(false);
    }

    /** Forgets all that was added. */
    void close() throws IOException {
        recent.clear();
        fileLength = 0;
        if (file != null) {
            file.close();
        }
    }

    private void writeToFile(ByteBuffer bytes) throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(folder, "gyre", ".out"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }
}
