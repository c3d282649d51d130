package dev.gyre.maven.plan;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/** Measures a module's main or test sources from their names, sizes and dates. It opens no file. */
final class SourceTree extends SimpleFileVisitor<Path> {
    private final File classes;
    private Path root = Path.of("");
    private long bytes;
    private int unitTests;
    private int integrationTests;
    private long newestSource;
    private long classOfNewestSource;

    SourceTree(List<String> roots, String classes) {
        this.classes = new File(classes);
        for (String folder : roots) {
            try {
                root = Path.of(folder);
                Files.walkFileTree(root, this);
            } catch (IOException | IllegalArgumentException unreadable) {
                // The compiler reports it.
            }
        }
    }

    int kilobytes() {
        return (int) Math.min(Integer.MAX_VALUE, (bytes + 999) / 1000);
    }

    /** Returns the number of classes that Surefire's default patterns match. */
    int unitTests() {
        return unitTests;
    }

    /** Returns the number of classes that Failsafe's default patterns match. */
    int integrationTests() {
        return integrationTests;
    }

    /** Tells whether the newest source has changed since it was compiled. */
    boolean isStale() {
        return classOfNewestSource < newestSource;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String fileName = file.getFileName().toString();
        int dot = fileName.lastIndexOf('.');
        // A package-info.java may have no class file.
        if (dot < 0 || fileName.contains("-") || !isSource(fileName.substring(dot + 1))) {
            return FileVisitResult.CONTINUE;
        }
        String name = fileName.substring(0, dot);
        bytes += attributes.size();
        if (name.startsWith("Test") || name.endsWith("Test") || name.endsWith("Tests") || name.endsWith("TestCase")) {
            unitTests++;
        } else if (name.startsWith("IT") || name.endsWith("IT") || name.endsWith("ITCase")) {
            integrationTests++;
        }
        long modified = attributes.lastModifiedTime().toMillis();
        if (modified > newestSource) {
            newestSource = modified;
            String classFile =
                    root.relativize(file).resolveSibling(name + ".class").toString();
            classOfNewestSource = new File(classes, classFile).lastModified();
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        return FileVisitResult.CONTINUE;
    }

    private static boolean isSource(String extension) {
        return List.of("java", "kt", "scala", "groovy").contains(extension);
    }
}
