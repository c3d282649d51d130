package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads Linux's {@code /proc}. Elsewhere, and for a process that has gone or is another user's, all is empty. */
public final class ProcFiles {
    /** Whether this system has these files. */
    public static final boolean EXIST = new File("/proc/self/fdinfo").isDirectory();

    /** The places of some fields of {@code /proc/PID/stat}, counted from the one after the program's name. */
    private static final int STATE = 0;

    private static final int GROUP = 2;
    private static final int FOREGROUND_GROUP = 5;

    private ProcFiles() {}

    /** Returns this process's number as {@code /proc} has it, which in a container may not be the one that Java gives. */
    public static long ownPid() {
        String self = link(new File("/proc/self"));
        return self.isEmpty() ? ProcessHandle.current().pid() : Long.parseLong(self);
    }

    /** Returns the folder of a process. */
    public static File folder(long pid) {
        return new File("/proc/" + pid);
    }

    /** Tells whether a signal has stopped a process. */
    static boolean isStopped(long pid) {
        return stat(folder(pid), STATE).equals("T");
    }

    /** Tells whether a process still runs. One that has ended and has not been waited for does not. */
    public static boolean isRunning(ProcessHandle process) {
        String state = stat(folder(process.pid()), STATE);
        return process.isAlive() && !state.isEmpty() && !state.equals("Z");
    }

    /** Tells whether this user may see the descriptors of a process. */
    public static boolean mayRead(long pid) {
        return !link(new File(folder(pid), "cwd")).isEmpty();
    }

    /** Tells whether a process or thread is blocked. */
    static boolean isAsleep(File folder) {
        return stat(folder, STATE).equals("S");
    }

    /** Tells whether another job has this process's terminal. */
    static boolean isInBackground() {
        File self = new File("/proc/self");
        String foreground = stat(self, FOREGROUND_GROUP);
        return !foreground.equals("-1") && !foreground.equals(stat(self, GROUP));
    }

    /** Tells whether this user's other processes may open this one's descriptors. A Java with capabilities forbids it. */
    static boolean othersMayOpenOwnDescriptors() {
        try {
            return EXIST
                    && Files.getAttribute(Path.of("/proc/self/fd"), "unix:uid")
                            .equals(Files.getAttribute(Path.of("/proc/self"), "unix:uid"));
        } catch (IOException cannotTell) {
            return false;
        }
    }

    /** Returns this process's descriptors that are the reading ends of nameless pipes. */
    static List<File> ownPipesForReading() {
        List<File> pipes = new ArrayList<>();
        for (File descriptor : descriptors(folder(ownPid()))) {
            if (link(descriptor).startsWith("pipe:") && isOnlyForReading(descriptor)) {
                pipes.add(descriptor);
            }
        }
        return pipes;
    }

    /** Tells whether a descriptor, given as its link, is open for reading and not for writing. */
    static boolean isOnlyForReading(File descriptor) {
        try {
            Set<PosixFilePermission> mode =
                    Files.getPosixFilePermissions(descriptor.toPath(), LinkOption.NOFOLLOW_LINKS);
            return mode.contains(PosixFilePermission.OWNER_READ) && !mode.contains(PosixFilePermission.OWNER_WRITE);
        } catch (IOException | UnsupportedOperationException closedMeanwhile) {
            return false;
        }
    }

    /** Returns the links that stand for the descriptors of the process that has this folder. */
    public static File[] descriptors(File process) {
        return list(new File(process, "fd"));
    }

    static File[] list(File folder) {
        File[] files = folder.listFiles();
        return files != null ? files : new File[0];
    }

    static String link(File link) {
        try {
            return Files.readSymbolicLink(link.toPath()).toString();
        } catch (IOException | RuntimeException cannotTell) {
            return "";
        }
    }

    static String text(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(1 << 13), ISO_8859_1).strip();
        } catch (IOException cannotTell) {
            return "";
        }
    }

    private static String stat(File folder, int field) {
        String stat = text(new File(folder, "stat"));
        String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", field + 2);
        return field < fields.length ? fields[field] : "";
    }
}
