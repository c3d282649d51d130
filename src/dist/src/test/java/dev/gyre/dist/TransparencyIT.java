package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each probe runs bare and under {@code gyre run}, with no terminal, and must print the same. */
class TransparencyIT {
    /** Says that it is ready, and waits. */
    private static final String WAITS = "perl -e 'open F, \">ready\"; print F $$; close F; sleep 60'";

    /** Counts a signal. The first makes it send SIGUSR1 by the same way, which a second copy would have come before. */
    private static final String COUNTS = """
            cat >counts <<'.'
            $SIG{$ARGV[0]} = sub { kill 'USR1', getpgrp unless $count++ };
            $SIG{USR1} = sub { print "$count\\n"; exit 5 };
            open F, '>ready'; print F 1; close F; sleep 1 while 1;
            .
            """;

    /** Runs its arguments with stdout as a non-blocking pipe, which it reads only once that is full. */
    private static final String SLOW_READER = """
            slow() { perl -MFcntl -e 'pipe R, W; fcntl W, F_SETFL, O_NONBLOCK;
              unless ($pid = fork) { open STDOUT, ">&W"; exec @ARGV } close W;
              vec($bits, fileno R, 1) = 1; select $bits, undef, undef, undef; sleep 1;
              print while <R>; waitpid $pid, 0; printf STDERR "status %d, %s\\n", $?, (times)[2] + (times)[3] < 0.95 ? "idle" : "busy"' "$@"; }
            """;

    @TempDir
    Path folder;

    static List<Arguments> descriptorsAndBytes() {
        return List.of(
                arguments("$run diff <(echo a) <(echo b); echo $?", "1c1\n< a\n---\n> b\n1\n"),
                arguments(
                        "echo in | $run sh -c 'cat; for n in 3 4 5 6 7 8 9; do echo $n >&$n; done' 3>a 4>>a 5>>a 6>>a 7>>a"
                                + " 8>>a 9>>a; cat a",
                        "in\n3\n4\n5\n6\n7\n8\n9\n"),
                arguments("$run sh -c 'ls /proc/$$/fd' 5</dev/null 40>a", "0\n1\n2\n40\n5\n"),
                arguments("exec 9>lock; $run flock 9; flock -n lock true; echo $?", "1\n"),
                arguments(
                        "printf 'top:\\n\\t@+$(run) make -s sub\\nsub:\\n\\t@echo $(filter -j%%,$(MAKEFLAGS))\\n' >Makefile;"
                                + " make -s -j3 run=\"$run\" 2>&1",
                        "-j3\n"),
                arguments("$run sh -c '[ -e /proc/$$/fd/0 ] || echo closed' <&-", "closed\n"),
                arguments(
                        "$run touch $'caf\\xe9' $'a\\nb' '' 2>/dev/null; LC_ALL=C ls -db caf* a*", "a\\nb\ncaf\\351\n"),
                arguments(
                        "LANG=C $run printf '%s|' $'\\xff' é \"'\" '*' | od -An -tx1", " ff 7c c3 a9 7c 27 7c 2a 7c\n"),
                arguments(
                        "printf '#!/bin/sh\\necho ran\\n' >a=b; echo 'echo so' >plain; chmod +x a=b plain;"
                                + " ${run/#env/} ./a=b; $run ./plain",
                        "ran\nso\n"),
                arguments(
                        "env -i PATH=\"$PATH\" my.key=1 IFS=x PS1='$ ' RAW=$'\\xe9' $run env | grep -av ^PATH= | sort | cat -v",
                        "IFS=x\nPS1=$ \nRAW=M-i\nmy.key=1\n"),
                arguments(
                        "job $run sh -c 'while echo y >/dev/stdout; do :; done' 2>&1 | head -n 1; echo ended",
                        "y\nended\n"));
    }

    static List<Arguments> signals() {
        String masks = "grep -E '^Sig(Blk|Ign)' /proc/self/status | cut -c 21-";
        return List.of(
                arguments("job -INT bash -c \"$run sh -c 'echo >ready; exec sleep 60'; echo pruned\"", "signal 2\n"),
                arguments(
                        "echo '$SIG{INT} = sub { exit 130 }; open F, q(>ready); print F 1; close F; sleep 60' >handles;"
                                + " job -INT bash -c \"$run perl handles; echo went on\"",
                        "went on\nexit 0\n"),
                arguments("job -QUIT $run " + WAITS + " 2>&1", "signal 3\n"),
                arguments("job +QUIT $run " + WAITS + " 2>&1", "signal 3\n"),
                arguments("job +INT $run " + WAITS, "signal 2\n"),
                arguments("job +HUP $run " + WAITS, "signal 1\n"),
                arguments("job -TERM $run " + WAITS, "signal 15\n"),
                arguments(
                        "job +KILL $run " + WAITS
                                + "; while grep -qs '^State:.[^Z]' /proc/$(cat ready)/status; do sleep 0.02; done",
                        "signal 9\n"),
                arguments(COUNTS + "job -INT $run perl counts INT", "1\nexit 5\n"),
                arguments(COUNTS + "job -TERM $run perl counts TERM", "1\nexit 5\n"),
                arguments(COUNTS + "job +TERM $run perl counts TERM", "1\nexit 5\n"),
                arguments("trap '' PIPE; $run perl -e '$SIG{PIPE} = q(DEFAULT); kill PIPE => $$'; echo $?", "141\n"),
                arguments("job $run sh -c 'kill -SEGV $$'; job $run sh -c 'exit 139'", "signal 11\nexit 139\n"),
                arguments("job $run " + masks + " | head -n 2", "0000\n0000\n"),
                arguments(
                        "job sh -c \"trap '' HUP QUIT; exec $run " + masks.replace(" | ", "\" | ") + " | head -n 2",
                        "0000\n0005\n"),
                arguments("job sh -c \"$run " + masks.replace(" | ", " & wait\" | ") + " | head -n 2", "0000\n0006\n"));
    }

    static List<Arguments> servers() {
        String server = "echo 'until [ -e go ]; do sleep 0.02; done; echo out; echo err >&2; echo >logged' >server;";
        String logs = " touch go; after logged; after a; after b; cat a b";
        return List.of(
                arguments(server + "$run sh -c 'sh server &' >a 2>b;" + logs, "out\nerr\n"),
                arguments(server + "job $run sh -c 'sh server >a 2>b & exit 130';" + logs, "exit 130\nout\nerr\n"),
                arguments(server + "job $run sh -c 'sh server >a 2>b & exit 143';" + logs, "exit 143\nout\nerr\n"),
                arguments(
                        server + "job -INT $run sh -c 'nohup sh server >a 2>b & echo >ready; wait';" + logs,
                        "signal 2\nout\nerr\n"),
                arguments(
                        "$run sh -c 'i=0; until [ -e go ]; do echo $((i += 1)); done && echo $i >last & sleep 0.1' >a; touch go;"
                                + " after last; until seq $(cat last) | cmp -s - a; do sleep 0.02; done; echo whole",
                        "whole\n"),
                arguments(
                        server + "x=$($run sh -c 'sh server >a & echo started' 2>b); echo $x;" + logs,
                        "started\nout\nerr\n"));
    }

    @ParameterizedTest
    @MethodSource({"descriptorsAndBytes", "signals", "servers"})
    void aProbePrintsWhatItPrintsBare(String script, String expected) {
        Shell.need("flock", "make");
        assertThat(run(Probes.BARE, script)).as("bare").isEqualTo(expected);
        for (String shell : Probes.shells()) {
            assertThat(run(shell, script)).as(shell).isEqualTo(expected);
        }
    }

    /** The signal comes once the first line has been written. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -INT  ;  2 ; -N Job
            -INT  ;  2 ; pipe -N Job
            -INT  ;  2 ; spin -N Job sleep 60
            -INT  ;  2 ; timer -N Job 1m
            -QUIT ;  3 ; pipe -N Job
            +TERM ; 15 ; -N run
            +HUP  ;  1 ; watch -N Job $$
            """)
    void everySubcommandDiesOfItsSignalAfterItsEndLine(String signal, int number, String words) {
        String inScript = signal.equals("-INT") ? "; echo pruned" : "";
        for (String shell : Probes.shells()) {
            String out = run(
                    shell,
                    "mkfifo in; job " + signal + " bash -c \"" + (inScript.isEmpty() ? "exec " : "") + "$gyre " + words
                            + " <>in 2>ready" + inScript + "\"; tail -n 1 ready; wc -l <ready");

            assertThat(out).as(shell).matches("signal " + number + "\n(Job|run): stopped.*\n[23]\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"$run cat data", "$gyre pipe -q data", "$gyre --output off --read none <data"})
    void aNonBlockingStdoutGetsEveryByteWithoutSpinning(String command) {
        Shell.need("perl");
        String out = run(
                "dash",
                SLOW_READER + "yes $(seq -s x 200) | head -c 5000000 >data; { slow " + command
                        + " | cmp - data; } 2>&1");

        assertThat(out).isEqualTo("status 0, idle\n");
    }

    @ParameterizedTest
    @CsvSource({"pipe -q", "--output off"})
    void aNonBlockingStdinIsWaitedFor(String words) {
        Shell.need("perl");
        String out = run("dash", """
                { echo first; after a; sleep 0.2; echo second; } |
                  perl -MFcntl -e 'fcntl STDIN, F_SETFL, O_NONBLOCK; exec @ARGV' $gyre %s >a; echo $?; cat a
                """.formatted(words));

        assertThat(out).isEqualTo("0\nfirst\nsecond\n");
    }

    @ParameterizedTest
    @CsvSource({"pipe", "--read script"})
    void inputThatControlCHasCutShortIsNoSuccess(String words) {
        for (String shell : Probes.shells()) {
            String out = run(
                    shell,
                    "for i in 1 2 3; do rm -f ready; job -INT bash -c \"sleep 60 | $gyre " + words
                            + " 2>ready\"; tail -n 1 ready | cut -c -17; done");

            assertThat(out).as(shell).isEqualTo("signal 2\nProgress: stopped\n".repeat(3));
        }
    }

    @Test
    void aSignalWhileItStartsLeavesNothingBehind() {
        for (String shell : Probes.shells()) {
            String out = run(shell, """
                    mkdir tmp; export TMPDIR=$PWD/tmp
                    for pause in 0.002 0.005 0.008 0.012 0.02 0.04 0.07; do
                      $run sleep 600 & sleep $pause; kill $!; wait $!; echo $?
                    done 2>&1 | sort -u; ls tmp
                    """);

            assertThat(out).as(shell).isEqualTo("143\n");
        }
    }

    @Test
    void anErrorOnASocketIsNamedUnlessItsReaderLeft() {
        Shell.need("perl");
        String out = run("dash", """
                perl -MSocket -e 'socket S, AF_UNIX, SOCK_STREAM, 0; open STDOUT, ">&S"; exec @ARGV' $run echo lost 2>&1; echo $?
                """);

        assertThat(out).matches("gyre: cannot write to stdout: .*not connected\n1\n");
    }

    @Test
    void pipeOpensFilesWhoseNamesAreNoText() {
        String out = run("dash", """
                echo one >$'caf\\xe9'; echo two >$'caf\\xe8'; mkdir $'\\xff'
                $gyre pipe -q $'caf\\xe9' "$PWD"/$'caf\\xe8' -o $'\\xff/\\xfe'; cd $'\\xff'; LANG=C $gyre pipe -q $'\\xfe'
                """);

        assertThat(out).isEqualTo("one\ntwo\n");
    }

    private String run(String shell, String script) {
        return Shell.run(Probes.folder(folder, shell, "run --output off"), ". ./setup; " + script)
                .out();
    }
}
