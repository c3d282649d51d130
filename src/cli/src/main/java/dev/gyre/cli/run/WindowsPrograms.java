package dev.gyre.cli.run;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds a program as the Windows command prompt does. Java itself tries only {@code .exe}, and so misses {@code gradle.bat}. */
public final class WindowsPrograms {
    /** The kinds that a process can be started from. The rest of {@code PATHEXT} needs a shell. */
    private static final List<String> RUNNABLE = List.of(".com", ".exe", ".bat", ".cmd");

    private WindowsPrograms() {}

    /** Returns the file that a name stands for, or the name if there is none. The variables are empty if they are not set. */
    public static String find(String name, String path, String pathExtensions) {
        List<String> extensions = new ArrayList<>(
                pathExtensions.isBlank()
                        ? RUNNABLE
                        : List.of(pathExtensions.toLowerCase(Locale.ROOT).split(";", -1)));
        extensions.retainAll(RUNNABLE);
        if (RUNNABLE.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            extensions.add(0, "");
        }
        boolean hasFolder = name.contains("\\") || name.contains("/") || name.contains(":");
        // The empty folder is the current one.
        for (String folder : (hasFolder ? "" : ";" + path.replace("\"", "")).split(";", -1)) {
            for (String extension : extensions) {
                File file = folder.isEmpty() ? new File(name + extension) : new File(folder, name + extension);
                if (file.isFile()) {
                    return file.getAbsolutePath();
                }
            }
        }
        return name;
    }
}
