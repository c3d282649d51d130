package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gauge of commands that report nothing. */
class WatchIT {
    /** Takes some of its input, slowly, and then waits until a gauge has been written to the file {@code log}. */
    private static final String SLOW = """
            until grep -q '"total":[0-9]' log; do head -c 100000 >/dev/null; sleep 0.1; done
            cat >/dev/null
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("slow"), SLOW);
        Files.write(folder.resolve("a"), new byte[30_000_000]);
        Files.write(folder.resolve("b"), new byte[10_000_000]);
    }

    @Test
    void runAddsUpTheFilesThatAnyOfItsProcessesNames() {
        Shell.run(folder, "gyre run --output json -i 0 -- sh -c 'cat a b | sh slow' 2>log");

        assertThat(folder.resolve("log")).content().containsPattern("\"total\":40000000,.*\"message\":\"a\"");
    }

    @Test
    void aSuccessCountsTheWholeFileOnlyIfItsPaceCouldHaveTakenItThere() throws IOException {
        Files.writeString(folder.resolve("read"), """
                exec <"$1" >/dev/null
                until grep -q '/ 29 MiB' log; do head -c 10000; sleep 0.1; done
                [ "$2" = early ] && exit
                head -c 20000000
                until grep -q ' [67].%' log; do sleep 0.1; done
                cat
                """);
        String run = "gyre run --output plain -i 0 -- sh read a %s 2>log; tail -n 1 log";

        assertThat(Shell.run(folder, run.formatted("all")).out()).contains("done, 100%, 29 MiB in ");
        assertThat(Shell.run(folder, run.formatted("early")).out()).containsPattern("done, 100%, \\S+ KiB in ");
    }

    @Test
    void watchFollowsAProcessByItsNameUntilItEnds() {
        Shell.Result result = Shell.run(folder, """
                touch log; cp "$(command -v cat)" reader$$; ./reader$$ b a | sh slow &
                sleep 0.2; gyre watch reader$$ --output json -i 0 2>log
                """);

        assertThat(result.status()).isZero();
        assertThat(folder.resolve("log")).content().containsPattern("\"total\":40000000,.*\"message\":\"b\"");
    }

    @Test
    void pipeFollowsOneDescriptor() {
        Shell.Result result = Shell.run(folder, """
                touch log; { head -c 2500000 >/dev/null; touch read; until [ -s log ]; do sleep 0.05; done; } <b &
                until [ -e read ]; do sleep 0.05; done; gyre pipe -n -i 0.1 -d $!:0 2>log; sort -u log
                """);

        assertThat(result.out()).isEqualTo("25\n");
    }

    @Test
    void aDiskHasASize() {
        Shell.need("losetup");
        String disk = Shell.run(folder, "truncate -s 20M disk; losetup -f --show disk")
                .out()
                .strip();
        assumeFalse(disk.isEmpty(), "no loop device can be made here");
        try {
            Shell.Result result = Shell.run(folder, "disk=" + disk + "\n" + """
                    total() { gyre pipe --output json "$@" 2>&1 >/dev/null | head -n 1 | grep -o '"total":[0-9a-z]*'; }
                    total $disk; total <$disk; total -s @$disk b
                    gyre pipe -nb </dev/zero 2>&1 >$disk | tail -n 1; echo ${PIPESTATUS[0]}
                    cat a | gyre pipe -q 2>/dev/null >$disk; echo $?
                    gyre run --output json -i 0 -- sh -c "cat $disk | sh slow" 2>log; grep -om 1 '"total":[0-9]\\+' log
                    """);

            String total = "\"total\":20971520";
            assertThat(result.out().lines()).containsExactly(total, total, total, "20971520", "0", "1", total);
        } finally {
            Shell.run(folder, "losetup -d " + disk);
        }
    }

    @Test
    void noSuchProcessIsOneError() {
        assertThat(Shell.run(folder, "gyre watch no-such-name"))
                .isEqualTo(new Shell.Result(1, "", "gyre: there is no process named 'no-such-name'\n"));
    }
}
