package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command and the library on a real pty. */
class TerminalIT {
    private static final String RING = "⢠⠒⠉⠛⢶⡄  Job\n⡇40% ⣿";

    /** Holds 40% until the file "go" appears. */
    private static final String HELD = "{ echo 40; while [ -e run ] && [ ! -e go ]; do sleep 0.05; done; echo 100; }";

    @TempDir
    Path folder;

    private Tmux tmux;

    @BeforeEach
    void startShell() {
        tmux = new Tmux(folder, 70, 14);
    }

    @AfterEach
    void endShell() throws IOException {
        if (tmux != null) {
            Files.writeString(folder.resolve("go"), "");
            Files.writeString(folder.resolve("end"), "");
            tmux.close();
        }
    }

    @Test
    void rsyncFillsARingAndLeavesOneLine() throws IOException {
        Shell.need("rsync");
        Files.write(folder.resolve("big.bin"), new byte[4_000_000]);
        tmux.start("rsync --info=progress2 --bwlimit=1000 big.bin copy.bin | gyre | cat >out");
        Set<Integer> percents = new LinkedHashSet<>();
        String end = tmux.await(text -> {
            Pattern.compile("[⠀-⣿] ?(\\d+)%")
                    .matcher(text)
                    .results()
                    .forEach(m -> percents.add(Integer.valueOf(m.group(1))));
            return text.endsWith("\n$\n");
        });

        // rsync reports once a second.
        assertThat(List.copyOf(percents)).isSorted().hasSizeGreaterThan(2);
        assertThat(end).matches("\\$ \\. \\./run\n✔ 3\\.8 MiB in [0-9.: s]+ \\(.*/s\\)\n\\$\n");
        assertThat(folder.resolve("out")).isEmptyFile();
        tmux.assertNormal();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void theDescriptorThatIsDrawnOnDecides(int redirected) {
        boolean errIsFile = (redirected & 4) != 0;
        boolean outIsFile = (redirected & 2) != 0;
        tmux.start(Shell.PROGRAM + "print" + ((redirected & 1) != 0 ? " </dev/null" : "") + (outIsFile ? " >out" : "")
                + (errIsFile ? " 2>err" : ""));

        String onScreen = (outIsFile ? "" : "to stdout\n") + (errIsFile ? "" : "to stderr\n✔ Job  4 of 10 in .*\n");
        assertThat(tmux.awaitPrompt()).matches("\\$ \\. \\./run\n" + onScreen + "\\$\n");
        if (outIsFile) {
            assertThat(folder.resolve("out")).hasContent("to stdout");
        }
        if (errIsFile) {
            assertThat(folder.resolve("err"))
                    .content()
                    .matches("Job: started at 40%\nto stderr\nJob: done, 100%, .*\n");
        }
    }

    @Test
    void aScriptsOwnLinesScrollAboveFromTheTopLeftCellAndLeakNoFrame() {
        tmux.start(
                "clear; tmux clear-history; for i in $(seq 30); do echo $i/30; echo own $i; sleep 0.03; done | gyre");

        assertThat(tmux.awaitPrompt().lines().toList().subList(0, 31))
                .startsWith(
                        IntStream.rangeClosed(1, 30).mapToObj(i -> "own " + i).toArray(String[]::new))
                .last()
                .asString()
                .startsWith("✔ 30 in");
    }

    @Test
    void aProgramThatIsPipedIntoTeeLeavesNoRemnant() {
        tmux.start(Shell.PROGRAM + "lines | tee log");

        String rows =
                IntStream.range(0, 12).mapToObj(row -> "row " + row + "\n").collect(Collectors.joining());
        assertThat(tmux.awaitPrompt()).matches("\\$ \\. \\./run\n" + rows + "✔ Job .*\n\\$\n");
        assertThat(folder.resolve("log")).hasContent(rows);
    }

    @Test
    void aPipelineThatEndsInAFileDoesNotMakeTheFigureBlink() throws IOException {
        tmux.start("tmux pipe-pane 'cat >bytes'; " + Shell.PROGRAM + "lines | gzip >file");
        tmux.await(text -> text.endsWith("\n$\n") && recorded().contains("✔"));

        // The picture is erased by going down one row and clearing the rest of the screen. Only the end does that.
        assertThat(recorded()).containsOnlyOnce("\033[B\r\033[J\0338");
    }

    @Test
    void textThatIsPrintedBehindABlockedTerminalOutlivesTheExit() throws IOException, InterruptedException {
        tmux.start(Shell.PROGRAM + "last-words; touch exited");
        tmux.await(RING);
        tmux.press("C-s");
        Files.writeString(folder.resolve("go"), "");
        tmux.await(text -> Files.exists(folder.resolve("printing")));
        // This is longer than an exit waits for the terminal.
        Thread.sleep(4500);
        assertThat(folder.resolve("exited")).doesNotExist();
        tmux.press("C-q");

        assertThat(tmux.awaitPrompt()).containsSubsequence("last words\n", "■ Job");
    }

    private String recorded() {
        return Shell.run(folder, "cat bytes").out();
    }

    @Test
    void resizingLeavesNoDebrisAndLosesNoText() throws IOException {
        tmux.start("echo earlier; " + HELD + " | gyre -N 'A label that is far too long for a narrow window'");
        tmux.await("narrow window");
        tmux.resize(24, 14);
        tmux.await(text ->
                text.matches("\\$ \\. \\./run\nearlier\n\n⢠⠒⠉⠛⢶⡄  A label that i…\n⡇40% ⣿  0:\\d+\n[⠀-⣿]{6}\n"));
        tmux.resize(90, 14);
        tmux.await("narrow window");
        Files.writeString(folder.resolve("go"), "");

        assertThat(tmux.awaitPrompt())
                .matches("\\$ \\. \\./run\nearlier\n✔ A label .* window  100% in [0-9.: s]+\n\\$\n");
    }

    @Test
    void controlCKeepsThePositionAndTheStatus() {
        tmux.type(Shell.PROGRAM + "wait");
        tmux.await(RING);
        tmux.press("C-c");

        assertThat(tmux.awaitPrompt())
                .containsPattern("\n\\^C\n■ Job  stopped at 40% \\(4/10\\) after [0-9.: s]+\n+\\$\n")
                .doesNotContain("⣿");
        assertThat(folder.resolve("hook")).exists();
        tmux.type("echo status $?");
        tmux.await("status 130");
        tmux.assertNormal();
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143, true", "KILL, 137, false"})
    void aSignalLeavesAUsableShell(String signal, int status, boolean drawsLastState) throws IOException {
        tmux.start("sh -c 'echo $$ >pid; exec gyre -N Job' < <(" + HELD + "); echo status $?");
        tmux.await(RING);
        Shell.run(folder, "kill -" + signal + " " + Files.readString(folder.resolve("pid")));

        assertThat(tmux.await("status " + status).contains("■ Job  stopped at 40%"))
                .isEqualTo(drawsLastState);
        tmux.assertNormal();
    }

    @ParameterizedTest
    @CsvSource({"return, 0, returning", "exit, 7, ''", "throw, 1, IllegalStateException: broken"})
    void aProgramThatEndsWithATaskOpenExitsAndShowsWhereItWas(String how, int status, String printed) {
        tmux.start(Shell.PROGRAM + how + "; echo status $?");

        assertThat(tmux.awaitPrompt().replace("\n", ""))
                .containsSubsequence(printed, "■ Job  stopped at 40% (4/10)", "status " + status)
                .doesNotContain("⣿");
    }

    @Test
    void afterControlZAndFgItDrawsAfreshAndTheHostsHandlersStillRun() throws IOException {
        tmux.type(Shell.PROGRAM + "wait");
        tmux.await(RING);
        tmux.press("C-z");
        tmux.await("Stopped");
        tmux.assertNormal();
        tmux.type("fg");
        tmux.await(text -> text.indexOf(RING, text.lastIndexOf("$ fg")) > 0 && text.contains("$ fg"));
        tmux.resize(72, 14);
        tmux.await(text -> Files.exists(folder.resolve("continued")) && Files.exists(folder.resolve("resized")));
        Files.writeString(folder.resolve("go"), "");

        String text = tmux.awaitPrompt();
        assertThat(text.substring(text.lastIndexOf("$ fg"))).contains("✔ Job").doesNotContain("⣿");
    }

    @Test
    void controlSStopsTheFramesButNotTheWork() throws IOException {
        tmux.start(Shell.PROGRAM + "flood");
        tmux.await(RING);
        tmux.press("C-s");
        Files.writeString(folder.resolve("go"), "");

        assertThat(tmux.await(text -> Files.exists(folder.resolve("finished")))).contains(RING);
        tmux.press("C-q");
        assertThat(tmux.await("✔ Job  3,004")).doesNotContain("⣿");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'-Dlibrary.jline.path=/proc -Djava.io.tmpdir=/proc'", "-Dos.arch=unknown"})
    void withoutANativeLibraryItStillKnowsTheSizeAndSaysNothing(String option) throws IOException {
        tmux.resize(30, 14);
        tmux.start(HELD + " | JAVA_OPTS=" + option + " gyre -N " + "x".repeat(40));

        assertThat(tmux.await("40%")).startsWith("$ . ./run\n\n").contains("  " + "x".repeat(20) + "…\n");
        tmux.resize(36, 14);
        tmux.await("  " + "x".repeat(26) + "…\n");
        Files.writeString(folder.resolve("go"), "");
        assertThat(tmux.awaitPrompt()).hasLineCount(4);
    }

    @Test
    void inTheCLocaleTheArtIsAsciiAndALabelKeepsItsAccents() {
        tmux.start(HELD + " | LANG=C gyre -N Café");

        assertThat(tmux.await(":40% #")).containsPattern("\n[ -~]{6}  Café\n");
    }

    @Test
    void withATerminalOnStdinItExplainsItself() {
        tmux.start("gyre; echo status $?");

        assertThat(tmux.awaitPrompt()).contains("SCRIPT | gyre", "status 0");
    }

    @Test
    void playLeavesItsLastFrameAlone() {
        tmux.start("gyre play --for 300ms; gyre play --figure arc --for 300ms --clear; gyre timer 300ms -N Tea");

        assertThat(tmux.awaitPrompt()).matches("\\$ . ./run\n⢠⡶⠛⠛⢶⡄\n⣿100%⣿\n⠘⠷⣤⣤⠾⠃\n✔ Tea  100% in [0-9.]+ s\n\\$\n");
    }
}
