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
    /** Sets JAVA_HOME to a Java that prints its arguments. */
    private static final String FAKE_JAVA = """
            mkdir -p jdk/bin; printf '#!/bin/sh\\necho "$@"\\n' >jdk/bin/java; chmod +x jdk/bin/java; export JAVA_HOME=$PWD/jdk
            """;

    @TempDir
    Path folder;

    @Test
    void worksThroughALinkFromAPathWithSpaces() {
        Shell.Result result = Shell.run(folder, """
                cp -R "$(dirname "$(command -v gyre)")/.." "my tools" && mkdir bin && ln -s "../my tools/bin/gyre" bin/g
                bin/g draw 100 --rows 1 --figure pie && bin/g --version
                """);

        assertThat(result.out()).matches("⢾⡷\ngyre \\d.*\n");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void honoursJavaHome() {
        Shell.needJvmCommand();
        assertThat(Shell.run(folder, "JAVA_HOME=/nowhere gyre --version").err())
                .contains("/nowhere/bin/java")
                .hasLineCount(1);
    }

    @Test
    void javaHomeMayHaveAColon() {
        Shell.needJvmCommand();
        String script = "ln -s '" + System.getProperty("java.home") + "' C:jdk; JAVA_HOME=$PWD/C:jdk gyre --version";

        assertThat(Shell.run(folder, script).out()).startsWith("gyre ");
    }

    @Test
    void cygwinsPathsAreConverted() {
        Shell.Result result = Shell.run(folder, FAKE_JAVA + """
                printf '#!/bin/sh\necho C:/cygwin/lib\n' >jdk/bin/cygpath; chmod +x jdk/bin/cygpath
                PATH=$PWD/jdk/bin:$PATH OSTYPE=cygwin sh "$GYRE_ROOT/target/gyre/bin/gyre"
                """);

        assertThat(result.out()).contains("-jar C:/cygwin/lib/gyre-cli.jar").doesNotContain(Shell.ROOT.toString());
    }

    @Test
    void openJ9IsGivenNoneOfHotSpotsOptions() {
        Shell.needJvmCommand();
        assertThat(Shell.run(folder, FAKE_JAVA + "gyre").out()).contains("-Xlog");
        assertThat(Shell.run(folder, FAKE_JAVA + "mkdir -p jdk/lib/j9vm; gyre").out())
                .contains("-jar")
                .doesNotContain("-X");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JAVA_OPTS=-Xmx8m",
                "JAVA_TOOL_OPTIONS=-Xmx12m",
                "JAVA_OPTS=@options",
                "JDK_JAVA_OPTIONS=@options",
                "JAVA_OPTS=-verbose:gc",
                "_JAVA_OPTIONS=-Xlog:gc"
            })
    void theUsersOptionsForJavaNeitherStopItNorReachStdout(String variable) {
        Shell.Result result = Shell.run(
                folder,
                "echo -XX:+UseSerialGC >options; " + variable + " gyre run --output off -- printenv "
                        + variable.split("=")[0]);

        assertThat(result.out()).as(result.err()).isEqualTo(variable.split("=")[1] + "\n");
    }

    /** A Java that only prints its arguments and its home takes the place of the real one. */
    @Test
    void theArchiveIsUsedOnlyWhileItFitsTheJarsAndTheRealJava() {
        Shell.Result result = Shell.run(folder, FAKE_JAVA + """
                cp -RpL "$GYRE_ROOT/target/gyre" copy; mkdir -p shim/bin
                printf '#!/bin/sh\nfor a; do case $a in *File=*/making/*) : >"${a#*=}";; esac; done; echo "$@"\n' >jdk/bin/java
                echo "echo '    java.home = $JAVA_HOME' >&2" >>jdk/bin/java
                printf '#!/bin/sh\nexec %s "$@"\n' $JAVA_HOME/bin/java >shim/bin/java; chmod +x shim/bin/java
                try() { echo "$1 $(copy/bin/gyre | grep -c SharedArchiveFile)"; }
                try moved
                sh copy/lib/make-archive; try made
                GYRE_CACHE=off try off
                jar=$(ls copy/lib/gyre-core*); printf x | dd of=$jar conv=notrunc 2>/dev/null
                touch -r copy/lib/gyre-cli.jar $jar; try upgraded
                JAVA_HOME=$PWD/shim sh copy/lib/make-archive; try renewed
                JAVA_HOME=$PWD/shim try wrapped
                """);

        assertThat(result.out().lines())
                .containsExactly("moved 0", "made 1", "off 0", "upgraded 0", "renewed 1", "wrapped 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gyre-maven-extension.jar", "gyre-ant.jar"})
    void theNoticesOfOtherLibrariesGoWithThem(String jar) {
        Shell.Result result = Shell.run(
                folder,
                "jar xf \"$GYRE_ROOT/target/gyre/ext/" + jar + "\" META-INF/notices;"
                        + " diff -r META-INF/notices \"$GYRE_ROOT/target/gyre/notices\" && cat META-INF/notices/*");

        assertThat(result.out()).contains("Neither the name of JLine", "Jansi", "Commons CLI", "END OF TERMS");
    }

    @Slow
    @Test
    void theStandaloneArchiveNeedsNoJava() {
        Shell.Result result = Shell.run(folder, """
                tar xzf "$GYRE_ROOT/target/gyre-standalone.tar.gz"; mkdir tools
                for tool in sh sed echo cksum readlink; do ln -s "$(type -P $tool)" tools; done
                export PATH=$PWD/tools JAVA_HOME=/nowhere
                gyre/bin/gyre run -- echo 40% && gyre/bin/gyre draw 100 --figure "$GYRE_ROOT/demos/logo.svg"
                """);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).startsWith("40%\n").containsPattern("[\u2801-\u28ff]");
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
        assertThat(
                        Shell.run(
                                folder,
                                "javac -J-XX:TieredStopAtLevel=1 -Xlint:all,-path -d . -cp \"$GYRE_TEST_CLASSPATH\" \"$GYRE_ROOT\"/demos/*.java"))
                .isEqualTo(new Shell.Result(0, "", ""));
    }

    @Test
    void aClosedStdinIsAnEmptyOne() {
        assertThat(Shell.run(folder, "gyre --output off <&- | head -c 9").out()).isEmpty();
    }

    @Test
    void startsFromTheArchiveThatTheBuildMade() {
        Shell.needJvmCommand();
        assertThat(Shell.run(folder, "JAVA_OPTS=-Xlog:class+load:file=log gyre draw 5 && grep 'gyre.cli.Main ' log")
                        .out())
                .contains("shared objects file");
    }

    @Test
    void aCopyOfTheDistributionRenewsItsArchiveOnATerminal() {
        Shell.needJvmCommand();
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.start("""
            cp -R "$GYRE_ROOT/target/gyre" copy; copy/bin/gyre draw 5 >/dev/null
            until grep -q /copy/ copy/lib/archive/origin && ! [ -d copy/lib/archive/making ]; do sleep 0.1; done
            JAVA_OPTS=-Xlog:class+load:file=log copy/bin/gyre draw 5 >/dev/null; grep 'gyre.cli.Main ' log | cut -d ' ' -f 3-""");

            assertThat(tmux.awaitPrompt()).isEqualTo("$ . ./run\nsource: shared objects file\n$\n");
        }
    }

    /** A copy of the distribution finds the original's archive stale. Its own is then spoilt in some way. */
    @Slow
    @ParameterizedTest
    @ValueSource(
            strings = {
                "true",
                "echo junk >$a/gyre.jsa",
                "truncate -s 2M $a/gyre.jsa",
                "rm $a/gyre.jsa",
                "touch copy/lib/jansi*"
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
