package dev.gyre.dist;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Programs that write past Gyre, or treat their streams in ways that it must put up with. */
public final class Hosts {
    static final String COMMAND =
            "java --enable-native-access=ALL-UNNAMED -cp \"$GYRE_TEST_CLASSPATH\" dev.gyre.dist.Hosts ";

    private Hosts() {}

    public static void main(String[] args) throws Exception {
        if (args[0].equals("kept-writer")) {
            Gyre.captureStreams();
        }
        PrintWriter kept = new PrintWriter(System.out, true);
        Task task = Gyre.task("Job", 10).startAt(4);
        Gyre.display().refresh();
        switch (args[0]) {
            case "kept-writer" -> {
                kept.println("1\n2\n3\n4");
                task.done();
            }
            case "child" -> {
                new ProcessBuilder("sh", "child").inheritIO().start().waitFor();
                task.done();
            }
            case "closed-stdin" -> {
                System.in.close();
                Thread.sleep(1200);
                Gyre.display().refresh();
                Files.writeString(Path.of("closed"), "");
                while (!Files.exists(Path.of("go"))) {
                    Thread.sleep(10);
                }
            }
            case "many" -> {
                for (int i = 0; i < 1000; i++) {
                    Gyre.task("item " + i, 2);
                }
                Gyre.display().refresh();
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }
}
