package dev.gyre.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class StdinPumpTest {
    private final Display display = Display.builder().output(Output.OFF).build();
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final OutputReader reader = new OutputReader(
            new TaskTree(
                    display.task(""),
                    new InputOptions(Task.UNKNOWN, Unit.COUNT, null, false, InputOptions.Read.AUTO, false)),
            new StreamDestination(shown, null),
            false,
            null);

    @AfterEach
    void close() {
        display.close();
    }

    /** Such a line is held for more than a second while the input is open. */
    @Test
    void theEndOfTheInputIsSeenWhileALineWithNoEndIsHeld() throws IOException {
        List<String> shownAtTheEnd = new ArrayList<>();
        InputStream in = new ByteArrayInputStream("Loading 50% of it".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                if (available() == 0) {
                    shownAtTheEnd.add(shown.toString(UTF_8));
                }
                return super.read(buffer, offset, length);
            }
        };
        new StdinPump(in, reader).readAll();

        assertThat(shownAtTheEnd).containsExactly("");
        assertThat(shown.toString(UTF_8)).isEqualTo("Loading 50% of it");
    }

    @Test
    void linesThatWaitForAProofAreShownIfReadingFails() {
        InputStream in =
                new SequenceInputStream(new ByteArrayInputStream("1/9 a.jpg\n".getBytes(UTF_8)), new InputStream() {
                    @Override
                    public int read() throws IOException {
                        throw new IOException("Input/output error");
                    }
                });

        assertThatIOException()
                .isThrownBy(new StdinPump(in, reader)::readAll)
                .withMessage("cannot read stdin: Input/output error");
        assertThat(shown.toString(UTF_8)).isEqualTo("1/9 a.jpg\n");
    }
}
