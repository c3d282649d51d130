package dev.gyre.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.build.forecast.BuildStatus;
import dev.gyre.display.gradle.GradleObject;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells the {@code gyre} command that has started Gradle how the build stands. The daemon shares no stream with that command
 * but the log, so it keeps its status in a file that only the user can read. Unlike a socket, a file never makes it wait.
 * {@link BuildStatus} gives the format.
 */
final class FrontFile {
    private final Path file;

    private FrontFile(Path file) {
        this.file = file;
    }

    /** Returns null unless the build runs under a {@code gyre} command. */
    static @Nullable FrontFile open(Map<String, String> environment) {
        String front = environment.getOrDefault("GYRE_PARENT", "").split(" ", -1)[0];
        if (!front.matches("\\d{1,18}")
                || ProcessHandle.of(Long.parseLong(front)).isEmpty()) {
            return null;
        }
        Path folder = BuildStatus.folder(front, environment).toPath();
        try {
            makeFolder(folder);
        } catch (IOException unusable) {
            return null;
        }
        // The names sort by age, and the command follows the oldest build, which is the outer one.
        return new FrontFile(folder.resolve(
                System.currentTimeMillis() + "-" + ProcessHandle.current().pid() + ".status"));
    }

    /** Replaces the file by a rename, so that the command never reads a part of it. */
    void write(BuildStatus status) {

        Path next = file.resolveSibling(file.getFileName() + ".next");
        try {
            Files.write(
                    Files.createFile(next, onlyTheUser(next, "rw-------")),
                    status.text().getBytes(UTF_8));
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException commandHasGone) {
            // The command removes the folder when it ends. On Windows a rename can also fail once, and succeed the next
            // time.
            next.toFile().delete();
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        try {
            Files.createDirectory(folder, onlyTheUser(folder, "rwx------"));
        } catch (FileAlreadyExistsException byAnEarlierBuild) {
            LinkOption[] noLinks = {LinkOption.NOFOLLOW_LINKS};
            if (!new GradleObject(Files.class)
                    .call("isDirectory", folder, noLinks)
                    .isTrue()) {
                throw byAnEarlierBuild;
            }
        }
    }

    /** On Windows the temporary folder is the user's own. */
    private static FileAttribute<?>[] onlyTheUser(Path path, String permissions) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
