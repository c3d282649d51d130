package dev.gyre.cli.watch;

import dev.gyre.cli.pipe.BlockDevices;
import dev.gyre.cli.run.ProcFiles;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the files of processes from {@code /proc}. A process that has gone, or is another user's, has none. */
public final class ProcReader {
    private static final int ACCESS_MODE = 3;

    /** The files that each command line named when it was first seen. gzip, for one, deletes those that it is done with. */
    private Map<String, ProcessFiles> commandLines = Map.of();

    /** Returns the words of a process's command line. */
    public static List<String> commandLine(long pid) {
        List<String> words = List.of(text(folder(pid).resolve("cmdline")).split("\0", -1));
        return words.subList(0, Math.max(1, words.size() - 1));
    }

    /** Tells whether a process has a name, as the kernel or its own command line gives it. */
    public static boolean hasName(long pid, String name) {
        String program = commandLine(pid).get(0);
        return text(folder(pid).resolve("comm")).strip().equals(name)
                || program.equals(name)
                || program.endsWith("/" + name);
    }

    /** Returns the regular file or block device at one descriptor of a process, or null if there is none. */
    public static ProcessFiles.@Nullable Open openFile(long pid, String descriptor) {
        try {
            Path link = folder(pid).resolve("fd").resolve(descriptor);
            BasicFileAttributes file = Files.readAttributes(link, BasicFileAttributes.class);
            if (!file.isRegularFile() && !(file.isOther() && BlockDevices.is(link))) {
                return null;
            }
            // The first two lines are "pos:" and "flags:", the latter in octal.
            String[] info = text(folder(pid).resolve("fdinfo").resolve(descriptor))
                    .replace('\n', '\t')
                    .split("\t", -1);
            boolean isWritten = (Long.parseLong(info[3], 8) & ACCESS_MODE) != 0;
            long size = file.isRegularFile() ? file.size() : BlockDevices.sizeOfFileOrDevice(link);
            return new ProcessFiles.Open(Files.readSymbolicLink(link), size, Long.parseLong(info[1]), isWritten);
        } catch (IOException | RuntimeException closedMeanwhile) {
            return null;
        }
    }

    /** Returns the files of some processes now. */
    public List<ProcessFiles> read(Collection<ProcessHandle> processes) {
        List<ProcessFiles> all = new ArrayList<>();
        Map<String, ProcessFiles> current = new HashMap<>();
        for (ProcessHandle process : processes) {
            long pid = process.pid();
            List<String> words = commandLine(pid);
            String key = pid + " " + String.join(" ", words);
            ProcessFiles named = commandLines.containsKey(key) ? commandLines.get(key) : namedFiles(pid, words);
            current.put(key, named);
            all.add(new ProcessFiles(named.named(), named.folders(), openFiles(pid)));
        }
        commandLines = current;
        return all;
    }

    private static List<ProcessFiles.Open> openFiles(long pid) {
        List<ProcessFiles.Open> open = new ArrayList<>();
        for (File descriptor : ProcFiles.descriptors(ProcFiles.folder(pid))) {
            ProcessFiles.Open file = openFile(pid, descriptor.getName());
            if (file != null) {
                open.add(file);
            }
        }
        return open;
    }

    private static ProcessFiles namedFiles(long pid, List<String> words) {
        List<ProcessFiles.Named> named = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        for (int at = 1; at < words.size(); at++) {
            String word = words.get(at);
            Path path = realPath(pid, word);
            boolean isAssigned = path == null && word.indexOf('=') > 0;
            if (isAssigned) {
                path = realPath(pid, word.substring(word.indexOf('=') + 1));
            }
            boolean followsOption =
                    words.get(at - 1).startsWith("-") && !words.get(at - 1).equals("--");
            if (path != null && (Files.isRegularFile(path) || BlockDevices.is(path))) {
                named.add(new ProcessFiles.Named(path, size(path), isAssigned || followsOption));
            } else if (path != null && Files.isDirectory(path)) {
                folders.add(path);
            }
        }
        return new ProcessFiles(named, folders, List.of());
    }

    private static long size(Path file) {
        try {
            return BlockDevices.sizeOfFileOrDevice(file);
        } catch (IOException gone) {
            return 0;
        }
    }

    private static @Nullable Path realPath(long pid, String word) {
        try {
            return word.isEmpty()
                    ? null
                    : folder(pid).resolve("cwd").resolve(word).toRealPath();
        } catch (IOException | InvalidPathException notAFile) {
            return null;
        }
    }

    private static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), Charset.forName(System.getProperty("native.encoding")));
        } catch (IOException | IllegalArgumentException gone) {
            return "";
        }
    }

    private static Path folder(long pid) {
        return ProcFiles.folder(pid).toPath();
    }
}
