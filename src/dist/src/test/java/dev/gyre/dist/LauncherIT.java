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
    void javaHomeMayHaveAColon() {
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

    /** The copy's archive is in a cache. A Java that only prints its arguments then takes the place of the real one. */
    @Test
    void anArchiveInACacheIsUsedOnlyWhileItIsPrivateAndFitsTheJars() {
        Shell.Result result = Shell.run(folder, FAKE_JAVA + """
                cp -RpL "$GYRE_ROOT/target/gyre" copy; rm -r copy/lib/archive; export GYRE_CACHE=$PWD/cache
                a=$GYRE_CACHE$PWD/copy/lib$JAVA_HOME/bin/java; mkdir -p $GYRE_CACHE$PWD/copy/bin
                printf '#!/bin/sh\nfor a; do case $a in *File=*/making/*) : >"${a#*=}";; esac; done; echo "$@"\n' >jdk/bin/java
                try() { echo "$1 $($PWD/copy/bin/gyre | grep -c SharedArchiveFile)"; }
                umask 002; sh copy/lib/make-archive $JAVA_HOME/bin/java $a; try made
                chmod o+w $a/gyre.jsa; try file; chmod o-w $a/gyre.jsa
                chmod g+w $a; try folder; chmod g-w $a; try again
                jar=$(ls copy/lib/gyre-core*); printf x | dd of=$jar conv=notrunc 2>/dev/null
                touch -r copy/lib/gyre-cli.jar $jar; try upgraded
                sh copy/lib/make-archive $JAVA_HOME/bin/java $a; try renewed
                if chown 54321 cache 2>/dev/null; then try foreign; else echo foreign 0; fi
                """);

        assertThat(result.out().lines())
                .containsExactly("made 1", "file 0", "folder 0", "again 1", "upgraded 0", "renewed 1", "foreign 0");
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
        assertThat(Shell.run(folder, "JAVA_OPTS=-Xlog:class+load:file=log gyre draw 5 && grep 'gyre.cli.Main ' log")
                        .out())
                .contains("shared objects file");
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
