package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** Whole scripts under {@code gyre run}: their steps, their record, and cron. */
class ScriptsIT {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(LINUX)
    void anInnerRunIsTheStepOfItsName() {
        Shell.Result result = Shell.run(folder, """
                gyre run -N Job --steps a,b,c,d -- sh -c '
                  gyre run -N a -- echo data; gyre run -N b -- sh -c "exit 3"; gyre run -N c -- nonesuch'
                """);

        assertThat(result.out()).isEqualTo("data\n");
        assertThat(result.err())
                .containsPattern("(?m)^a: done")
                .containsPattern("(?m)^b: failed.* - exit status 3$")
                .containsPattern("(?m)^c: failed.* - command not found$")
                .contains("d: not run\nJob: failed at 25%");
        assertThat(result.status()).isEqualTo(127);
    }

    @Test
    void aSecondRunHasAForecastAndTheRecordHasNoArguments() {
        Shell.Result result = Shell.run(folder, """
                job='until [ -e go ]; do sleep 0.05; done; sleep 1 # hunter2'
                touch go; gyre run --remember sh -c "$job" 2>first; rm go
                gyre run -i 0.1 --remember sh -c "$job" 2>second &
                until grep -qs 'longer than usual' second; do sleep 0.05; done; touch go; wait
                cat .cache/gyre/runs/*
                """);

        assertThat(result.out()).matches("gyre-build-times 1\n# \\p{XDigit}{8}\n\\d+\tfull\t-\twhole\t-\n");
        assertThat(folder.resolve("first")).content().doesNotContain("%");
        assertThat(folder.resolve("second")).content().containsPattern("9\\d%, .*longer than usual");
    }

    @Test
    void aKeyNamesTheJobAndRealProgressWins() {
        Shell.Result result = Shell.run(folder, """
                gyre run --remember=job --output off -- sleep 1
                gyre run --remember=other --output off -- false
                gyre run --remember=job --output json -i 0 -- sh -c 'echo 1/4; echo 2/4; exit 1' 2>&1 | tail -n 1
                ls .cache/gyre/runs | wc -l
                """);

        assertThat(result.out())
                .contains("\"value\":2,\"total\":4,\"percent\":50,")
                .endsWith("1\n");
    }

    @Test
    void aQuietSuccessWritesNothing() {
        assertThat(Shell.run(folder, "gyre run --quiet-success -- sh -c 'seq 999999; echo note >&2'"))
                .isEqualTo(new Shell.Result(0, "", ""));
    }

    @Test
    void aFailureWritesEachStreamToItsOwnPlaceInFlatMemory() {
        Shell.Result result = Shell.run(folder, """
                JAVA_OPTS=-Xmx16m gyre run -N Job --quiet-success -- sh -c 'seq 5000000; echo 5%; echo why >&2; exit 3' >out
                echo $?; { seq 5000000; echo 5%; } | cmp - out
                """);

        assertThat(result).isEqualTo(new Shell.Result(0, "3\n", "why\ngyre: Job: failed - exit status 3\n"));
    }

    @Test
    void quietOutputThatCannotBeKeptIsWrittenWhole() {
        Shell.needJvmCommand();
        Shell.Result result = Shell.run(folder, """
            JAVA_OPTS=-Djava.io.tmpdir=/missing gyre run --quiet-success -- seq 200000 >out
            seq 200000 | cmp - out
            """);

        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }

    @Test
    void aPipeRefusesToAppendAFileToItself() {
        Shell.Result result = Shell.run(folder, "echo data >a; gyre pipe -q a >>a; echo $?; cat a");

        assertThat(result.out()).isEqualTo("1\ndata\n");
        assertThat(result.err()).contains("a: it is the output file too");
    }

    @Test
    void thePidFileNamesTheProcessThatTheScriptStartedUntilItEnds() {
        Shell.Result result = Shell.run(folder, """
            until [ -e go ]; do sleep 0.05; done | gyre pipe -q -P pid &
            until [ -s pid ]; do sleep 0.05; done
            echo $(($(cat pid) - $!)); touch go; wait; ls pid
            """);

        assertThat(result.out()).isEqualTo("0\n");
    }

    @Test
    void aPipeReportsItsWholeTime() {
        Shell.Result result = Shell.run(folder, """
                { printf abc; until grep -qs '"value":3' log; do sleep 0.05; done; sleep 1; } |
                  gyre pipe -s 3 --output json -i 0.1 2>log >/dev/null
                tail -n 1 log
                """);

        assertThat(result.out()).containsPattern("\"status\":\"done\",\"elapsed\":[1-9]");
    }
}
