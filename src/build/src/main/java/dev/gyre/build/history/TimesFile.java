package dev.gyre.build.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One project's record in Gyre's cache folder. No method throws: a build goes on without its record. */
public final class TimesFile {
    static final int MAX_FILES = 100;

    private static final String RECORD = ".times";
    private static final String TEMPORARY = ".tmp";

    /** A temporary file of this age belongs to a build that was killed. */
    private static final long ABANDONED_MILLIS = 3_600_000;

    private final @Nullable String cache;
    private final String folderName;
    private final String tool;
    private final String project;

    /**
     * Names the record of a project.
     *
     * @param tool the name of the build tool
     * @param project the project's folder or build file
     * @param environment the variables that say where the cache folder is
     */
    public TimesFile(String tool, File project, Map<String, String> environment) {
        this("builds", tool, canonical(project), environment);
    }

    private TimesFile(String folderName, String tool, String project, Map<String, String> environment) {
        this.folderName = folderName;
        this.tool = tool;
        this.project = project;
        cache = cacheFolder(environment);
    }

    /**
     * Names the record of a command. Only a checksum of the key is stored, since it may hold a secret. These records have a
     * folder of their own, so that they push out none of a build's.
     */
    public static TimesFile ofCommand(String key, Map<String, String> environment) {
        return new TimesFile("runs", "run", checksum(key), environment);
    }

    /** Returns the record, which is empty if the file is off, missing, damaged or of a newer version. */
    public BuildTimes read() {
        try {
            return cache == null ? BuildTimes.NONE : TimesFormat.parse(text(path(cache)));
        } catch (IOException | RuntimeException unreadable) {
            return BuildTimes.NONE;
        }
    }

    /**
     * Adds a build's timings, and tells whether they were written. The file is read again first, to keep what another build
     * has added meanwhile, and is replaced by a rename, so that no reader sees a part of it.
     */
    public boolean add(List<Timing> build) {
        if (cache == null || build.isEmpty()) {
            return false;
        }
        try {
            Path file = path(cache);
            String old = text(file);
            if (TimesFormat.isNewer(old)) {
                return false;
            }
            Path folder = Files.createDirectories(file.getParent());
            replace(file, TimesFormat.write(TimesFormat.parse(old).with(build), project));
            deleteOldest(folder.toFile());
            return true;
        } catch (IOException | RuntimeException unwritable) {
            return false;
        }
    }

    /** Returns a short checksum of a text, which is the same in every release. */
    public static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        return Long.toHexString(sum.getValue() | 1L << 32).substring(1);
    }

    private Path path(String folder) {
        return Path.of(folder, folderName, tool + "-" + checksum(project) + RECORD);
    }

    /** Returns null if the cache is off or there is no home. */
    private static @Nullable String cacheFolder(Map<String, String> environment) {
        String named = environment.getOrDefault("GYRE_CACHE", "");
        if (!named.isEmpty()) {
            return named.equals("off") ? null : named;
        }
        String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
        if (new File(caches).isAbsolute()) {
            return caches + "/gyre";
        }
        String home = environment.getOrDefault("HOME", "");
        if (home.isEmpty()) {
            home = System.getProperty("user.home", "");
        }
        // For a user without an account, Java's home is "?", which would put the cache into the project.
        return new File(home).isAbsolute() ? home + "/.cache/gyre" : null;
    }

    private static String canonical(File file) {
        try {
            return file.getCanonicalPath();
        } catch (IOException unresolvable) {
            return file.getAbsolutePath();
        }
    }

    /** Reads only a regular file, since opening a named pipe would block the build. */
    private static String text(Path file) throws IOException {
        if (!(Boolean) callUnwatched("isRegularFile", file, new LinkOption[0])) {
            return "";
        }
        try (InputStream in = (InputStream) callUnwatched("newInputStream", file, new OpenOption[0])) {
            return new String(in.readNBytes(TimesFormat.MAX_BYTES), UTF_8);
        }
    }

    /** Gradle watches a plugin's direct calls of {@link Files}, and would drop its configuration cache with each new record. */
    private static Object callUnwatched(String method, Path file, Object options) throws IOException {
        try {
            return Files.class.getMethod(method, Path.class, options.getClass()).invoke(null, file, options);
        } catch (ReflectiveOperationException failure) {
            throw new IOException(failure);
        }
    }

    private static void replace(Path file, byte[] text) throws IOException {
        // Files.createTempFile would start a SecureRandom, which is slow.
        String unique = "." + Thread.currentThread().getId() + "." + System.nanoTime();
        Path temporary = Files.createFile(file.resolveSibling(file.getFileName() + unique + TEMPORARY));
        try {
            Files.write(temporary, text, StandardOpenOption.WRITE);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Deletes only files that are named as Gyre names them, because the user chooses the folder. */
    private static void deleteOldest(File folder) throws IOException {
        File[] files = folder.listFiles();
        List<Map.Entry<File, Long>> records = new ArrayList<>();
        for (File file : files == null ? new File[0] : files) {
            String name = file.getName();
            if (name.endsWith(RECORD)) {
                records.add(Map.entry(file, file.lastModified()));
            } else if (name.contains(RECORD + ".")
                    && name.endsWith(TEMPORARY)
                    && System.currentTimeMillis() - file.lastModified() > ABANDONED_MILLIS) {
                Files.deleteIfExists(file.toPath());
            }
        }
        if (records.size() > MAX_FILES) {
            records.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
            for (Map.Entry<File, Long> oldest : records.subList(MAX_FILES, records.size())) {
                Files.deleteIfExists(oldest.getKey().toPath());
            }
        }
    }
}
