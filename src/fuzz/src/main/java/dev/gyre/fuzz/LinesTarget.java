package dev.gyre.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;

/**
 * A program's output, piped in and under {@code gyre run}, in pieces with pauses between them. A tee must change no byte,
 * and neither may anything else if the output has no digit and none of {@code @ # = % *}.
 */
public final class LinesTarget {
    private static final long PAUSE_NANOS = 70_000_000;

    private LinesTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        read(input, Task.UNKNOWN, false, false);
        byte[] underRun = read(input, Task.UNKNOWN, true, false);
        boolean mayHaveProgress = new String(input, ISO_8859_1).matches("(?s).*[0-9@#=%*].*");
        if (!mayHaveProgress && !Arrays.equals(underRun, input)) {
            throw new AssertionError("output with no progress was changed");
        }
        if (!Arrays.equals(read(input, 1000, false, true), input)) {
            throw new AssertionError("a tee changed the bytes");
        }
    }

    private static byte[] read(byte[] output, long total, boolean isCommand, boolean tees) throws IOException {
        ByteArrayOutputStream passedOn = new ByteArrayOutputStream();
        try (Display display = Display.builder().stream(OutputStream.nullOutputStream())
                .environment(Map.of())
                .output(Output.JSON)
                .interval(Duration.ZERO)
                .autoRefresh(false)
                .build()) {
            TaskTree tree = new TaskTree(
                    display.task("", total),
                    new InputOptions(total, Unit.COUNT, null, false, InputOptions.Read.AUTO, isCommand));
            // With no display to refresh, floods of progress are passed over.
            OutputReader reader = new OutputReader(
                    tree,
                    new StreamDestination(passedOn, null),
                    tees,
                    total < 0 && output.length % 2 == 0 ? null : display);
            // The input's own bytes choose the pieces and the pauses, so that a failure can be repeated.
            long now = 0;
            for (int at = 0; at < output.length; ) {
                int choice = output[at] & 0xff;
                byte[] piece = Arrays.copyOfRange(output, at, Math.min(output.length, at + 1 + choice * 3));
                reader.write(piece, piece.length, now);
                now += choice % 4 * choice % 50 * PAUSE_NANOS;
                reader.idle(now);
                at += piece.length;
            }
            reader.close();
            tree.finish();
        }
        return passedOn.toByteArray();
    }
}
