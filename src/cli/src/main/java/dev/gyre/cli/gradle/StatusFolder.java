package dev.gyre.cli.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.gyre.build.forecast.BuildStatus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The folder in which the Gradle plugin keeps a file for each build that runs under this process. The plugin makes it, so any
 * other command costs only a check that it does not exist.
 */
final class StatusFolder {
    private final File folder;

    /** Takes the number that {@code GYRE_PARENT} gives to the command. */
    StatusFolder(long pid, Map<String, String> environment) {
        folder = BuildStatus.folder(Long.toString(pid), environment);
    }

    /** Returns the oldest build that is running, since later ones run inside it, or else the last that has just ended. */
    @Nullable
    BuildStatus read() {
        BuildStatus running = null;
        BuildStatus ended = null;
        for (File file : files()) {
            BuildStatus status = file.getName().endsWith(".status") ? read(file) : null;
            if (status != null && status.ended()) {
                ended = status;
                file.delete();
            } else if (running == null) {
                running = status;
            }
        }
        return running != null ? running : ended;
    }

    /** Removes the folder. A daemon that is still running then writes no more. */
    void remove() {
        for (int tries = 0; tries < 3 && isPrivate(); tries++) {
            for (File file : files()) {
                file.delete();
            }
            folder.delete();
        }
    }

    private File[] files() {
        File[] files = isPrivate() ? folder.listFiles() : null;
        if (files == null) {
            return new File[0];
        }
        Arrays.sort(files);
        return files;
    }

    /** Anybody may have made a folder of this name. If only its owner may list it, then whoever can is its owner, or root. */
    private boolean isPrivate() {
        if (!folder.exists()) {
            return false;
        }
        try {
            PosixFileAttributes found =
                    Files.readAttributes(folder.toPath(), PosixFileAttributes.class, NOFOLLOW_LINKS);
            return found.isDirectory()
                    && PosixFilePermissions.toString(found.permissions()).equals("rwx------")
                    && (!"root".equals(System.getProperty("user.name"))
                            || found.owner().getName().equals("root"));
        } catch (UnsupportedOperationException onWindowsEachUserHasATemporaryFolder) {
            return true;
        } catch (IOException gone) {
            return false;
        }
    }

    private static @Nullable BuildStatus read(File file) {
        try {
            return BuildStatus.parse(new String(Files.readAllBytes(file.toPath()), UTF_8));
        } catch (IOException beingReplaced) {
            return null;
        }
    }
}
