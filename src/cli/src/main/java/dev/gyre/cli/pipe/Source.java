package dev.gyre.cli.pipe;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Something to copy from.
 *
 * @param file null for stdin
 * @param size the bytes that it claims to have left, or -1 if it is no regular file
 */
public record Source(@Nullable Path file, long size) {
    private static final Path STDIN = Path.of("/dev/fd/0");

    /** Takes a file's name, or {@code -} for stdin. A file that cannot be read fails when it is opened. */
    public static Source of(String name) {
        Path file = name.equals("-") ? null : Path.of(name);
        try {
            if (!Files.isRegularFile(file == null ? STDIN : file)) {
                return new Source(file, file == null || (Files.exists(file) && !Files.isDirectory(file)) ? -1 : 0);
            }
            FileChannel stdin = standardInput();
            return new Source(file, file != null ? Files.size(file) : Math.max(0, stdin.size() - stdin.position()));
        } catch (IOException cannotTell) {
            return new Source(file, -1);
        }
    }

    /** Returns what errors call it. */
    public Path name() {
        return file == null ? Path.of("stdin") : file;
    }

    /** Tells whether writing to a file would destroy this source. */
    public boolean isSameAs(Path output) throws IOException {
        return size > 0 && Files.isRegularFile(output) && isSame(file == null ? STDIN : file, output);
    }

    boolean isFolder() {
        return Files.isDirectory(file == null ? STDIN : file);
    }

    FileChannel open() throws IOException {
        if (isSameAs(Path.of("/dev/fd/1"))) {
            throw new IOException("it is the output file too");
        }
        return file == null ? standardInput() : FileChannel.open(file);
    }

    /** macOS gives a descriptor's file the device of /dev, so the device is left out of the comparison. */
    private static boolean isSame(Path first, Path second) throws IOException {
        String identity = "unix:ino,size,lastModifiedTime";
        return Files.readAttributes(first, identity).equals(Files.readAttributes(second, identity));
    }

    private static FileChannel standardInput() {
        return new FileInputStream(FileDescriptor.in).getChannel();
    }
}
