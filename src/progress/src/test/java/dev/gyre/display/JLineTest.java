package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.jline.reader.Candidate;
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

    @Test
    @Timeout(30)
    void besideAPromptJobsStandBelowAndLinesAboveAndTheTypedTextStaysWhole() throws Exception {
        Rig rig = new Rig(50, 8);
        PrintStream realOut = System.out;
        try (LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "xterm", rig, UTF_8)) {
            terminal.setSize(new org.jline.terminal.Size(50, 8));
            System.setOut(new PrintStream(rig, true));
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer((self, line, candidates) -> System.out.println("from the completer"))
                    .build();
            Display display = rig.open(rig.builder().reader(reader).captureSystemStreams(true));
            Task job = display.task("Backup", 2);
            rig.run(0);
            CompletableFuture<String> answer = CompletableFuture.supplyAsync(() -> reader.readLine("app> "));
            awaitScreen(rig, "app>");
            terminal.processInputBytes("hello\t\002\002".getBytes(UTF_8));
            while (!rig.cursor().equals(List.of(8, 1))) {
                Thread.sleep(1);
            }

            display.err().print("note ");
            display.println("from the job");
            job.subtask("a").fail("disk full");
            System.out.println("on stdout");

            assertThat(rig.run(0).screen()).isEqualTo("""
                    from the completer
                    note from the job
                    ✘ Backup/a  failed · disk full
                    on stdout
                    app> hello
                    ⢠⠒⠉⠉⠒⡄  Backup
                    ⡇ 0% ⢸  0/2 · 1 failed
                    ⠘⠤⣀⣀⠤⠃  0:00
                    """);
            job.remove();
            terminal.processInputBytes("X\r".getBytes(UTF_8));
            assertThat(answer.get()).isEqualTo("helXlo");
            assertThat(rig.screen()).endsWith("on stdout\napp> helXlo\n");
        } finally {
            System.setOut(realOut);
        }
    }

    @Test
    @Timeout(30)
    void aCompleterThatWantsAPrintersLockDoesNotDeadlockWithIt() throws Exception {
        Rig rig = new Rig(50, 8);
        Object lock = new Object();
        CountDownLatch completing = new CountDownLatch(1);
        try (LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "xterm", rig, UTF_8)) {
            terminal.setSize(new org.jline.terminal.Size(50, 8));
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer((self, line, candidates) -> {
                        completing.countDown();
                        synchronized (lock) {
                            candidates.add(new Candidate("word"));
                        }
                    })
                    .build();
            Display display = rig.builder().reader(reader).build();
            CompletableFuture<String> answer = CompletableFuture.supplyAsync(() -> reader.readLine("app> "));
            awaitScreen(rig, "app>");
            synchronized (lock) {
                terminal.processInputBytes("w\t".getBytes(UTF_8));
                completing.await();
                display.println("under the lock");
            }

            awaitScreen(rig, "under the lock\napp> word");
            terminal.processInputBytes("\r".getBytes(UTF_8));
            assertThat(answer.get()).isEqualTo("word ");
        }
    }

    private static void awaitScreen(Rig rig, String text) throws InterruptedException {
        while (!rig.screen().contains(text)) {
            Thread.sleep(1);
        }
    }
}
