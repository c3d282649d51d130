package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs shell commands with the built distribution on the PATH. */
final class Shell {
    static final Path ROOT =
            Path.of(System.getProperty("gyre.root")).toAbsolutePath().normalize();

    /** The folder of the {@code gyre} under test. {@code -Dgyre.bin} names another, absolutely or from the checkout's root. */
    static final Path BIN = ROOT.resolve(System.getProperty("gyre.bin", "target/gyre/bin"));

    /** Goes before a script that is about the JVM or its launcher, whichever command is under test. */
    static final String ON_THE_JVM = "PATH=$GYRE_ROOT/target/gyre/bin:$PATH; ";

    /** Starts one of {@link Programs} on the distribution's jars. */
    static final String PROGRAM =
            "java --enable-native-access=ALL-UNNAMED -cp \"$GYRE_TEST_CLASSPATH\" dev.gyre.dist.Programs ";

    record Result(int status, String out, String err) {}

    private Shell() {}

    /** Skips the test if a tool is missing, unless {@code -Dgyre.requireTools} says that it must be there. */
    static void need(String... tools) {
        for (String tool : tools) {
            boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
            if (Boolean.getBoolean("gyre.requireTools")) {
                assertThat(found).as("%s is installed", tool).isTrue();
            }
            assumeTrue(found, tool + " is not installed");
        }
    }

    /** Skips a test that gives the JVM options, if another command is under test. */
    static void needJvmCommand() {
        assumeTrue(Files.exists(BIN.resolve("../lib/gyre-cli.jar")), "the command under test is not the JVM's");
    }

    /** Returns the folder that {@code -Dgyre.jdk25} names. */
    static String jdk25() {
        String folder = System.getProperty("gyre.jdk25", "");
        assertThat(folder.isEmpty() && Boolean.getBoolean("gyre.requireTools"))
                .as("-Dgyre.jdk25 is missing")
                .isFalse();
        assumeTrue(!folder.isEmpty(), "-Dgyre.jdk25 names no JDK");
        return folder;
    }

    static Result run(Path folder, String script) {
        need("bash");
        return run(folder, List.of("bash", "-c", script));
    }

    static Result run(Path folder, List<String> command) {
        // The PATH would otherwise lead on to some other gyre.
        assertThat(BIN.resolve("gyre")).isExecutable();
        try {
            Path out = Files.createTempFile(folder, "out", "");
            Path err = Files.createTempFile(folder, "err", "");
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
            builder.environment().clear();
            builder.environment().putAll(environment(folder));
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            // A first start of Gradle beside other tests can take more than a minute and a half.
            if (!process.waitFor(4, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("still running: " + command);
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static Map<String, String> environment(Path home) {
        return Map.of(
                "PATH",
                BIN + ":" + System.getProperty("java.home") + "/bin:" + System.getenv("PATH"),
                "HOME",
                home.toString(),
                "LANG",
                "C.UTF-8",
                "TERM",
                "xterm-256color",
                "ANT_OPTS",
                "-XX:TieredStopAtLevel=1",
                "GYRE_ROOT",
                ROOT.toString(),
                "GYRE_TEST_CLASSPATH",
                ROOT.resolve("target/gyre/lib") + "/*:" + ROOT.resolve("src/dist/target/test-classes"));
    }
}
