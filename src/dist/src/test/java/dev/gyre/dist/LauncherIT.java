package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    /** Each block of Java in the manual becomes the body of a method, with the names that it takes for granted. */
    @Test
    void theManualsJavaCompiles() throws IOException {
        StringBuilder source = new StringBuilder();
        for (String name :
                "gyre gyre.canvas gyre.cell gyre.display gyre.figure gyre.geometry gyre.motion gyre.paint gyre.svg gyre.task gyre.testing"
                        .split(" ")) {
            source.append("import dev." + name + ".*;\n");
        }
        source.append("""
   import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;
   import java.util.concurrent.*; import java.util.logging.*;
   abstract class Manual {
       interface Config {} interface Report {} interface Reader { String readLine(String prompt); }
       List<Path> files; List<Callable<Report>> jobs; ExecutorService executor; long size; Task task;
       InputStream in; OutputStream out; char[] password; String answer; Reader reader;
       abstract void index(Path file); abstract boolean matches(Path file); abstract void runTheProgram();
       abstract Config connect() throws IOException; abstract void assertTrue(boolean condition);
   """);
        int count = 0;
        try (Stream<Path> pages =
                Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), Files.list(Shell.ROOT.resolve("docs")))) {
            for (Path page : pages.filter(Files::isRegularFile).toList()) {
                for (Matcher block = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(page));
                        block.find(); ) {
                    String terminal = block.group(1).contains("new VirtualTerminal")
                            ? ""
                            : page.endsWith("testing.md")
                                    ? "VirtualTerminal terminal"
                                    : "org.jline.terminal.Terminal terminal";
                    source.append("void example" + count++ + "(" + terminal + ") throws Exception {\n" + block.group(1)
                            + "}\n");
                }
            }
        }
        Files.writeString(folder.resolve("Manual.java"), source + "}");

        assertThat(count).isGreaterThan(10);
        assertThat(Shell.run(folder, "javac -encoding UTF-8 -cp \"$GYRE_TEST_CLASSPATH\" Manual.java")
                        .err())
                .isEmpty();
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
