package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several processes on one terminal, inside one another, and in the background. */
class NeighboursIT {
    /** {@code job NAME} stands at 40% until the file NAME.go appears, and leaves its process's number in NAME.pid. */
    private static final String JOB = """
            job() {
              { echo 40; until [ -e $1.go ]; do sleep 0.05; done; echo 100; } |
                sh -c 'echo $$ >$0.pid; exec gyre --label $0' $1
            }
            after() { until [ -e $1 ]; do sleep 0.05; done; }
            """;

    @TempDir
    Path folder;

    @Test
    void eachHasItsRowsThroughAKillAResizeAndTheEnds() throws IOException {
        try (Tmux tmux = new Tmux(folder, 60, 9)) {
            tmux.start(JOB + "(job one & { after 2; job two; } & { after 3; " + Shell.PROGRAM + "wait; } & wait) 2>&1");
            awaitLabels(tmux, "one");
            touch("2");
            awaitLabels(tmux, "one", "two");
            touch("3");
            tmux.await(text -> text.lines().filter(row -> row.contains("40%")).count() == 3 && !text.contains("⠘"));

            tmux.resize(50, 14);
            tmux.await(text -> labels(text).equals(List.of("one", "two", "Job"))
                    && text.lines().count() == 11);

            Shell.run(folder, "kill -9 $(cat two.pid)");
            awaitLabels(tmux, "one", "Job");
            touch("one.go");
            tmux.await("✔ one");
            touch("go");
            tmux.await("✔ Job");
            touch("two.go");
            assertThat(tmux.awaitPrompt()).contains("✔ one", "✔ Job").doesNotContainPattern("[\u2800-\u28ff]");
            tmux.assertNormal();
        }
    }

    @Test
    void commandsUnderXargsLoseNoLineAndLeaveNoRemnant() {
        try (Tmux tmux = new Tmux(folder, 60, 20)) {
            tmux.start("seq 4 | xargs -P4 -I{} gyre run -N job{} -- "
                    + "sh -c 'for i in $(seq 30); do echo line {} $i; sleep 0.04; done'");
            String text = tmux.awaitPrompt();

            assertThat(text.lines().filter(row -> row.matches("line \\d \\d+"))).hasSize(120);
            assertThat(text.lines().filter(row -> row.startsWith("✔ job"))).hasSize(4);
            assertThat(text.lines()).hasSize(126);
        }
    }

    @Test
    void aPipelineHasTwoMeters() throws IOException {
        try (Tmux tmux = new Tmux(folder, 60, 14)) {
            tmux.start(JOB + "{ seq 9999; after go; } | gyre pipe -N raw | cat | gyre pipe -N packed >/dev/null");
            tmux.await(text -> labels(text).containsAll(List.of("raw", "packed")));
            touch("go");

            assertThat(tmux.awaitPrompt().lines()).hasSize(4);
        }
    }

    @Test
    void aJobInTheBackgroundDrawsNothingAndIsNotStopped() throws IOException {
        try (Tmux tmux = new Tmux(folder, 60, 14)) {
            tmux.start(JOB + "stty tostop; touch short.go; job long & job short & wait $!; echo status $?");
            assertThat(tmux.await("status 0")).doesNotContain("40%", "Stopped");

            tmux.type("fg %?long");
            awaitLabels(tmux, "long");
            tmux.press("C-z");
            tmux.await("Stopped");
            tmux.type("clear; bg; job other; jobs");
            assertThat(awaitLabels(tmux, "other").lines()).hasSize(5);
            touch("other.go");
            assertThat(tmux.awaitPrompt()).contains("Running").doesNotContain("40%");

            tmux.type("fg");
            awaitLabels(tmux, "long");
            touch("long.go");
            tmux.await("✔ long");
        }
    }

    @Test
    void aScriptsTimeoutDoesNotCountAsTheBackground() {
        try (Tmux tmux = new Tmux(folder, 60, 14)) {
            tmux.start("sh -c 'timeout 60 gyre run -N held -- sh -c \"until [ -e go ]; do sleep 0.05; done\"; :'");
            awaitLabels(tmux, "held");
            Shell.run(folder, "touch go");
            tmux.awaitPrompt();
        }
    }

    @Test
    void programsUnderRunAreSubtasksUnlessTheirStderrLeadsElsewhere() throws IOException {
        Files.writeString(
                folder.resolve("inner"),
                JOB + "echo 100 | gyre 2>log; job script & { seq 999; after go; } | gyre pipe -N copy >/dev/null & "
                        + Shell.PROGRAM + "wait; wait");
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.start("gyre run -N outer -- sh inner");
            String live =
                    tmux.await(text -> text.matches("(?s).*script .*40%.*") && text.matches("(?s).*Job .*4/10.*"));
            tmux.await("3.8 KiB");
            assertThat(labels(live)).containsExactly("outer");
            touch("go");
            touch("script.go");

            assertThat(tmux.awaitPrompt().lines()).hasSize(3);
            assertThat(folder.resolve("log")).content().contains("done, 100%");
        }
    }

    @Test
    void theyAreSubtasksInJsonToo() {
        String json = Shell.run(folder, "gyre run --output json -- sh -c 'seq 5 | gyre pipe -N inner 2>&1' >out")
                .err();

        assertThat(json.lines()).allMatch(line -> line.startsWith("{\"task\":"));
        assertThat(json).containsPattern("\"task\":\"inner\".*\"value\":10,.*\"done\"");
        // The command's own end is no 100% of the inner program's.
        assertThat(json.lines()).last().asString().contains("\"percent\":null", "done");
        assertThat(folder.resolve("out")).hasContent("1\n2\n3\n4\n5\n");
    }

    private void touch(String name) throws IOException {
        Files.writeString(folder.resolve(name), "");
    }

    private static String awaitLabels(Tmux tmux, String... labels) {
        return tmux.await(text -> labels(text).equals(List.of(labels)));
    }

    /** Returns the word beside the top row of each ring. */
    private static List<String> labels(String screen) {
        return screen.lines()
                .filter(row -> row.matches("[\u2800-\u28ff ]{6}  [A-Za-z]+") && row.charAt(2) != '⣀')
                .map(row -> row.substring(8))
                .toList();
    }
}
