package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution on a Java for Windows, under Wine. Wine's console does not interpret escapes, so no frame is judged. */
@Slow
class WindowsIT {
    @TempDir
    static Path home;

    private static Path drive;
    private static String wine;

    @BeforeAll
    static void makeWindows() {
        Shell.need("wine");
        drive = home.resolve("prefix/drive_c");
        // On drive Z:, which is the host's, /dev/fd and /proc exist.
        wine = "cd '" + drive + "'; env -u TERM -u LANG LC_ALL=C.UTF-8 WINEPREFIX='" + home.resolve("prefix")
                + "' WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml= JAVA_HOME='C:\\jre' WINEPATH='C:\\my gyre\\bin;C:\\tools'"
                + " JAVA_OPTS=-XX:-PrintWarnings ";
        Shell.Result made = Shell.run(home, "mkdir -p '" + drive + "/tools'; " + wine + """
                wineboot -i >/dev/null 2>&1 &&
                  cp -R "$GYRE_ROOT"/src/dist/target/windows/*/jre jre && cp -RL "$GYRE_ROOT/target/gyre" 'my gyre' &&
                  cp -R "$GYRE_ROOT/src/dist/target/mavens/apache-maven-3.9.16" maven""");
        assertThat(made.status()).as(made.err()).isZero();
    }

    @AfterAll
    static void stopWindows() {
        if (wine != null) {
            Shell.run(home, wine + "wineserver -k; rm -r ../dosdevices");
        }
    }

    @Test
    void theLauncherPassesArgumentsAndTheStatusOn() throws IOException {
        assertThat(batch("echo 40| gyre --label \"My job\" --output json 2>log"))
                .containsPattern("\"label\":\"My job\",\"value\":40,");
        assertThat(batch("gyre --rows many 2>log")).contains("gyre: --rows: 'many' is not a whole number");
        assertThat(batch("set JAVA_HOME=C:\\nowhere\r\ngyre --version 2>log")).contains("cannot find java.exe");
    }

    @Test
    void pipeChangesNoByte() throws IOException {
        byte[] data = new byte[1_000_000];
        new Random(21).nextBytes(data);
        Files.write(drive.resolve("data"), data);

        assertThat(batch("gyre pipe -n data >copy 2>log")).endsWith("100\r\n");
        assertThat(drive.resolve("copy")).hasBinaryContent(data);
        assertThat(batch("gyre pipe -n data -o copy 2>log")).endsWith("100\r\n");
        assertThat(batch("gyre pipe -q copy -o copy 2>log")).contains("it is the output file too");
        assertThat(drive.resolve("copy")).hasBinaryContent(data);
    }

    @Test
    void runFindsABatchFileOnThePath() throws IOException {
        Files.writeString(drive.resolve("tools/tool.bat"), "@echo off\r\necho hello %1\r\necho 50%%\r\nexit /b 3\r\n");

        assertThat(batch("gyre run -- tool you >out 2>log")).contains("failed at 50%", "exit status 3");
        assertThat(drive.resolve("out")).content().isEqualTo("hello you\r\n50%\r\n");
        assertThat(batch("gyre run -- no-such-tool 2>log")).contains("'no-such-tool': command not found");
        assertThat(batch("gyre watch 4 2>log")).contains("watch needs Linux").hasLineCount(1);
    }

    @Test
    void theConsoleIsFoundWithItsSizeAndCodePage() {
        try (Tmux tmux = new Tmux(home, 90, 70)) {
            tmux.start("(" + wine + "wine cmd /c 'gyre doctor')");
            assertThat(tmux.awaitPrompt())
                    .contains("stderr: a terminal", "size: 90 x 70", "glyphs: half (the charset is IBM437")
                    .contains("braille\nThe code page IBM437 lacks these. Run 'chcp 65001' first.", "█62% █");

            tmux.restart("(" + wine + "wine cmd /c 'chcp 65001 & gyre doctor 2>errors')");
            assertThat(tmux.awaitPrompt())
                    .contains("stderr: not a terminal", "stdout: a terminal", "⡇62% ⣿")
                    .doesNotContain("chcp 65001' first");
        }
    }

    @Test
    void theMavenExtensionRuns() throws IOException {
        new Builds(drive).shop(Builds.VERSION);
        Files.writeString(drive.resolve(".mvn/maven.config"), "-Dmaven.repo.local=C:\\repository\n");

        // Wine cannot run mvn.cmd, so this is the command that it comes to.
        String log = batch(
                "jre\\bin\\java -XX:TieredStopAtLevel=1 -XX:-PrintWarnings -cp \"maven\\boot\\*\" -Dmaven.home=C:\\maven"
                        + " -Dclassworlds.conf=C:\\maven\\bin\\m2.conf -Dmaven.multiModuleProjectDirectory=C:\\"
                        + " org.codehaus.plexus.classworlds.launcher.Launcher -B -o package -Dgyre.output=plain"
                        + " \"-Dmaven.ext.class.path=C:\\my gyre\\ext\\gyre-maven-extension.jar\" >log 2>&1");

        assertThat(log).contains("BUILD SUCCESS").containsPattern("shop: done, 100%, 8 goals");
    }

    /** Runs lines of a batch file, and returns the file {@code log}. */
    private static String batch(String lines) throws IOException {
        Files.writeString(drive.resolve("test.bat"), "@echo off\r\n" + lines + "\r\n");
        // Wine may keep the last log open in a process of its own.
        Files.deleteIfExists(drive.resolve("log"));
        // Wine's cmd makes the log before it starts Gyre. Without one, Wine itself has failed.
        Shell.Result result = Shell.run(home, wine + "wine cmd /c test.bat");
        if (!Files.exists(drive.resolve("log"))) {
            result = Shell.run(home, wine + "wine cmd /c test.bat");
        }
        assertThat(drive.resolve("log")).as("Wine gave %s", result).exists();
        return Files.readString(drive.resolve("log"), ISO_8859_1);
    }
}
