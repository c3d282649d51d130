package dev.gyre.cli.gradle;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;

/** The command lines that run Gradle under the ring. */
public final class GradleWords {
    private static final String SCRIPT = "gyre.gradle";

    /** Gradle's own status area would fight with the ring. As a property, this yields to a {@code --console} of the user's. */
    private static final String PLAIN_CONSOLE = "-Dorg.gradle.console=plain";

    /** Tells the script not to print progress lines where its plugin cannot run, because nothing would hide them. */
    private static final String NO_LINES = "-Dgyre.lines=false";

    private static final boolean WINDOWS = File.separatorChar == '\\';

    private GradleWords() {}

    /** Returns the command of {@code gyre gradle}. */
    public static List<String> of(List<String> arguments) throws IOException {
        File script = script();
        if (!script.isFile()) {
            throw new IOException(script + " is missing");
        }
        return of(arguments, new File("").getAbsoluteFile(), script);
    }

    /** Tells whether a command of {@code gyre run} is Gradle with Gyre's script. */
    public static boolean namesScript(List<String> command) {
        if (List.of("gradle", "gradlew", "gradle.bat", "gradlew.bat").contains(new File(command.get(0)).getName())) {
            for (String word : command) {
                if (word.endsWith(SCRIPT)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns such a command with the plain console. */
    public static List<String> withPlainConsole(List<String> command) {
        List<String> words = new ArrayList<>(command);
        words.add(1, PLAIN_CONSOLE);
        return words;
    }

    static List<String> of(List<String> arguments, File workingFolder, File script) {
        List<String> words = program(projectFolder(arguments, workingFolder));
        words.addAll(List.of("--init-script", script.getPath(), PLAIN_CONSOLE, NO_LINES));
        words.addAll(arguments);
        return words;
    }

    private static File projectFolder(List<String> arguments, File workingFolder) {
        String named = "";
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            if ((word.equals("-p") || word.equals("--project-dir")) && i + 1 < arguments.size()) {
                named = arguments.get(i + 1);
            } else if (word.startsWith("--project-dir=")) {
                named = word.substring(word.indexOf('=') + 1);
            }
        }
        return new File(named).isAbsolute() ? new File(named) : new File(workingFolder, named);
    }

    /**
     * Finds the wrapper in the project's folder, or beside the settings file that Gradle will use. One in any other folder
     * above is not this project's, and may be a stranger's.
     */
    private static List<String> program(File project) {
        File root = project;
        while (root != null
                && !new File(root, "settings.gradle").exists()
                && !new File(root, "settings.gradle.kts").exists()) {
            root = root.getParentFile();
        }
        for (File folder : root == null ? List.of(project) : List.of(project, root)) {
            File wrapper = new File(folder, WINDOWS ? "gradlew.bat" : "gradlew");
            if (wrapper.isFile()) {
                // A checkout from an archive, or by way of Windows, often loses the right to execute.
                return new ArrayList<>(
                        wrapper.canExecute() ? List.of(wrapper.getPath()) : List.of("sh", wrapper.getPath()));
            }
        }
        return new ArrayList<>(List.of("gradle"));
    }

    private static File script() throws IOException {
        try {
            File jar = new File(GradleWords.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new File(jar.getParentFile(), "../ext/" + SCRIPT).getCanonicalFile();
        } catch (URISyntaxException unusual) {
            throw new IOException("cannot find ext/" + SCRIPT, unusual);
        }
    }
}
