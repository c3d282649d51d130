package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** An interactive shell on a real pty, in a tmux server of its own. */
final class Tmux implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Long.getLong("gyre.patience", 40));

    private final Path folder;

    Tmux(Path folder, int columns, int rows) {
        Shell.need("tmux", "bash");
        this.folder = folder;
        tmux(
                "new-session",
                "-d",
                "-x",
                "" + columns,
                "-y",
                "" + rows,
                "env",
                "PS1=$ ",
                "HISTFILE=",
                "bash",
                "--norc",
                "--noprofile");
        tmux("set-option", "-g", "status", "off");
        resize(columns, rows);
        await("$");
    }

    /** Runs a script from a file, so that the screen shows just {@code $ . ./run}. */
    void start(String script) {
        try {
            Files.writeString(folder.resolve("run"), script + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        type(". ./run");
    }

    /** Runs a script on a clean screen, with a clean scrollback. */
    void restart(String script) {
        type("clear");
        await(text -> text.endsWith("$\n") && ask("#{cursor_y}").equals("0"));
        tmux("clear-history");
        start(script);
    }

    void type(String line) {
        tmux("send-keys", "-l", line);
        press("Enter");
    }

    void press(String key) {
        tmux("send-keys", key);
    }

    void resize(int columns, int rows) {
        tmux("resize-window", "-x", "" + columns, "-y", "" + rows);
    }

    /** The scrollback and the screen, without trailing spaces or empty rows at the end. */
    String text() {
        return tmux("capture-pane", "-p", "-S", "-").replaceAll("(?m) +$", "").stripTrailing() + "\n";
    }

    String ask(String format) {
        return tmux("display-message", "-p", format).strip();
    }

    String await(String part) {
        return await(text -> text.contains(part));
    }

    /** Waits until the shell has ended a command and prompts again. */
    String awaitPrompt() {
        return await(text -> text.endsWith("\n$\n"));
    }

    String await(Predicate<String> condition) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (String text = text(); ; text = text()) {
            if (condition.test(text)) {
                return text;
            }
            assertThat(deadline - System.nanoTime())
                    .as("time left while the screen shows:%n%s", text)
                    .isPositive();
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** Asserts that the cursor shows, wrapping is on, no colour is left set and the tty echoes lines. */
    void assertNormal() {
        assertThat(ask("#{cursor_flag} #{wrap_flag} #{alternate_on}")).isEqualTo("1 1 0");
        type("clear; stty -a | grep -ow -e -echo -e -icanon; echo nor''mal");
        assertThat(await(text -> text.endsWith("normal\n$\n"))).doesNotContain("\n-echo", "\n-icanon");
        assertThat(tmux("capture-pane", "-p", "-e")).doesNotContain("\033");
    }

    @Override
    public void close() {
        tmux("kill-server");
    }

    private String tmux(String... args) {
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-S", "tmux.sock"));
        command.addAll(List.of(args));
        Shell.Result result = Shell.run(folder, command);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }
}
