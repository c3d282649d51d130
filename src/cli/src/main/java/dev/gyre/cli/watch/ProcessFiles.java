package dev.gyre.cli.watch;

import java.nio.file.Path;
import java.util.List;

/**
 * The files of one process at one moment. All paths are real ones.
 *
 * @param named the regular files and block devices on its command line, in order
 * @param folders the folders on its command line
 * @param open those that it has open
 */
public record ProcessFiles(List<Named> named, List<Path> folders, List<Open> open) {
    /**
     * A file on a command line.
     *
     * @param mayBeOptionValue whether it follows an option, as an output or a list of patterns does
     */
    public record Named(Path path, long size, boolean mayBeOptionValue) {}

    /** A descriptor on a file. */
    public record Open(Path path, long size, long position, boolean isWritten) {}
}
