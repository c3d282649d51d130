package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real builds of four modules on a real terminal. Each is compared with the same build without Gyre. */
class MavenIT extends BuildOnATerminal {
    private static final String DONE = "✔ shop  8 goals in [0-9.: s]+.*";

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"3.8.8", "3.9.16", "4.0.0-rc-5"})
    @interface OnEachMaven {}

    @BeforeEach
    void shop() throws IOException {
        builds.shop(Builds.VERSION);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.8", "3.9.16", "3.10.2", "4.0.0-rc-5"})
    void aSerialBuildKeepsEveryLineInOrder(String version) throws IOException {
        String build = Builds.maven(version) + " -o package -Dhold=stock";
        String usual = run(build);

        start(build + Builds.EXTENSION);
        awaitLive("shop\n.*\\d%.*5/8 goals.*\n.*2/4 modules\n.* stock .*\\d% +1/2 .* work:work");

        assertThat(without(DONE, finish()))
                .isEqualTo(usual)
                .contains("till prints café 30")
                .endsWith("status 0\n$\n");
        assertThat(builds.record()).containsPattern("\n\\d+\t\\w+\t\\w{8}\ttest:stock\twork:work@second\n");
        tmux.assertNormal();
    }

    @Slow
    @OnEachMaven
    void aParallelBuildHasARowForEachModule(String version) throws IOException {
        // Maven's streams write a line and its end apart, so another thread's stderr can come between them.
        String build = Builds.maven(version) + " -o package -T3 -Dhold=cart,till -DstdoutOnly";
        String usual = run(build);

        start(build + Builds.EXTENSION);
        awaitLive("6/8 goals.*\n.*2/4 modules(\n.* (cart|till) .*1/2 .* work:work){2}");
        String shown = without(DONE, finish());

        // The order in which the modules start, and so their numbers, is up to the threads.
        assertThat(shown.replaceAll("\\[\\d/4]", "").lines())
                .containsExactlyInAnyOrderElementsOf(
                        usual.replaceAll("\\[\\d/4]", "").lines().toList());
        for (String module : List.of("cart", "stock", "till")) {
            Predicate<String> own = line -> line.matches(".*" + module + " (logs|prints).*");
            assertThat(shown.lines().filter(own))
                    .containsExactlyElementsOf(usual.lines().filter(own).toList())
                    .hasSize(60);
        }
    }

    @Slow
    @OnEachMaven
    void aFailedBuildEndsWithACrossAndTheModule(String version) throws IOException {
        String build = Builds.maven(version) + " -o package -Dfail=stock";

        assertThat(without(
                        "✘ shop  failed at \\d+% \\(5/8 goals\\) after [0-9.: s]+ · stock",
                        run(build + Builds.EXTENSION)))
                .isEqualTo(run(build))
                .endsWith("status 1\n$\n");
        assertThat(builds.record())
                .contains("test:cart\twork:work@second", "test:stock\twork:rest@first")
                .doesNotContain("test:stock\twork:work@second", "test:till");
    }

    @Slow
    @OnEachMaven
    void anInterruptedBuildKeepsItsPositionAndStatus(String version) throws IOException {
        String build = "(trap : INT; " + Builds.maven(version) + " -o package -Dhold=stock %s; exit $?)";
        start(build.formatted(""));
        tmux.await("stock complains");
        tmux.press("C-c");
        String usual = tmux.awaitPrompt().replaceAll("\\^C\n?", "");

        start(build.formatted(Builds.EXTENSION));
        awaitLive("(?s)stock complains.*work:work");
        tmux.press("C-c");

        assertThat(without(
                        "■ shop  stopped at \\d+% \\(5/8 goals\\) .*",
                        tmux.awaitPrompt().replaceAll("\\^C\n?", "")))
                .isEqualTo(usual)
                .endsWith("status 130\n$\n");
        assertThat(builds.record()).isEmpty();
        tmux.assertNormal();
    }

    @Slow
    @OnEachMaven
    void loadsFromExtensionsXmlAndTakesSettings(String version) throws IOException {
        nameInExtensionsXml();

        start(Builds.maven(version)
                + " -o package -Dhold=stock -Dtask=stock '-Dgyre.figure=bar rows=1 text=none' -Dgyre.glyphs=ascii");
        awaitLive("\n\\p{ASCII}+ shop .*5/8 goals.*\n.* stock .*work:work\n\\p{ASCII}+ Counting .*4/10.*");

        assertThat(finish()).contains("\n+ Counting  4 of 10 in ", "\n+ shop  8 goals in ");
    }

    @Slow
    @OnEachMaven
    void showsOnceIfItIsAlsoOnTheClassPath(String version) throws IOException {
        nameInExtensionsXml();

        start(Builds.maven(version) + " -o package -Dhold=stock -Dtask=stock" + Builds.EXTENSION);
        awaitLive("(?s)5/8 goals.*Counting.*4/10.*");

        assertThat(finish())
                .containsOnlyOnce("8 goals")
                .containsOnlyOnce("Counting")
                .contains("\n✔ Counting  4 of 10 in ", "\n✔ shop  8 goals in ");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"-B", "-q", "2>&1 | cat", "| tail -n 99"})
    void staysOutOfBatchQuietAndPipedBuilds(String way) throws IOException {
        String build = Builds.maven("3.9.16") + " -o package -pl cart %s " + way;

        assertThat(run(build.formatted(Builds.EXTENSION)))
                .isEqualTo(run(build.formatted("")))
                .contains("cart prints café 30");
        assertThat(builds.record()).isEmpty();
    }

    @Slow
    @Test
    void theRecordOfOneBuildGivesTheNextItsTimeLeft() throws IOException {
        String build = Builds.maven("3.9.16") + " -o package -Dhold=stock" + Builds.EXTENSION;
        run(build);
        builds.setRecordedMillis("test:till\twork:work@second", 36_000_000);

        start(build);

        awaitLive("shop\n.* 0%.*5/8 goals.*\n.* \\d+:\\d\\d:\\d\\d left.*\n.* stock .*");
        finish();
    }

    @Slow
    @Test
    void aLogFileIsUnchangedWhileTheRingShows() throws IOException {
        run(Builds.maven("3.9.16") + " -o package > usual.log");

        start(Builds.maven("3.9.16") + " -o package -Dhold=stock" + Builds.EXTENSION + " > shown.log");
        awaitLive("work:work");
        finish();

        assertThat(Builds.timeless(Files.readString(folder.resolve("shown.log"))))
                .isEqualTo(Builds.timeless(Files.readString(folder.resolve("usual.log"))))
                .contains("BUILD SUCCESS");
    }

    @Slow
    @Test
    void goalsOfAForkedLifecycleAreNotCounted() throws IOException {
        String shown = run(
                Builds.maven("3.9.16") + " -B -o validate work:fork -Dgyre.output=json" + Builds.EXTENSION + " > log");

        assertThat(shown)
                .contains("\"label\":\"shop\",\"value\":8,\"total\":8,\"percent\":100")
                .doesNotContainPattern("\"total\":(9|\\d\\d),.*goals");
    }

    @Slow
    @Test
    void aGoalThatRunsAProgramGetsTheScreen() throws IOException {
        start(Builds.maven("3.9.16") + " -o work:run -Dhold=app" + Builds.EXTENSION);
        awaitLive("app complains");

        assertThat(finish()).contains("✔ shop  1 goal");
    }

    /** With no older Java at hand, every class that is newer than Java 8 is marked as newer than any Java. */
    @Slow
    @Test
    void onAnOlderJavaTheBuildRunsAsWithoutIt() throws IOException {
        Path future = Files.copy(Builds.EXT.resolve("gyre-maven-extension.jar"), folder.resolve("future.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(future);
                Stream<Path> files = Files.walk(jar.getPath("dev"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[7] = bytes[7] > 52 ? Byte.MAX_VALUE : bytes[7];
                Files.write(file, bytes);
            }
        }
        String build = Builds.maven("3.8.8") + " -o package -pl cart";

        assertThat(run(build + " -Dmaven.ext.class.path=future.jar"))
                .isEqualTo(run(build))
                .contains("BUILD SUCCESS");
    }

    @Slow
    @Test
    void withALoggerThatItDoesNotKnowItStaysOut() throws IOException {
        Path silent = Path.of(System.getProperty("gyre.repository"), "org/slf4j/slf4j-nop/2.0.17/slf4j-nop-2.0.17.jar");
        Shell.run(
                folder,
                "cp -R '" + Builds.home("3.10.2") + "' maven && cp '" + silent
                        + "' maven/lib/maven-slf4j-provider-3.10.2.jar");
        String build = "maven/bin/mvn -o package -pl cart";

        assertThat(run(build + Builds.EXTENSION)).isEqualTo(run(build)).contains("cart prints café 30");
    }

    @Slow
    @Test
    void jsonLinesStayJsonOnMaven4() throws IOException {
        assertThat(run(Builds.maven("4.0.0-rc-5") + " -B -o validate -Dgyre.output=json" + Builds.EXTENSION + " > log")
                        .lines()
                        .filter(line -> line.contains("task")))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("{\"task\":"));
    }

    @Slow
    @Test
    void aBuildThatCannotBePlannedFailsAtNothing() throws IOException {
        assertThat(run(Builds.maven("3.9.16") + " -o misspelt" + Builds.EXTENSION))
                .contains("✘ shop  failed at 0% after");
    }

    private void nameInExtensionsXml() throws IOException {
        builds.install(
                "dev.gyre:gyre-maven-extension:" + Builds.VERSION, Builds.EXT.resolve("gyre-maven-extension.jar"));
        Matcher documented = Pattern.compile("(?s)```xml\n(<extensions>.*?)```")
                .matcher(Files.readString(Shell.ROOT.resolve("docs/builds.md")));
        assertThat(documented.find()).isTrue();
        builds.write(".mvn/extensions.xml", documented.group(1));
    }
}
