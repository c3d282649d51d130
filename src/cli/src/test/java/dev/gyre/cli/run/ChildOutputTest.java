package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.display.Display;
import dev.gyre.task.Task;
import dev.gyre.testing.VirtualTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildOutputTest {
    private final VirtualTerminal terminal = new VirtualTerminal(40, 10);
    private final Display display = terminal.display();
    private final Task task = display.task("Job");
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        terminal.close();
    }

    @Test
    void outputThatCannotBeKeptForAFailureIsShownAtOnceAndOnlyOnce() throws IOException {
        ChildOutput output = new ChildOutput(ChildOutput.Show.FAILURE, 0, task, new Spool(folder.resolve("missing")));
        Destination stream = output.toward(new StreamDestination(shown, null));
        String flood = "line\n".repeat(60_000);

        write(stream, "first\n");
        assertThat(shown.size()).isZero();
        write(stream, flood);
        write(stream, "last\n");
        assertThat(shown.toString(UTF_8)).isEqualTo("first\n" + flood + "last\n");
        output.showHeld();
        assertThat(shown.toString(UTF_8)).isEqualTo("first\n" + flood + "last\n");
    }

    @Test
    void aFullScreenProgramIsShownEvenIfOutputIsHiddenAndThePictureStepsAside() throws IOException {
        Destination stream =
                new ChildOutput(ChildOutput.Show.NONE, 0, task).toward(new StreamDestination(shown, display));
        byte[] editor = "\033[?1049heditor".getBytes(UTF_8);

        write(stream, "hidden\n");
        stream.writeFullScreen(editor, 0, editor.length);
        stream.flush(true);
        assertThat(screen()).doesNotContain("Job");
        write(stream, "hidden again\n");
        assertThat(screen()).contains("Job");
        assertThat(shown.toByteArray()).isEqualTo(editor);
    }

    @Test
    void theTailHasTheLastLinesOfBothStreams() throws IOException {
        ChildOutput output = new ChildOutput(ChildOutput.Show.ALL, 2, task);
        Destination out = output.toward(new StreamDestination(shown, null));
        Destination err = output.toward(new StreamDestination(shown, null));

        write(out, "one\nth");
        write(err, "two\n");
        write(out, "ree\n");

        assertThat(screen()).containsSubsequence("two", "three").doesNotContain("one");
        assertThat(shown.toString(UTF_8)).isEqualTo("one\nthtwo\nree\n");
    }

    private String screen() {
        terminal.advance(Duration.ofSeconds(1));
        return terminal.screen();
    }

    private static void write(Destination stream, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        stream.write(bytes, 0, bytes.length);
        stream.flush(false);
    }
}
