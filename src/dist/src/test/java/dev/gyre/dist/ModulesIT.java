package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program of somebody else's, on a real terminal, in each of the ways that Java can run it. */
class ModulesIT extends BuildOnATerminal {
    private static final String LIB = "\"$GYRE_ROOT/target/gyre/lib\"";

    @Slow
    @ParameterizedTest
    @ValueSource(
            strings = {
                "java --enable-native-access=ALL-UNNAMED -cp app:" + LIB + "/* app.Main",
                "java -p app:" + LIB + " -m app/app.Main",
                "java -p app:" + LIB + " --add-modules org.jline.terminal -m app/app.Main",
                "jlink -p app:" + LIB + " --add-modules app --output image && image/bin/java -m app/app.Main"
            })
    void drawsLiveAndKnowsTheWindow(String command) throws IOException {
        builds.write("module-info.java", "module app { requires dev.gyre; }");
        builds.write("Main.java", """
            package app;

            public class Main {
                public static void main(String[] args) throws InterruptedException {
                    dev.gyre.task.Task task = dev.gyre.Gyre.task("日本".repeat(30), 10).startAt(4);
                    while (!new java.io.File("go").exists()) Thread.sleep(10);
                    task.label("Job").done();
                }
            }
            """);
        tmux.resize(50, 20);

        start("javac -J-XX:TieredStopAtLevel=1 -d app -p " + LIB + " *.java && " + command);
        awaitLive("  (日本){10}…\n.40%.*4/10\n.*");

        assertThat(finish()).matches("\\$ . ./run\n✔ Job  4 of 10 in .*\nstatus 0\n\\$\n");
    }

    @Test
    void innerPackagesAreHidden() throws IOException {
        builds.write("module-info.java", "module app { requires dev.gyre; }");
        builds.write(
                "Main.java",
                "package app; class Main { dev.gyre.task.state.TaskList a; dev.gyre.canvas.raster.Mask b; }");

        assertThat(run("javac -J-XX:TieredStopAtLevel=1 -d app -p " + LIB + " *.java"))
                .contains("dev.gyre.task.state is not visible", "dev.gyre.canvas.raster is not visible");
    }
}
