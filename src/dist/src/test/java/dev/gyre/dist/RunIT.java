package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command under {@code gyre run} is given, and what becomes of its output. */
class RunIT {
    private static final String UNTIL_GO = "until [ -e go ]; do sleep 0.05; done";

    /** Makes {@code stuck}, a pipe that nobody reads. */
    private static final String STUCK = "mkfifo stuck; exec 7<>stuck; ";

    @TempDir
    Path folder;

    @Test
    void theCommandGetsVariablesThatAShellCannotName() {
        Shell.Result result = Shell.run(folder, """
                f() { echo "f's \\"$1\\""; }; export -f f
                env my.key=1 gyre run -- bash -c 'f é; printenv my.key'
                """);

        assertThat(result.out()).isEqualTo("f's \"é\"\n1\n");
        assertThat(result.status()).isZero();
    }

    @Test
    void aRedirectedStreamGetsEachByteAsItArrives() {
        Shell.Result result = Shell.run(folder, """
                gyre run -- sh -c 'printf "abc\\0def\\n42"; until [ "$(wc -c <got)" = 10 ]; do sleep 0.05; done; sleep 2 &' >got
                """);

        assertThat(result.status()).isZero();
        assertThat(folder.resolve("got")).hasContent("abc\0def\n42");
    }

    @Test
    void streamsThatShareAFileKeepTheirOrder() {
        assertThat(Shell.run(
                                folder,
                                "gyre run --output off -- sh -c 'for i in 1 2 3; do echo o$i; echo e$i >&2; done' 2>&1")
                        .out())
                .isEqualTo("o1\ne1\no2\ne2\no3\ne3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            yes 2>&1 | head -n 1                           ; 141
            sh -c "yes >&2" 2>&1 >/dev/null | head -n 1    ; 141
            --pty yes | head -n 1                          ; 141
            sh -c "echo lost >&2" 2>/dev/full              ; 1
            sh -c "echo unwanted >&2" 2>&-                 ; 0
            """)
    void aWriteThatFailsEndsTheRun(String rest, String status) {
        assertThat(Shell.run(folder, "gyre run " + rest + "; echo ${PIPESTATUS[0]}")
                        .out())
                .endsWith(status + "\n");
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "HUP, 129"})
    void aSignalEndsTheRunWhileStdoutIsBlocked(String signal, String status) {
        Shell.Result result = Shell.run(folder, STUCK + """
                gyre run -- sh -c 'head -c 100000 /dev/zero; echo $$ >pid' >stuck &
                until [ -s pid ] && ! [ -e /proc/$(cat pid) ]; do sleep 0.05; done; kill -%s $!; wait $!; echo $?
                """.formatted(signal));

        assertThat(result.out()).isEqualTo(status + "\n");
    }

    /** Java starts the command itself there. */
    @Test
    void underJavaJarItStillDiesOfItsSignalAndLeavesAServerItsOutput() {
        Shell.need("perl");
        Shell.Result result = Shell.run(Probes.folder(folder, Probes.BARE, ""), """
                . ./setup; run="java -jar $GYRE_ROOT/target/gyre/lib/gyre-cli.jar run --output off --"
                job +TERM $run sh -c 'echo >ready; exec sleep 60'
                $run sh -c '(until [ -e go ]; do sleep 0.02; done; echo late) &' >a; touch go; after a; cat a
                """);

        assertThat(result.out()).isEqualTo("signal 15\nlate\n");
    }

    @Test
    void itLeavesNoFilesAndEndsWhenJavaCannotStart() {
        Shell.Result result = Shell.run(folder, """
                mkdir 'my tmp'; export TMPDIR=$PWD/'my tmp'
                gyre run -- true; gyre run -- no-such-command; gyre run --no-such-flag; echo 1 | gyre -N run
                JAVA_OPTS=-XX:+NoSuchOption "$GYRE_ROOT/target/gyre/bin/gyre" run -- touch ran; echo $?; ls -A "$TMPDIR" ran
                """);

        assertThat(result.out()).isEqualTo("1\n" + folder.resolve("my tmp") + ":\n");
    }

    @Test
    void theTimeoutEndsTheRunWhileStdoutIsBlocked() {
        Shell.Result result = Shell.run(folder, STUCK + "gyre run --timeout 1s -- head -c 100000 /dev/zero >stuck");

        assertThat(result.status()).isEqualTo(124);
        assertThat(result.err()).contains("timed out after 1s");
    }

    @Test
    void bothStreamsAreTerminalsUnlessAFlagOrTheSystemSaysOtherwise() throws IOException {
        Files.writeString(folder.resolve("ask"), "for n in 1 2; do [ -t $n ] && printf t || printf p; done; echo\n");
        try (Tmux tmux = new Tmux(folder, 70, 20)) {
            tmux.start("""
                    for flag in '' --pty --no-pty; do gyre run --clear $flag -- sh ask; done
                    gyre spin --clear --show-output -- sh ask; gyre run --clear -- sh ask >answer; cat answer
                    JAVA_OPTS='-Dlibrary.jline.path=/none -Djava.io.tmpdir=/none' "$GYRE_ROOT/target/gyre/bin/gyre" run --clear --pty -- sh ask""");

            assertThat(tmux.awaitPrompt()).isEqualTo("$ . ./run\ntt\ntt\npp\npt\npt\npp\n$\n");
        }
    }

    @Test
    void thePtyFollowsTheWindow() {
        try (Tmux tmux = new Tmux(folder, 70, 20)) {
            tmux.start(
                    "gyre run --clear -- sh -c 'stty size <&2; until [ \"$(stty size <&2)\" = \"18 60\" ]; do sleep 0.05; done; echo resized'");
            tmux.await("20 70\n");
            tmux.resize(60, 18);

            assertThat(tmux.awaitPrompt()).endsWith("20 70\nresized\n$\n");
        }
    }

    @Test
    void anAnswerStaysOnTheScreenAndAMeterBecomesTheGauge() throws IOException {
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.start("gyre run -N Job -- sh -c 'echo 8 >&2; printf \"\\rPacking 20%%\\rPacking 40%%\" >&2; "
                    + UNTIL_GO + "'");
            assertThat(tmux.await("40% ")).doesNotContain("Packing 40%");
            Files.writeString(folder.resolve("go"), "");

            assertThat(tmux.awaitPrompt()).matches("\\$ \\. \\./run\n8\n✔ Job .*\n\\$\n");
        }
    }

    @Test
    void aFailureShowsEveryLineButTheMetersAndAPromptIsShownAtOnce() {
        try (Tmux tmux = new Tmux(folder, 70, 20)) {
            tmux.start("""
                    gyre run -N Job --show failure -- sh -c 'printf "noise\\n# why\\n10%%\\n20%%\\n\\rCopy 30%%\\rCopy 40%%\\n"
                    printf "Name? "; read a; echo "$a"; echo Press Enter; read b; exit 3'""");
            assertThat(tmux.await("Name?")).contains("noise").doesNotContain("Copy 30%");
            tmux.type("Ada");
            tmux.await("Press Enter\n");
            tmux.press("Enter");

            assertThat(tmux.awaitPrompt())
                    .contains("Name? Ada\nAda\nPress Enter\n\nnoise\n# why\n10%\n20%\nName? Ada\nPress Enter\n✘ Job");
        }
    }

    @Test
    void aPagerHasTheScreenAndTheKeyboardToItself() {
        Shell.need("less");
        try (Tmux tmux = new Tmux(folder, 70, 12)) {
            tmux.start("gyre run -N Job --pty -- sh -c 'echo before; seq 100 | less; echo after'");
            assertThat(tmux.await("\n11\n:\n")).doesNotContain("Job");
            tmux.press("Space");
            assertThat(tmux.await("\n22\n:\n")).doesNotContain("Job");
            tmux.press("q");

            assertThat(tmux.awaitPrompt()).matches("\\$ \\. \\./run\nbefore\nafter\n✔ Job .*\n\\$\n");
            tmux.assertNormal();
        }
    }

    @Test
    void modesThatAKilledCommandLeftOnItsPtyDoNotStayOnTheTerminal() {
        try (Tmux tmux = new Tmux(folder, 70, 12)) {
            tmux.start("""
                    gyre run -N Job -- sh -c 'stty -icanon -echo <&2; until stty -a | grep -q -e -icanon; do sleep 0.05; done; kill -9 $$'
                    stty -a | grep -cw -e -echo -e -icanon""");

            assertThat(tmux.awaitPrompt()).endsWith("exit status 137\nKilled\n0\n$\n");
        }
    }
}
