package dev.gyre.cli.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;

/** Asks Linux what a process is doing. Elsewhere, and of a process that has gone, every answer is no. */
final class ProcFiles {
    /** The number of the system call {@code read} on each processor. */
    private static final Map<String, String> READ = Map.of("amd64", "0", "aarch64", "63", "riscv64", "63");

    private ProcFiles() {}

    /** Tells whether a process is blocked in reading a terminal. */
    static boolean waitsForTerminal(ProcessHandle process) {
        try {
            String[] call = Files.readString(folder(process).resolve("syscall")).split(" ", -1);
            if (!call[0].equals(READ.get(System.getProperty("os.arch")))) {
                return false;
            }
            Path descriptor =
                    folder(process).resolve("fd").resolve(Long.decode(call[1]).toString());
            String file = Files.readSymbolicLink(descriptor).toString();
            return file.startsWith("/dev/pts/") || file.startsWith("/dev/tty");
        } catch (IOException | RuntimeException cannotTell) {
            return false;
        }
    }

    /** Tells whether a process has a device open for reading. */
    static boolean reads(ProcessHandle process, File device) {
        try (DirectoryStream<Path> descriptors =
                Files.newDirectoryStream(folder(process).resolve("fd"))) {
            for (Path link : descriptors) {
                if (Files.readSymbolicLink(link).equals(device.toPath())
                        && Files.getPosixFilePermissions(link, LinkOption.NOFOLLOW_LINKS)
                                .contains(PosixFilePermission.OWNER_READ)) {
                    return true;
                }
            }
            return false;
        } catch (IOException | RuntimeException cannotTell) {
            return false;
        }
    }

    private static Path folder(ProcessHandle process) {
        return Path.of("/proc", Long.toString(process.pid()));
    }
}
