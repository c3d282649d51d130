package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built distribution, with no terminal. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void worksThroughALinkFromAPathWithSpaces() {
        Shell.Result result = Shell.run(folder, """
                cp -R "$GYRE_ROOT/target/gyre" "my tools" && mkdir bin && ln -s "../my tools/bin/gyre" bin/g
                bin/g draw 100 --rows 1 --figure pie && bin/g --version
                """);

        assertThat(result.out()).matches("⢾⡷\ngyre \\d.*\n");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void honoursJavaHome() {
        assertThat(Shell.run(folder, "JAVA_HOME=/nowhere gyre --version").err())
                .contains("/nowhere/bin/java")
                .hasLineCount(1);
    }

    @Test
    void withNoTerminalProgressIsPlainLinesAndDataIsUntouched() {
        Shell.Result result = Shell.run(folder, "printf '10\\ndata\\n100\\n' | gyre -N Job");

        assertThat(result.out()).isEqualTo("data\n");
        assertThat(result.err()).matches("Job: started.*\n(Job: .*\n)*Job: done, 100% in 0:\\d+\n");
    }

    @Test
    void aReaderThatLeavesIsAQuiet141() {
        Shell.Result result = Shell.run(folder, "yes | gyre --output off | head -n 1; echo ${PIPESTATUS[1]}");

        assertThat(result).isEqualTo(new Shell.Result(0, "y\n141\n", ""));
    }

    @Test
    void aFullDiskIsAnError() {
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        Shell.Result result = Shell.run(folder, "gyre draw 5 >/dev/full");

        assertThat(result.err()).startsWith("gyre: cannot write to stdout: ").hasLineCount(1);
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void theLibraryRunsOnTheModulePath() {
        Shell.Result result =
                Shell.run(folder, "seq 100 | java -p \"$GYRE_ROOT/target/gyre/lib\" -m dev.gyre.cli/dev.gyre.cli.Main");

        assertThat(result.err()).contains("done, 100%");
    }

    @Test
    void theJavaDemosCompile() {
        assertThat(Shell.run(
                        folder, "javac -Xlint:all,-path -d . -cp \"$GYRE_TEST_CLASSPATH\" \"$GYRE_ROOT\"/demos/*.java"))
                .isEqualTo(new Shell.Result(0, "", ""));
    }

    @Test
    void aClosedStdinIsAnEmptyOne() {
        assertThat(Shell.run(folder, "gyre --output off <&- | head -c 9").out()).isEmpty();
    }

    @Test
    void startsFromTheArchiveThatTheBuildMade() {
        assertThat(Shell.run(folder, "JAVA_OPTS=-Xlog:class+load:file=log gyre draw 5 && grep 'gyre.cli.Main ' log")
                        .out())
                .contains("shared objects file");
    }

    /** A copy of the distribution finds the original's archive stale. Its own is then spoilt in some way. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "true",
                "echo junk >$a/gyre.jsa",
                "truncate -s 2M $a/gyre.jsa",
                "rm $a/gyre.jsa",
                "touch copy/lib/jansi*",
                "rm -r $a; export GYRE_CACHE=/proc/none; sh copy/lib/make-archive java /proc/none"
            })
    void runsSilentlyWhateverHasBecomeOfTheArchive(String damage) {
        String own = damage.equals("true") ? "" : "sh copy/lib/make-archive; chmod u+w $a/gyre.jsa; ";

        assertThat(Shell.run(
                        folder,
                        "cp -R \"$GYRE_ROOT/target/gyre\" copy; a=copy/lib/archive; " + own + damage
                                + "; copy/bin/gyre draw 100 --rows 1 --figure pie"))
                .isEqualTo(new Shell.Result(0, "⢾⡷\n", ""));
    }
}
