package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.io.ExitStatus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command does at its limits. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void anExportOfTooManyCellsIsRefused() {
        Path file = folder.resolve("a.svg");
        Run run = Run.of("", "play", "--rows", "500", "--export", file.toString());

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_USAGE);
        assertThat(run.err()).contains("cells in all", "fewer rows or frames");
        assertThat(file).doesNotExist();
    }

    @Test
    void anExportOfTooManyDotsIsRefused() {
        Path file = folder.resolve("a.svg");
        Run run = Run.of("", "draw", "100", "--figure", "pie rows=300", "--export", file.toString());

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_USAGE);
        assertThat(run.err()).contains("more than 1000000 dots");
        assertThat(file).doesNotExist();
    }

    @Test
    void aLineIsProgressUpToItsLongest() {
        String longest = "42% " + "x".repeat(8188);

        assertThat(Run.json(longest + "\n").percents()).containsExactly(42.0);
        assertThat(Run.json(longest + "x\n").out()).isEqualTo(longest + "x\n");
    }
}
