package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real builds on real Gradles. A daemon takes long to warm up, so each test runs a series of builds on one. */
@Slow
class GradleIT extends BuildOnATerminal {
    private static final String ROW = "\n> [⣿⣇⣀]{10} \\d+% · ";
    private static final String HOURS = "\\d+:\\d\\d:\\d\\d left";
    private static final String REUSED = "Configuration cache entry reused.";

    @AfterEach
    void stopTheDaemon() {
        Shell.run(folder, "test ! -e gradlew || ./gradlew --stop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7.4.2", "8.11.1", "9.3.1"})
    void theRowTheRingAndATasksOwnProgress(String version) throws IOException {
        Gradles.writeWrapper(folder, version, folder.resolve("home"));
        Gradles.writeShop(builds);
        builds.write("hold", ":cart:second");
        builds.write("go", "");
        assertThat(Shell.run(folder, "./gradlew help").status()).isZero();

        theRowFollowsTheRecordWithTheConfigurationCache();
        aTaskShowsItsOwnProgressWithNoSetup();
        theRingKeepsTheLog();
        theRingFollowsTests();
        if (version.equals("9.3.1")) {
            isolatedProjectsAndTheReleasedCommand();
            stdinAndCtrlCAreGradles();
            theDemoRuns();
        }
    }

    /** The script is a lone copy in init.d, and the settings apply the plugin a second time. */
    @Test
    void fromInitDAndFromARepositoryInKotlin() throws IOException {
        Gradles.writeWrapper(folder, "9.3.1", folder.resolve("home"));
        publishPlugin();
        builds.write("settings.gradle.kts", """
            pluginManagement { repositories { maven { url = uri("repository") } } }
            plugins { id("dev.gyre") version "%s" }
            """.formatted(Builds.VERSION));
        builds.write("build.gradle", """
            def go = file('go')
            tasks.register('wait') { doLast { do { Thread.sleep(600) } while (!go.exists()) } }
            """);
        builds.write("go", "");
        String build = "./gradlew wait --configuration-cache";
        assertThat(Shell.run(folder, build).out()).contains("Configuration cache entry stored.");
        builds.setRecordedMillis(":wait\twait", 36_000_000);

        start(build + " -Dgyre.glyphs=ascii");
        await("\n> \\[-{10}] 0% \\| " + HOURS);
        assertThat(finish()).contains(REUSED);

        Files.copy(
                Builds.EXT.resolve("gyre.gradle"),
                Files.createDirectory(folder.resolve("home/init.d")).resolve("gyre.gradle"));
        start(build);
        assertThat(await(ROW).lines().filter(line -> line.contains("⣀"))).hasSize(1);
        finish();
        builds.write("settings.gradle.kts", "");
        start(build);
        await(ROW);
        finish();
        assertThat(run(build)).contains(REUSED);

        builds.write("home/init.d/gyre.gradle", "apply from: " + Gradles.SCRIPT);
        start(build);
        await(ROW);
        finish();
    }

    /** With no such Gradle at hand, the plugin is made to ask for a class that Gradle lacks. */
    @Test
    void whereItCannotWorkItSaysSoAtInfoLevelAndTheBuildGoesOn() throws IOException {
        Gradles.writeWrapper(folder, "8.11.1", folder.resolve("home"));
        builds.write("settings.gradle", "");
        builds.write("build.gradle", "tasks.register('hello') { doLast { println 'hello' } }");
        for (String renamed :
                List.of("BuildOperationListenerManager", "CalculateTreeTaskGraph", "OperationStartEvent")) {
            Gradles.writePluginWithout(renamed, folder.resolve(renamed + ".jar"));
            builds.write("changed.gradle", """
                initscript { dependencies { classpath files('%s') } }
                apply plugin: dev.gyre.gradle.GyrePlugin
                """.formatted(folder.resolve(renamed + ".jar")));

            Shell.Result result = Shell.run(folder, "./gradlew -I changed.gradle --info hello");

            assertThat(result.status()).as(result.err()).isZero();
            assertThat(result.err()).isEmpty();
            assertThat(result.out().lines().filter(line -> line.contains("Gyre")))
                    .singleElement()
                    .asString()
                    .startsWith("Gyre is off: ");
        }
    }

    private void theRowFollowsTheRecordWithTheConfigurationCache() throws IOException {
        String build = "./gradlew -I " + Gradles.SCRIPT + " --configuration-cache assemble";
        start(build);
        await(ROW);
        assertThat(finish()).contains("Configuration cache entry stored.", "status 0");
        assertThat(builds.record()).contains("\t:lib:make\tmake\n").doesNotContain("buildSrc");
        builds.setRecordedMillis(":cart:second\tsecond", 36_000_000);
        String record = builds.record();

        assertThat(run(build)).contains(REUSED, "status 0");
        assertThat(builds.record()).isEqualTo(record);

        builds.write("cart/source", "changed");
        start(build);
        await(ROW + HOURS);
        assertThat(finish()).contains(REUSED).doesNotContain("⣀");
    }

    private void aTaskShowsItsOwnProgressWithNoSetup() throws IOException {
        builds.write("count", ":stock:first");
        start("./gradlew --rerun-tasks :stock:first");
        await("\n> :stock:first > ⣿⣿⣿⣿⣀⣀⣀⣀⣀⣀ 40% · Counting · 4/10");
        assertThat(finish()).contains("\nCounting: done, 100%", "status 0").doesNotContain("started");
    }

    private void theRingKeepsTheLog() throws IOException {
        start("rm -r cart/build stock/build; gyre gradle --parallel assemble");
        awaitLive(
                "(?s) shop\n[^\n]*% [^\n]*\\d+/\\d+ tasks.*(?=.* :cart:second ).* :stock:first [^\n]* 40% .*Counting · 4/10.*");
        assertPrivate();
        finish();
        Files.delete(folder.resolve("count"));

        String build = "rm -r cart/build stock/build; %s --max-workers=1 :cart:assemble :stock:assemble";
        assertThat(Gradles.timeless(without("✔ shop  \\d+ tasks in [0-9.: s]+", run(build.formatted("gyre gradle")))))
                .isEqualTo(Gradles.timeless(run(build.formatted("./gradlew --console=plain"))))
                .contains("\n:cart:first prints 50% [1/2]\n", "status 0");
    }

    private void theRingFollowsTests() throws IOException {
        builds.write("fail", "");
        start("gyre gradle --configuration-cache test");
        awaitLive("tests: 1 failed, 1 passed\n.* :till:test .*1 class, 1 failed, 1 passed, WaitTest");
        assertThat(finish())
                .containsPattern(
                        "✘ shop  failed at .* · :till:test; tests: 2 passed, 1 skipped, 1 failed in CashTest\n")
                .contains("status 1");

        Files.delete(folder.resolve("fail"));
        start("gyre gradle --configuration-cache test");
        awaitLive(" :till:test .*1/2 classes, 2 passed, WaitTest");
        assertThat(finish())
                .contains(REUSED)
                .containsPattern("✔ shop  \\d+ tasks in .* · tests: 3 passed, 1 skipped\n");
    }

    private void isolatedProjectsAndTheReleasedCommand() throws IOException {
        String build = "rm -r cart/build; gyre run -N mine -- ./gradlew --init-script " + Gradles.SCRIPT
                + " -Dorg.gradle.unsafe.isolated-projects=true assemble";
        for (String cache : List.of("Configuration cache entry stored.", REUSED)) {
            start(build);
            awaitLive(" mine\n.*\\d+/\\d+ tasks.*\n.*\n.* :cart:second.*");
            assertThat(finish()).contains(cache, "\n✔ mine  ", "status 0").doesNotContain("EXECUTING", "@");
        }
    }

    private void stdinAndCtrlCAreGradles() throws IOException {
        builds.write("ask.gradle", """
            rootProject { tasks.register('ask') { doLast { println 'Name?'; println "Hello, ${System.in.newReader().readLine()}" } } }
            """);
        start("gyre gradle -I ask.gradle :ask");
        tmux.await("Name?");
        tmux.type("Ada");
        assertThat(finish()).contains("Hello, Ada", "status 0");

        start("(trap : INT; rm -r cart/build; gyre gradle assemble; exit $?)");
        awaitLive(" :cart:second.*");
        tmux.press("C-c");
        assertThat(tmux.awaitPrompt()).contains("■ shop  stopped at ").endsWith("status 130\n$\n");
        assertThat(statusFolders()).isEmpty();
        tmux.assertNormal();
    }

    private void theDemoRuns() throws IOException {
        builds.write("data/abc", "abc");
        Shell.run(
                folder,
                "mkdir -p demos target; cp -R \"$GYRE_ROOT/demos/gradle-build\" demos; ln -s \"$GYRE_ROOT/target/gyre\" target");

        assertThat(run("./gradlew -p demos/gradle-build checksums -Pfolder=\"$PWD/data\""))
                .contains("3a985da74fe225b2  abc\nChecksums: done, 100%, 3 B in ");
    }

    /** Gradle's rows change places, so this looks at the whole screen. */
    private String await(String regex) {
        Pattern row = Pattern.compile(regex);
        String screen = tmux.await(text -> row.matcher(text).find() || text.endsWith("\n$\n"));
        assertThat(screen).containsPattern(row);
        return screen;
    }

    @Override
    void start(String command) throws IOException {
        super.start("export TMPDIR=\"$PWD\"; " + command);
    }

    private void assertPrivate() throws IOException {
        assertThat(statusFolders()).hasSize(1);
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(statusFolders().get(0))))
                .isEqualTo("rwx------");
    }

    private List<Path> statusFolders() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("gyre-gradle-"))
                    .toList();
        }
    }

    /** Lays out what a deploy publishes. */
    private void publishPlugin() throws IOException {
        Path module = Shell.ROOT.resolve("src/gradle");
        publish(Shell.ROOT.resolve("pom.xml"), "gyre-parent", ".pom");
        publish(module.resolve("marker/pom.xml"), "dev.gyre.gradle.plugin", ".pom");
        publish(module.resolve("target/reduced-pom.xml"), "gyre-gradle-plugin", ".pom");
        publish(Gradles.JAR, "gyre-gradle-plugin", ".jar");
    }

    private void publish(Path file, String artifact, String extension) throws IOException {
        Path place = Files.createDirectories(folder.resolve("repository/dev/gyre/" + artifact + "/" + Builds.VERSION));
        Files.copy(file, place.resolve(artifact + "-" + Builds.VERSION + extension));
    }
}
