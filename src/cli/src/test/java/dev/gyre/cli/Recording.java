package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.screen.Destination;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Unit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A stream that is given to the reader piece by piece, on a clock that the test moves. */
final class Recording implements Destination {
    /** How the stream reaches Gyre. */
    enum Via {
        PIPE,
        RUN
    }

    /** Some bytes that were left out, one character for each. */
    record Hidden(Proof proof, String text) {}

    final List<Hidden> hidden = new ArrayList<>();

    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final ByteArrayOutputStream json = new ByteArrayOutputStream();
    private final Display display = Display.builder().stream(json)
            .charset(UTF_8)
            .environment(Map.of())
            .clock(() -> 0)
            .output(Output.JSON)
            .interval(Duration.ZERO)
            .autoRefresh(false)
            .build();
    private final TaskTree tree;
    private final OutputReader reader;
    private long now;
    private boolean cursorIsAway;

    Recording(Via via) {
        this(via, InputOptions.Read.AUTO, -1);
    }

    Recording(Via via, InputOptions.Read read, long total) {
        this(new InputOptions(total, Unit.COUNT, null, false, read, via == Via.RUN), true);
    }

    Recording(InputOptions options, boolean reportsEveryChange) {
        tree = new TaskTree(display.task("", options.total()), options);
        reader = new OutputReader(tree, this, false, reportsEveryChange ? display : null);
    }

    static Run of(Via via, String text) {
        return new Recording(via).write(text).end();
    }

    static byte[] file(String name) {
        try (var in = Recording.class.getResourceAsStream("/streams/" + name + ".raw")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Recording write(String text) {
        return write(text.getBytes(UTF_8), OutputReader.LARGEST_WRITE);
    }

    Recording write(byte[] bytes, int pieceLength) {
        try {
            for (int at = 0; at < bytes.length; at += pieceLength) {
                byte[] piece = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + pieceLength));
                reader.write(piece, piece.length, now);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lets time pass with no input. */
    Recording pause(long millis) {
        try {
            for (long end = now + millis * 1_000_000; now < end; ) {
                now += OutputReader.POLL_MILLIS * 1_000_000;
                reader.idle(now);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a reader of another stream of the same command. */
    OutputReader otherStream() {
        return new OutputReader(tree, this, false, display);
    }

    Run soFar() {
        return new Run(tree.hasFailed() ? 1 : 0, shown.toByteArray(), json.toString(UTF_8));
    }

    /** Ends as a command that has failed. */
    Run fail() throws IOException {
        end();
        reader.showLastHidden();
        return soFar();
    }

    boolean cursorIsAway() {
        return cursorIsAway;
    }

    Run end() {
        try (display) {
            reader.close();
            tree.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return soFar();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        shown.write(bytes, offset, length);
    }

    @Override
    public void hide(Proof proof, byte[] bytes, int offset, int length) {
        hidden.add(new Hidden(proof, new String(bytes, offset, length, ISO_8859_1)));
    }

    @Override
    public void flush(boolean away) {
        cursorIsAway = away;
    }
}
