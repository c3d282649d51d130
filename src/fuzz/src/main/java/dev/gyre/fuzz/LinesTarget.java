package dev.gyre.fuzz;

import dev.gyre.cli.input.LineReader;
import dev.gyre.cli.input.Scale;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;

/** A script's output: read as percents and as counts, and reported as JSON after each change. */
public final class LinesTarget {
    private LinesTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        // Without this end, the reader would wait to see whether the last line is a prompt.
        byte[] script = Arrays.copyOf(input, input.length + 1);
        script[input.length] = '\n';
        read(script, Task.UNKNOWN, false);
        if (!Arrays.equals(read(script, 1000, true), script)) {
            throw new AssertionError("a tee changed the bytes");
        }
    }

    private static byte[] read(byte[] script, long total, boolean tees) throws IOException {
        ByteArrayOutputStream passedOn = new ByteArrayOutputStream();
        try (Display display = Display.builder().stream(OutputStream.nullOutputStream())
                .environment(Map.of())
                .output(Output.JSON)
                .interval(Duration.ZERO)
                .autoRefresh(false)
                .build()) {
            TaskTree tree = new TaskTree(display.task("", total), new Scale(total, Unit.COUNT, null, false));
            new LineReader(new ByteArrayInputStream(script), passedOn, tree, tees, display).readAll();
            tree.finish();
        }
        return passedOn.toByteArray();
    }
}
