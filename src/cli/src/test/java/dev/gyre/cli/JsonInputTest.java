package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One Gyre reading another. */
class JsonInputTest {
    private static final String LINE = line("a", "a", 5, "running");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10\n50% é \"quoted\" \\ \n100\n",
                "3/10\n7/10 half\n",
                "@a 20%\n@a/b 2/4\n@a/b done\n@a fail no disk\n@c 100%\n",
                "@a 1/2\n@a warn slow\n@b 0\n@b skip cached\n",
                "40\n@ fail bad sum\n"
            })
    void theSecondEndsAsTheFirstDid(String script) {
        Run first = Run.json(script, "--label", "Job");
        Run second = Run.json("before\n" + first.err() + "after\n");
        String[] names = {"task", "label", "percent", "status"};

        assertThat(second.fields(names))
                .containsAll(first.fields(names).stream()
                        .filter(row -> !row.endsWith("running"))
                        .toList());
        assertThat(second.fields("message")).containsAll(first.fields("message"));
        assertThat(second.status()).isEqualTo(first.status());
        assertThat(second.out()).isEqualTo("before\nafter\n");
    }

    @Test
    void aProgramsTasksAreSubtasksEvenWithSlashesInTheirLabels() {
        Run run = Run.json(line("src/a", "src/a", 2, "running") + line("src/a/x/y", "x/y", 5, "running"));

        assertThat(run.fields("task", "label", "value")).contains("src/a src/a 2", "src/a/x/y x/y 5");
    }

    @Test
    void aSecondProgramMayFollowOneThatIsDone() {
        Run run = Run.json(line("", "", 10, "done") + line("", "", 3, "running"));

        assertThat(run.fields("percent", "status")).last().isEqualTo("30 stopped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"task\":\"build\",\"status\":\"done\"}",
                "{\"task\":\"a\",\"label\":\"a\",\"value\":1,\"total\":2,\"percent\":50,\"status\":\"queued\"}",
                "{\"task\":\"a\",\"label\":\"a\",\"value\":1,\"total\":2,\"percent\":50,\"status\":\"done\",\"x\":[1]}",
                "{\"task\":\"a\",\"label\":\"a\",\"value\":1,\"total\":2,\"percent\":50,\"status\":\"done\"} and more",
                "{\"task\":\"\\u00",
                "{\"task\":\"a\","
            })
    void otherJsonIsPassedOn(String line) {
        assertThat(Run.json(line + "\n").out()).isEqualTo(line + "\n");
    }

    private static String line(String path, String label, int value, String status) {
        return "{\"task\":\"" + path + "\",\"label\":\"" + label + "\",\"value\":" + value
                + ",\"total\":10,\"percent\":" + 10 * value + ",\"message\":null,\"status\":\"" + status
                + "\",\"elapsed\":1,\"eta\":null,\"rate\":1.0E3}\n";
    }
}
