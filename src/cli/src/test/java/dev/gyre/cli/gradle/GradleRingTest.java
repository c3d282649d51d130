package dev.gyre.cli.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradleRingTest {
    private static final String RUNNING = """
        gyre-gradle 1
        running\t3\t8
        shop\t0.625\t16.0\tfalse\ttests: 41 passed
        :cart:test\t0.25\t9.0\tfalse\t5/8 classes\ta field of a later release
        :stock:jar\tNaN\tNaN\tfalse\t
        """;

    private final Display display = Display.builder().output(Output.OFF).build();
    private final Task task = display.task("Gradle");
    private Path folder;
    private GradleRing ring;

    @BeforeEach
    void open(@TempDir Path temporary) throws IOException {
        ring = new GradleRing(task, true, 42, Map.of("TMPDIR", temporary.toString()));
        assertThat(ring.poll()).isFalse();
        folder = Files.createDirectory(temporary.resolve("gyre-gradle-42"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }

    @AfterEach
    void close() {
        display.close();
    }

    @Test
    void theTaskAndItsRowsFollowTheOuterBuild() throws IOException {
        Files.writeString(folder.resolve("1.status"), RUNNING);
        Files.writeString(folder.resolve("2.status"), RUNNING.replace("shop", "inner"));

        assertThat(ring.poll()).isTrue();

        assertThat(describe(task)).isEqualTo("shop 3/8.0 62.5% 16.0 tests: 41 passed");
        assertThat(task.subtasks().stream().map(GradleRingTest::describe))
                .containsExactly(":cart:test 0/NaN 25.0% 9.0 5/8 classes", ":stock:jar 0/NaN NaN% NaN ");
    }

    @Test
    void onlyTheCommandsSuccessCompletesTheCountAndNothingIsLeftBehind() throws IOException {
        Files.writeString(folder.resolve("1.status"), RUNNING);
        ring.poll();
        Files.writeString(
                folder.resolve("1.status"), "gyre-gradle 1\nended\t8\t8\nshop\t0.99\t0.1\tfalse\ttests: 50 passed\n");
        ring.poll();
        assertThat(task.isComplete()).isFalse();

        assertThat(ring.finish(true)).isEqualTo("tests: 50 passed");

        assertThat(task.isComplete()).isTrue();
        assertThat(task.subtasks()).isEmpty();
        assertThat(folder).doesNotExist();
    }

    @Test
    void aFolderThatOthersMayWriteIsNeitherReadNorRemoved() throws IOException {
        Files.writeString(folder.resolve("1.status"), RUNNING);
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(ring.poll()).isFalse();
        assertThat(ring.finish(true)).isEmpty();
        assertThat(folder.resolve("1.status")).exists();
    }

    @Test
    void aFileOfAnotherVersionOrADamagedOneIsIgnored() throws IOException {
        Files.writeString(folder.resolve("1.status"), RUNNING.replace("gyre-gradle 1", "gyre-gradle 2"));
        Files.writeString(folder.resolve("2.status"), RUNNING.substring(0, 30));

        assertThat(ring.poll()).isFalse();
    }

    private static String describe(Task shown) {
        Snapshot now = shown.snapshot();
        return now.label() + " " + now.count() + "/" + now.total() + " " + now.percent() + "% " + now.eta() + " "
                + now.message();
    }
}
