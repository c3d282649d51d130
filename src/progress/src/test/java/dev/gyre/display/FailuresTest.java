package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gyre.figure.Status;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Work that goes wrong ends its task, and the line says what happened. */
class FailuresTest {
    private final VirtualTerminal terminal = new VirtualTerminal(100, 12);
    private final Display display = terminal.display();

    @Test
    void aCheckedExceptionPassesThroughALoopAndFailsItsTask() {
        IOException failure = new IOException("bad row");
        assertThatThrownBy(() -> display.forEach(List.of(1, 2, 3, 4), "Importing", row -> {
                    if (row == 3) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);

        assertThat(terminal.screen()).matches("✘ Importing  failed at 50% \\(2/4\\).* · bad row\n");
    }

    @Test
    void loopsAndCallsOnATaskMakeSubtasks() {
        display.run("Build", build -> {
            build.forEach(
                    new String[] {"a", "b"},
                    "Compiling",
                    file -> assertThat(terminal.screen()).contains("└ Compiling"));
            build.spin("Linking", linking -> {
                linking.message("app.jar");
                assertThat(terminal.screen()).contains("└ Linking", "app.jar");
            });
        });

        assertThat(terminal.screen()).startsWith("✔ Build  2 subtasks");
    }

    @Test
    void howeverTheReturnedFutureEndsTheTaskEnds() {
        CompletableFuture<String> never = new CompletableFuture<>();
        assertThatThrownBy(() -> display.track(never, "Timed")
                        .orTimeout(1, TimeUnit.MILLISECONDS)
                        .join())
                .hasCauseInstanceOf(TimeoutException.class);
        display.track(never, "Default")
                .completeOnTimeout("none", 1, TimeUnit.MILLISECONDS)
                .join();
        display.track(never, "Async")
                .completeAsync(() -> "other", Runnable::run)
                .join();

        assertThat(terminal.screen()).matches("✘ Timed .* · timed out\n✔ Default .*\n✔ Async .*\n");
        assertThat(never).isNotDone();
    }

    static Stream<Arguments> reasons() {
        return Stream.of(
                arguments(new NoSuchFileException("conf.yml"), "no such file: conf.yml"),
                arguments(new AccessDeniedException("/etc/shadow"), "permission denied: /etc/shadow"),
                arguments(new UncheckedIOException(new FileAlreadyExistsException("out")), "file already exists: out"),
                arguments(new UnknownHostException("example.invalid"), "unknown host: example.invalid"),
                arguments(new ConnectException().initCause(new ClosedChannelException()), "could not connect"),
                arguments(new ExecutionException(new RuntimeException(new IOException("refused"))), "refused"),
                arguments(new IllegalStateException("bad config", new IOException("refused")), "bad config"),
                arguments(new IllegalStateException(), "IllegalStateException"));
    }

    @ParameterizedTest
    @MethodSource("reasons")
    void aReasonSaysWhatHappened(Throwable failure, String reason) {
        Task task = display.task("Work");
        task.fail(failure);

        assertThat(task.snapshot().message()).isEqualTo(reason);
    }

    @Test
    void aNullReasonStillCompiles() {
        Task task = display.task("Work");
        task.fail(null);

        assertThat(task.snapshot().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aParentThatSumsBytesCountsItsSubtasksAndTheirFailures() {
        Task all = display.task("Downloading").unit(Unit.BYTES);
        all.subtask("a", 1024).done();
        all.subtask("b", 1024).fail("HTTP 404");
        all.subtask("c", 1024).done();
        assertThat(terminal.screen()).contains("2/3 · 2.0 KiB / 3.0 KiB · 1 failed");

        all.close();
        assertThat(terminal.screen()).endsWith(" · 1 of 3 subtasks failed\n");
    }

    @Test
    void futuresThatAllFailAreAFailureWithACauseAndSomeAreAWarning() {
        for (int passing = 0; passing < 2; passing++) {
            try (Task task = display.task("Futures", 3)) {
                for (int i = 0; i < 3; i++) {
                    task.wrap(
                            i < passing
                                    ? CompletableFuture.completedFuture(1)
                                    : CompletableFuture.failedFuture(new IOException("refused")));
                }
            }
        }

        assertThat(terminal.screen()).matches("✘ Futures .* · 3 failed · refused\n⚠ Futures .* · 2 failed · refused\n");
    }

    @Test
    void aUnitCalledSubtasksIsOnlyAWord() {
        terminal.display(DisplayBuilder::compact)
                .task("Work")
                .unit(Unit.of("subtasks"))
                .step(5);

        assertThat(terminal.screen()).contains("5 subtasks");
    }
}
