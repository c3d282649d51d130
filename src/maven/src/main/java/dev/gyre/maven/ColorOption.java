package dev.gyre.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.apache.maven.execution.MavenExecutionRequest;

/** Finds Maven's {@code --color=never}. Maven tells its extensions nothing of that option, so this reads it where Maven did. */
final class ColorOption {
    private ColorOption() {}

    static boolean isNever(MavenExecutionRequest request, String commandLine) {
        String choice = request.getUserProperties().getProperty("style.color", "");
        choice = request.getUserProperties().getProperty("maven.style.color", choice);
        String arguments = configFile(request) + " " + commandLine;
        String[] words = arguments.replace("--color=", "--color ").split("\\s+", -1);
        for (int i = 1; i < words.length; i++) {
            choice = words[i - 1].equals("--color") ? words[i] : choice;
        }
        return List.of("never", "no", "none").contains(choice);
    }

    private static String configFile(MavenExecutionRequest request) {
        File file = new File(request.getMultiModuleProjectDirectory(), ".mvn/maven.config");
        try {
            return Files.readString(file.toPath(), StandardCharsets.ISO_8859_1).replaceAll("(?m)^#.*", "");
        } catch (IOException missing) {
            return "";
        }
    }
}
