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
 * @param size the bytes that it claims to have left, or -1 if it is neither a regular file nor a block device
 */
public record Source(@Nullable Path file, long size) {
    private static final Path STDIN = Path.of("/dev/fd/0");

    /** Takes a file, or null for stdin. A file that cannot be read fails when it is opened. */
    public static Source of(@Nullable Path file) {
        try {
            Path path = file == null ? STDIN : file;
            if (!Files.isRegularFile(path) && !BlockDevices.is(path)) {
                return new Source(file, file == null || (Files.exists(file) && !Files.isDirectory(file)) ? -1 : 0);
            }
            if (file != null) {
                return new Source(file, BlockDevices.sizeOfFileOrDevice(file));
            }
            FileChannel stdin = standardInput();
            return new Source(null, Math.max(0, stdin.size() - stdin.position()));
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
        Path own = file == null ? STDIN : file;
        return size > 0 && Files.isRegularFile(own) && Files.isRegularFile(output) && isSame(own, output);
    }

    /** Tells whether it is a device such as {@code /dev/zero}, which has no end. */
    public boolean isEndless() {
        return BlockDevices.type(file == null ? STDIN : file) == BlockDevices.CHARACTER_DEVICE;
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

    /** macOS gives a descriptor's file the device of /dev, so the device is left out where the system has inodes. */
    private static boolean isSame(Path first, Path second) throws IOException {
        if (!first.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Files.isSameFile(first, second);
        }
        String identity = "unix:ino,size,lastModifiedTime";
        return Files.readAttributes(first, identity).equals(Files.readAttributes(second, identity));
    }

    private static FileChannel standardInput() {
        return new FileInputStream(FileDescriptor.in).getChannel();
    }
}
