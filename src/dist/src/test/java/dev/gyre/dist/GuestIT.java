package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library beside other writers on a real pty: kept writers, children, prompts and other displays. */
class GuestIT {
    private static final String ANY_DOTS = "[\u2800-\u28ff]";

    @TempDir
    Path folder;

    private Tmux tmux;

    @BeforeEach
    void startShell() {
        tmux = new Tmux(folder, 60, 14);
    }

    @AfterEach
    void endShell() throws IOException {
        if (tmux != null) {
            touch("go");
            tmux.close();
        }
    }

    @Test
    void aWriterThatWasMadeAfterTheCaptureLeavesNoRemnant() {
        tmux.start(Hosts.COMMAND + "kept-writer");

        assertThat(tmux.awaitPrompt()).matches("\\$ \\. \\./run\n1\n2\n3\n4\n✔ Job .*\n\\$\n");
    }

    @Test
    void aChildsLinesScrollAboveAPinnedPictureAndNoResizeLosesOne() throws IOException {
        Files.writeString(
                folder.resolve("child"),
                "i=0; until [ -e go ]; do printf 'line %d\\nline %d\\n' $((i + 1)) $((i + 2)); i=$((i + 2)); sleep 0.03; done");
        tmux.start("GYRE_PIN=1 " + Hosts.COMMAND + "child");
        assertThat(tmux.await("line 30\n")).containsOnlyOnce("40%").matches("(?s)[^⡇]*line \\d+\n\n⢠⠒⠉⠛⢶⡄  Job\n.*");
        for (int[] size : new int[][] {{20, 14}, {60, 8}, {70, 20}}) {
            tmux.resize(size[0], size[1]);
            tmux.await(text -> region().equals("0 " + (size[1] - 4)));
        }
        touch("go");

        // Until a resize is noticed, a line may stand beside a remnant.
        var numbers = tmux.awaitPrompt()
                .lines()
                .filter(row -> row.startsWith("line "))
                .toList();
        assertThat(IntStream.range(0, numbers.size()))
                .allMatch(i -> numbers.get(i).startsWith("line " + (i + 1)));
        assertThat(region()).isEqualTo("0 19");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kill -9 $(cat pid)", "kill -9 -$(cat pid)", "kill $(cat pid)"})
    void theRegionIsResetHoweverTheProcessEnds(String kill) {
        tmux.type("GYRE_PIN=1 sh -c 'echo $$ >pid; exec " + Shell.PROGRAM + "wait'");
        tmux.await(text -> region().equals("0 10"));
        Shell.run(folder, kill);

        tmux.await(text -> region().equals("0 13") && !text.contains("⣿"));
        tmux.assertNormal();
    }

    @Test
    void controlZResetsTheRegionAndFgSetsItAgain() throws IOException {
        tmux.type("GYRE_PIN=1 " + Shell.PROGRAM + "wait");
        for (int round = 0; round < 2; round++) {
            tmux.await(text -> region().equals("0 10") && text.contains("40%"));
            tmux.press("C-z");
            tmux.await(text -> region().equals("0 13") && text.endsWith("$\n") && !text.contains("⣿"));
            tmux.type("fg");
        }
        touch("go");

        tmux.await("✔ Job");
        assertThat(tmux.awaitPrompt()).doesNotContainPattern(ANY_DOTS);
        assertThat(region()).isEqualTo("0 13");
    }

    @Test
    void theDemoShellShowsAJobBelowItsPromptAndItsLinesAbove() {
        tmux.start(
                "clear; java -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -cp \"$GYRE_TEST_CLASSPATH\" \"$GYRE_ROOT/demos/Shell.java\"");
        tmux.await("app>");
        tmux.type("fail Backup");
        tmux.await(text -> text.matches("(?s).*\napp>\n+▸ Backup .*%.*"));
        tmux.press("exi");

        tmux.await(text -> text.matches(
                "(?s).*app> fail Backup\nBackup is half way\n✘ Backup  failed at 70%.*disk full\napp> exi\n"));
        tmux.type("t");
        assertThat(tmux.awaitPrompt()).contains("app> exit\n").doesNotContainPattern(ANY_DOTS);
        assertThat(region()).isEqualTo("0 13");
    }

    @Test
    void rowsAreSharedAfterStdinIsClosedAndThroughDevTty() throws IOException {
        tmux.start(
                "sh -c 'exec 3<&0; " + Hosts.COMMAND + "closed-stdin <&3 & until [ -e closed ]; do sleep 0.05; done; "
                        + Shell.PROGRAM + "wait 2>/dev/tty; wait'");
        tmux.await(text -> text.split("40%", -1).length == 3);
        touch("go");

        assertThat(tmux.awaitPrompt()).contains("✔ Job", "■ Job").doesNotContainPattern(ANY_DOTS);
    }

    /** The subshell gives the terminal back to bash as it dies, so the command ends in the background. */
    @Test
    void controlCInAPipelineThatASubshellLeadsLeavesNoPicture() {
        tmux.type("{ echo 40; sleep 60; } | gyre -N Job");
        tmux.await("40%");
        tmux.press("C-c");

        assertThat(tmux.awaitPrompt())
                .containsPattern("Job  (stopped|ended) at 40%")
                .doesNotContainPattern(ANY_DOTS);
    }

    @Test
    void anExitWithAThousandOpenTasksIsOneWrite() {
        tmux.start("tmux pipe-pane 'cat >bytes'; " + Hosts.COMMAND + "many");
        tmux.await(text ->
                text.endsWith("\n$\n") && Shell.run(folder, "cat bytes").out().contains("item 999"));

        String bytes = Shell.run(folder, "cat bytes").out();
        assertThat(bytes.substring(bytes.indexOf("■"))).containsOnlyOnce("\033[?2026l");
    }

    private String region() {
        return tmux.ask("#{scroll_region_upper} #{scroll_region_lower}");
    }

    private void touch(String name) throws IOException {
        Files.writeString(folder.resolve(name), "");
    }
}
