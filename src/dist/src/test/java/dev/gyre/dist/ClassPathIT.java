package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library in programs that bring another JLine or Jansi, or none. Each must draw, know the window and say nothing else. */
class ClassPathIT extends BuildOnATerminal {
    private static final Path LIB = Shell.ROOT.resolve("target/gyre/lib");
    private static final String TESTS = "\"$GYRE_ROOT\"/src/dist/target/test-classes";
    private static final String OTHERS = "\"$GYRE_ROOT\"/src/dist/target/others/";
    private static final String GYRE =
            TESTS + ":$(ls '" + LIB + "'/gyre-[0-9]*.jar '" + LIB + "'/gyre-core*.jar | tr '\\n' :)";
    private static final String MAIN = " " + WideLabel.class.getName();

    @Test
    void withNoJLine() throws IOException {
        assertDraws("java -cp " + GYRE + MAIN);
    }

    /** As the shade plugin does it, but with a name of the same length, so that the classes need not be parsed. */
    @Test
    void withJLineRelocated() throws IOException {
        Set<String> names = new HashSet<>();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve("shaded.jar")));
                Stream<Path> jars = Files.list(LIB)) {
            for (Path jar :
                    jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
                    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                        if (!entry.getName().endsWith("module-info.class") && names.add(entry.getName())) {
                            String bytes = new String(in.readAllBytes(), ISO_8859_1);
                            out.putNextEntry(new ZipEntry(relocated(entry.getName())));
                            out.write((entry.getName().endsWith(".class") ? relocated(bytes) : bytes)
                                    .getBytes(ISO_8859_1));
                        }
                    }
                }
            }
        }

        assertDraws("java -cp shaded.jar:" + TESTS + MAIN);
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"jline-3.23.0", "jline-4.6.0", "jansi-1.18"})
    void withAnotherVersionFirst(String jar) throws IOException {
        // Maven leaves Gyre's other JLine jars at their own version, so the two meet.
        assertDraws("test -f " + OTHERS + jar + ".jar && java -cp " + OTHERS + jar + ".jar:\"$GYRE_TEST_CLASSPATH\""
                + MAIN);
    }

    @Slow
    @Test
    void inASpringBootJar() throws IOException {
        builds.write(
                "manifest",
                "Main-Class: org.springframework.boot.loader.launch.JarLauncher\nStart-Class:" + MAIN + "\n");

        assertDraws("mkdir -p app/BOOT-INF/lib && cp '" + LIB + "'/*.jar app/BOOT-INF/lib && cp -R " + TESTS
                + " app/BOOT-INF/classes && (cd app && jar xf " + OTHERS
                + "spring-boot-loader-*.jar org META-INF/services)"
                + " && jar c0fm app.jar manifest -C app . && java -jar app.jar");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"", "--enable-native-access=ALL-UNNAMED"})
    void onJdk25(String option) throws IOException {
        assertDraws("'" + Shell.jdk25() + "/bin/java' " + option + " -cp \"$GYRE_TEST_CLASSPATH\"" + MAIN);
    }

    @Slow
    @Test
    void theCommandOnJdk25() throws IOException {
        assertThat(run("JAVA_HOME='" + Shell.jdk25() + "' gyre run -N Job -- sh -c 'test -t 2 && echo terminal'"))
                .matches("\\$ . ./run\nterminal\n✔ Job  done in .*\nstatus 0\n\\$\n");
    }

    private void assertDraws(String command) throws IOException {
        tmux.resize(50, 20);

        start(command);
        awaitLive("  (日本){10}…\n.40%.*4/10\n.*");

        assertThat(finish()).matches("\\$ . ./run\n✔ Job  10 in .*\nstatus 0\n\\$\n");
    }

    private static String relocated(String text) {
        return text.replace("org/jline", "my/shaded").replace("org.jline", "my.shaded");
    }
}
