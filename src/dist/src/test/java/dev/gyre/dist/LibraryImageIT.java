package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A small program on the library, built with no configuration by the {@code native-image} that {@code -Dgyre.nativeImage} names. */
@EnabledIfSystemProperty(named = "gyre.nativeImage", matches = ".+")
class LibraryImageIT {
    private static final Path BUILT = Shell.ROOT.resolve("src/dist/target/library-image");
    private static final Path IMAGE = BUILT.resolve("small");

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws IOException, InterruptedException {
        String path;
        try (Stream<Path> files = Files.list(Shell.ROOT.resolve("target/gyre/lib"))) {
            path = files.filter(file -> file.getFileName().toString().matches("(gyre-(core-)?\\d|jline|jansi).*"))
                    .map(jar -> File.pathSeparator + jar)
                    .collect(Collectors.joining("", Shell.ROOT + "/src/dist/target/test-classes", ""));
        }
        File log = Files.createDirectories(BUILT).resolve("log").toFile();
        List<String> command = List.of(
                System.getProperty("gyre.nativeImage"),
                "-Ob",
                "-cp",
                path,
                "-o",
                "" + IMAGE,
                SmallProgram.class.getName());
        Process builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log)
                .start();

        assertThat(builder.waitFor()).as("the build; see " + log).isZero();
    }

    @Test
    void itHasNeitherAwtNorAnXmlParser() throws IOException {
        String bytes = Files.readString(IMAGE, ISO_8859_1);

        assertThat(Stream.of(
                                "dev.gyre.task.Task",
                                "java.awt.image.Raster",
                                "javax.imageio.ImageIO",
                                "XMLStreamReaderImpl")
                        .filter(bytes::contains))
                .containsExactly("dev.gyre.task.Task");
    }

    @Test
    void aRingFollowsTheWindowAndPrintedLinesStayAboveIt() throws IOException {
        try (Tmux tmux = new Tmux(folder, 30, 14)) {
            tmux.start(IMAGE + " " + "x".repeat(40));

            assertThat(tmux.await(text -> text.contains("printed") && text.contains("⣿")))
                    .startsWith("$ . ./run\nprinted\n");
            tmux.await("  " + "x".repeat(20) + "…\n");
            tmux.resize(36, 14);
            tmux.await("  " + "x".repeat(26) + "…\n");
            Files.writeString(folder.resolve("go"), "");
            assertThat(tmux.awaitPrompt()).matches("\\$ . ./run\nprinted\n✔ x+\n  x+  40 of 100 in .*\n\\$\n");
            tmux.assertNormal();
        }
    }

    @Test
    void theLocaleDecidesTheGlyphsAndCtrlCLeavesTheTerminalWhole() {
        try (Tmux tmux = new Tmux(folder, 50, 14)) {
            tmux.start("LANG=C " + IMAGE + " Job");

            assertThat(tmux.await("40%")).containsPattern("\n[ -~]{6}  Job").matches("[\n -~]*");
            tmux.press("C-c");
            tmux.awaitPrompt();
            tmux.assertNormal();
        }
    }

    @Test
    void theUserMayChooseAFigureButAFileIsRefusedInOneLine() {
        String run = "touch go; GYRE_OUTPUT=live GYRE_FIGURE=%s " + IMAGE + " Job";
        Shell.Result file = Shell.run(folder, run.formatted("$GYRE_ROOT/demos/logo.svg"));

        assertThat(Shell.run(folder, run.formatted("pie")).err())
                .contains("Job")
                .doesNotContain("GYRE_FIGURE");
        assertThat(file.err()).containsOnlyOnce("built without the readers of SVG, PNG and JPEG");
        assertThat(file.status()).isZero();
    }
}
