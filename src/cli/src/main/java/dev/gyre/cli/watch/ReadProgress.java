package dev.gyre.cli.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns samples of the files of a process tree into progress.
 *
 * <p>The work is the files on the command lines, if one of them is being read. Those before it are taken as done, and those
 * after it as still to come. Otherwise the work is whichever large files are being read. There is progress only once the
 * sum has risen several times without falling, since a compiler or a database reads in bursts and seeks back.
 */
public final class ReadProgress {
    /** Less than this is read in a moment, and is seldom the work itself. */
    private static final long LARGE = 4 << 20;

    /** The sum must rise this often. Each seek backwards doubles it, so that random access cannot pass by chance. */
    private static final int RISES = 3;

    private static final int MOST_RISES = 200;

    /** The reading is over when none of the files has been open in this many samples. */
    private static final int SAMPLES_BETWEEN_FILES = 5;

    /**
     * How far the work is.
     *
     * @param file the name of the file that is being read
     * @param isWhole false for one file of a folder on the command line, which says nothing about the rest
     */
    public record Progress(long done, long total, String file, boolean isWhole) {}

    private static final class FileState {
        final Path path;
        long size;
        long position;
        boolean isOpen;
        boolean wasOpen;
        boolean hasMoved;
        boolean isWritten;

        /** Whether it was open while another file was read. */
        boolean wasPassedBy;

        FileState(Path path, long size) {
            this.path = path;
            this.size = size;
        }

        /** A program keeps some files open without working through them, as Java does its jars. */
        boolean isOnlyKeptOpen() {
            return wasPassedBy && !hasMoved && position > 0 && position < size;
        }
    }

    private Map<Path, FileState> files = Map.of();
    private @Nullable Progress last;
    private int rises;
    private int neededRises = RISES;
    private int idleSamples;

    /** Takes the next sample, and returns null if there is no progress to show. */
    public @Nullable Progress update(List<ProcessFiles> processes) {
        observe(processes);
        Progress now = sum(namedFiles(processes), true);
        if (now == null) {
            List<FileState> moving = new ArrayList<>(files.values());
            moving.removeIf(file -> !file.isOpen || !file.hasMoved || file.isWritten || file.size < LARGE);
            now = sum(moving, !isInNamedFolder(moving, processes));
        }
        Progress before = last;
        if (now == null) {
            if (++idleSamples >= SAMPLES_BETWEEN_FILES) {
                last = null;
                rises = 0;
            }
        } else {
            idleSamples = 0;
            last = now;
            if (before != null && now.done() > before.done()) {
                rises++;
            } else if (before != null && now.done() < before.done() && isSameWork(before, now)) {
                rises = 0;
                neededRises = Math.min(MOST_RISES, 2 * neededRises);
            }
        }
        return rises >= neededRises ? last : null;
    }

    private static boolean isSameWork(Progress before, Progress now) {
        return now.total() == before.total() && now.file().equals(before.file());
    }

    /** Brings the files up to date, and forgets those that are neither named nor open. */
    private void observe(List<ProcessFiles> processes) {
        Map<Path, FileState> next = new HashMap<>();
        Map<Path, Long> positions = new HashMap<>();
        for (ProcessFiles process : processes) {
            for (ProcessFiles.Named named : process.named()) {
                keep(named.path(), named.size(), next);
            }
            for (ProcessFiles.Open open : process.open()) {
                FileState file = keep(open.path(), open.size(), next);
                file.size = open.size();
                file.isWritten |= open.isWritten();
                positions.merge(open.path(), position(open, process), Math::max);
            }
        }
        boolean anyMoved = next.values().stream()
                .anyMatch(file -> file.isOpen
                        && !file.isWritten
                        && positions.getOrDefault(file.path, file.position) != file.position);
        for (FileState file : next.values()) {
            Long position = positions.get(file.path);
            if (position != null) {
                file.hasMoved |= file.isOpen && position != file.position;
                file.wasPassedBy |= file.isOpen && anyMoved;
                file.position = position;
                file.wasOpen = true;
            } else if (file.wasOpen) {
                file.position = file.size;
            }
            file.isOpen = position != null;
        }
        files = next;
    }

    private FileState keep(Path path, long size, Map<Path, FileState> next) {
        return next.computeIfAbsent(path, key -> files.containsKey(key) ? files.get(key) : new FileState(key, size));
    }

    /**
     * Returns how far a file has been read. When the kernel does the copying, as for cp, both positions stand still for
     * gigabytes while the copy grows. The copy's size is the position then.
     */
    private static long position(ProcessFiles.Open input, ProcessFiles process) {
        for (ProcessFiles.Open copy : process.open()) {
            boolean isAhead = copy.size() > copy.position() && copy.size() < input.size();
            if (copy.isWritten() && copy.position() == input.position() && isAhead) {
                return copy.size();
            }
        }
        return Math.min(input.position(), input.size());
    }

    private Set<FileState> namedFiles(List<ProcessFiles> processes) {
        Set<FileState> inputs = new LinkedHashSet<>();
        for (ProcessFiles process : processes) {
            List<FileState> own = new ArrayList<>();
            int passed = 0;
            for (ProcessFiles.Named named : process.named()) {
                FileState file = files.get(named.path());
                if (file != null
                        && !file.isWritten
                        && !file.isOnlyKeptOpen()
                        && (file.wasOpen || !named.mayBeOptionValue())) {
                    if (file.wasOpen && (file.position > 0 || file.hasMoved)) {
                        passed = own.size();
                    }
                    own.add(file);
                }
            }
            for (FileState earlier : own.subList(0, passed)) {
                if (!earlier.isOpen) {
                    earlier.position = earlier.size;
                }
            }
            // A shell that only names its script adds nothing.
            if (own.stream().mapToLong(file -> file.size).sum() >= LARGE) {
                inputs.addAll(own);
            }
        }
        return inputs;
    }

    /** Returns null unless one of the files is open. */
    private static @Nullable Progress sum(Iterable<FileState> inputs, boolean isWhole) {
        long done = 0;
        long total = 0;
        FileState current = null;
        for (FileState file : inputs) {
            done += file.position;
            total += file.size;
            if (file.isOpen && (current == null || (file.hasMoved && file.size > current.size))) {
                current = file;
            }
        }
        return current == null ? null : new Progress(done, total, String.valueOf(current.path.getFileName()), isWhole);
    }

    private static boolean isInNamedFolder(List<FileState> inputs, List<ProcessFiles> processes) {
        return processes.stream()
                .flatMap(process -> process.folders().stream())
                .anyMatch(folder -> inputs.stream().anyMatch(file -> file.path.startsWith(folder)));
    }
}
