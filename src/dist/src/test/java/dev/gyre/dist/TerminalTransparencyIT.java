package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each probe runs bare and under {@code gyre run} on a terminal, gets the same keys, and must leave the same text. */
class TerminalTransparencyIT {
    private static final String RUN = "run --clear -N Job";
    private static final String SPIN = "spin --clear -N Job";

    @TempDir
    Path folder;

    @Test
    void controlCStopsTheScript() {
        compare(RUN, "bash -c \"$run sh -c 'echo ready; exec sleep 60'; echo pruned\"", "ready\n", tmux -> {
            tmux.await("ready\n");
            tmux.press("C-c");
        });
    }

    @Test
    void controlBackslashEndsTheCommand() {
        compare(RUN, "unblocked $run sh -c 'echo ready; exec sleep 60'; echo status $?", null, tmux -> {
            tmux.await("ready\n");
            tmux.press("C-\\");
            assertThat(tmux.await("status 131")).doesNotContain("java", "Thread");
        });
    }

    @Test
    void controlCIsOneInterruptToACommandThatGoesOn() {
        String repl = "$run perl -e '$| = 1; $SIG{INT} = sub { print \"interrupt\\n\" }; print \"ready\\n\"; sleep 60;"
                + " select undef, undef, undef, 2.5; print \"done\\n\"'";

        compare(RUN, repl, "ready\ninterrupt\ndone\n", tmux -> {
            tmux.await("ready\n");
            tmux.press("C-c");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"vim -u NONE -i NONE -n -c 'set mouse=a ttymouse=xterm2' text", "less text"})
    void controlZLeavesAUsableShell(String program) {
        Shell.need(program.split(" ")[0]);
        compare(RUN + " --pty", "echo contents >text; $run " + program, null, tmux -> {
            tmux.await("contents");
            tmux.press("C-z");
            tmux.await(text -> text.contains("Stopped") && text.endsWith("$\n"));
            assertThat(tmux.ask("#{alternate_on} #{mouse_any_flag}")).isEqualTo("0 0");
            tmux.assertNormal();
            tmux.type("fg");
            tmux.await("contents");
            tmux.type(program.startsWith("vim") ? ":q" : "q");
            tmux.await(text -> !text.contains("contents"));
        });
    }

    @Test
    void bufferedLanguagesPrintInOrderAndAtOnce() {
        String script =
                "$run perl -e 'print \"one\\n\"; warn \"two\\n\"; print \"three\\n\"; <STDIN>; warn \"four\\n\"'";

        compare(RUN, script, "one\ntwo\nthree\nfour\n", tmux -> {
            tmux.await("three\n");
            tmux.press("Enter");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --no-pty"})
    void wholeLinesStayWholeWhileTheTerminalIsHeldUp(String flag) {
        String script = "$run perl -e '$| = 1; print \"ready\\n\"; select undef, undef, undef, 0.02 until -e q(go);"
                + " for (1..12000) { print q(o) x 63, qq(\\n); warn q(e) x 66, qq(\\n) }'";
        for (String shell : Probes.shells()) {
            Path own = Probes.folder(folder, shell, RUN + flag);
            try (Tmux tmux = new Tmux(own, 70, 12)) {
                tmux.start(". ./setup; tmux -S tmux.sock pipe-pane 'cat >seen'; " + script);
                tmux.await("ready\n");
                tmux.press("C-s");
                Shell.run(own, "touch go; sleep 0.3");
                tmux.press("C-q");
                tmux.awaitPrompt();
                tmux.await(text -> count(own, "o{63}\r") == 12000 && count(own, "e{66}\r") == 12000);
            }
        }
    }

    @Test
    void stderrCanBeRead() {
        compare(
                RUN,
                "$run bash -c 'echo ready; read x <&2; echo got $x; read -u 2 y; echo got $y'",
                "ready\na\ngot a\nb\ngot b\n",
                tmux -> {
                    tmux.await("ready\n");
                    tmux.type("a");
                    tmux.await("got a\n");
                    tmux.type("b");
                });
    }

    @Test
    void aServerGoesOnPrintingToTheTerminal() {
        String script =
                "$run sh -c '(until [ -e go ]; do sleep 0.02; done; echo late; echo >logged) &'; echo ended; touch go;"
                        + " after logged; read";

        compare(RUN, script, "ended\nlate\n", tmux -> {
            tmux.await("late\n");
            tmux.press("Enter");
        });
    }

    @Test
    void aCommandThatIgnoresTheHangupOutlivesItsTerminal() {
        String script = "$run sh -c 'trap \"\" HUP; echo ready; until [ -e go ]; do sleep 0.02; done;"
                + " for i in 1 2 3; do echo lost; sleep 0.1; done; echo >finished'";
        for (String shell : List.of(Probes.BARE, "dash", "bash")) {
            Path own = Probes.folder(folder, shell, RUN);
            try (Tmux tmux = new Tmux(own, 70, 12)) {
                tmux.start(". ./setup; " + script);
                tmux.await("ready\n");
            }

            assertThat(Shell.run(own, ". ./setup; touch go; after finished").status())
                    .isZero();
        }
    }

    @Test
    void aNonBlockingTerminalLosesNothing() {
        String script =
                "perl -MFcntl -e 'fcntl STDOUT, F_SETFL, O_NONBLOCK; exec @ARGV' gyre run --output off --read none --"
                        + " sh -c 'echo ready; until [ -e go ]; do sleep 0.02; done; seq 500'; echo status $?";
        try (Tmux tmux = new Tmux(folder, 70, 12)) {
            tmux.start(script);
            tmux.await("ready\n");
            tmux.press("C-s");
            Shell.run(folder, "touch go; sleep 0.3");
            tmux.press("C-q");

            assertThat(tmux.awaitPrompt().lines()).hasSize(504).contains("1", "500", "status 0");
        }
    }

    @Test
    void aPagerInANestedRunGetsItsKeys() {
        Shell.need("less");
        compare(RUN, "echo contents >text; $run $run less text; echo after", "after\n", tmux -> {
            tmux.await("contents");
            tmux.press("q");
        });
    }

    /** scp shows its meter only if this probe says yes. The difference is documented, and so is the way round it. */
    @Test
    void thePtyIsNotTheControllingTerminalUnlessScriptMakesOne() throws IOException {
        Shell.need("perl", "script");
        Files.writeString(folder.resolve("ask"), "use POSIX; print tcgetpgrp(1) == getpgrp ? qq(yes\\n) : qq(no\\n)");
        try (Tmux tmux = new Tmux(folder, 70, 12)) {
            tmux.start("perl ask; gyre run --clear --pty perl ask; gyre run --clear script -qec 'perl ask' /dev/null");

            assertThat(tmux.awaitPrompt()).endsWith("\nyes\nno\nyes\n$\n");
        }
    }

    @Test
    void hiddenOutputDoesNotPushAwayAPromptThatWentStraightToTheTerminal() {
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.start("gyre spin -N Job -- perl -e '$| = 1; print qq(first\\nlast\\n); open T, q(+<), q(/dev/tty);"
                    + " syswrite T, q(Password:); <T>'");

            assertThat(tmux.await("last\n")).contains("Password:").doesNotContain("first");
            tmux.press("Enter");
            tmux.awaitPrompt();
        }
    }

    @Test
    void spinShowsAMenuWithItsPrompt() {
        String menu = "$run bash -c 'echo This deletes all; echo 1. yes; echo 2. no; printf \"Choice: \"; read x'";

        compare(SPIN, menu, "This deletes all\n1. yes\n2. no\nChoice: 2\n", tmux -> {
            tmux.await("Choice:");
            tmux.type("2");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bash -c 'echo Warning; echo Press Enter; read -t 60'",
                "node -e 'console.log(\"Warning\\nPress Enter\"); process.stdin.once(\"data\", () => process.exit())'",
                "java -XX:TieredStopAtLevel=1 -cp \"$GYRE_TEST_CLASSPATH\" 'dev.gyre.dist.TerminalTransparencyIT$Asks'"
            })
    void spinShowsAWholeLineThatIsWaitedAfter(String program) {
        Shell.need(program.split(" ")[0]);
        compare(SPIN, "$run " + program, "Warning\nPress Enter\n", tmux -> {
            tmux.await("Press Enter\n");
            tmux.press("Enter");
        });
    }

    @Test
    void theLastHiddenLineStandsUnderTheFigureOnlyIfTheCommandMayBeWaiting() throws IOException {
        Files.writeString(folder.resolve("polls"), """
                $| = 1; print "first\\nasleep\\n"; sleep 1; print "Is anybody there\\n";
                open F, '<', 'polls'; pipe R, W; vec($bits, $_, 1) = 1 for 0, fileno R; select $bits, undef, undef, undef; <STDIN>;
                """);
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.start("gyre spin -N Job -- perl polls");

            assertThat(tmux.await(text -> text.contains("asleep") || text.contains("anybody")))
                    .containsPattern("(?s)Job.*\n +Is anybody there\n")
                    .doesNotContain("first");
            tmux.press("Enter");
            assertThat(tmux.awaitPrompt()).contains("✔ Job").doesNotContain("anybody");
        }
    }

    /** Prints a whole line and waits for one. */
    static final class Asks {
        public static void main(String[] args) throws IOException {
            System.out.println("Warning\nPress Enter");
            System.in.read();
        }
    }

    /** The figure's own empty row and the echo of Ctrl-C may move, so neither is compared. */
    private void compare(String options, String script, String expected, Consumer<Tmux> user) {
        String bare = screen(Probes.BARE, options, script, user);
        if (expected != null) {
            assertThat(bare).as("bare").isEqualTo(expected);
        }
        for (String shell : Probes.shells()) {
            String screen = screen(shell, options, script, user);
            if (expected != null) {
                assertThat(screen).as(shell).isEqualTo(bare);
            }
        }
    }

    private String screen(String shell, String options, String script, Consumer<Tmux> user) {
        try (Tmux tmux = new Tmux(Probes.folder(folder, shell, options), 100, 20)) {
            tmux.start(". ./setup; " + script);
            user.accept(tmux);
            return tmux.awaitPrompt()
                    .replace("^C", "")
                    .lines()
                    .filter(row -> !row.isEmpty() && !row.startsWith("$"))
                    .collect(Collectors.joining("\n", "", "\n"));
        }
    }

    private static long count(Path folder, String line) {
        return Long.parseLong(Shell.run(folder, "grep -acE '(^|[^oe])" + line + "' seen")
                .out()
                .strip());
    }
}
