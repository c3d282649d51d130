package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.IOException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class JLineTest {
    @Test
    @Timeout(30)
    void drawsOnACallersTerminalBesideALineReader() throws IOException {
        Rig rig = new Rig(50, 10);
        try (LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "ansi", rig, UTF_8)) {
            terminal.setSize(new org.jline.terminal.Size(50, 10));
            terminal.echo(false);
            Terminal.SignalHandler handler = signal -> {};
            terminal.handle(Terminal.Signal.INT, handler);
            LineReader reader = LineReaderBuilder.builder().terminal(terminal).build();
            String modes = terminal.getAttributes().toString();
            Display display = rig.open(rig.builder().terminal(terminal));
            Task task = display.task("Install", 2).startAt(1);
            assertThat(rig.run(1).rows().get(2)).isEqualTo("⡇50% ⣿  1/2");

            Suspension suspension = display.suspend();
            try (suspension) {
                terminal.processInputBytes("yes\r".getBytes(UTF_8));
                assertThat(reader.readLine("Continue? ")).isEqualTo("yes");
            }
            assertThat(rig.run(0).rows().subList(0, 3)).containsExactly("Continue? yes", "", "⢠⠒⠉⠛⢶⡄  Install");
            task.done();

            assertThat(rig.screen()).isEqualTo("Continue? yes\n✔ Install  1 of 2 in 1.0 s\n");
            assertThat(terminal.getAttributes()).hasToString(modes);
            assertThat(terminal.handle(Terminal.Signal.INT, Terminal.SignalHandler.SIG_DFL))
                    .isSameAs(handler);
        }
    }
}
