package dev.gyre.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads files that a user names, with errors that say which file and why. */
public final class UserFiles {
    private UserFiles() {}

    /** Returns all of a file, unless it has more than {@code mostBytes}. */
    public static byte[] read(Path file, int mostBytes) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Files.size(file) > mostBytes ? null : in.readNBytes(mostBytes + 1);
        } catch (IOException e) {
            throw explain(file, e);
        }
        if (bytes == null || bytes.length > mostBytes) {
            throw new IOException(file + ": the file is larger than " + (mostBytes >> 20) + " MiB");
        }
        return bytes;
    }

    /** Returns an error whose message names the file and the cause. The JDK's often give only one of the two. */
    public static IOException explain(Path file, IOException error) {
        String cause = error instanceof FileSystemException failure ? failure.getReason() : error.getMessage();
        if (error instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (error instanceof AccessDeniedException) {
            cause = "permission denied";
        }
        return new IOException(file + ": " + cause, error);
    }
}
