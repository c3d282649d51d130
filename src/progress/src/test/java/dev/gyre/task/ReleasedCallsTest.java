package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Calls that compile against the first release, and that a new overload could make ambiguous or give another meaning. */
class ReleasedCallsTest {
    private final Host host = new Host();

    @Test
    void aLambdaOrAMethodReferenceIsAnIterable() {
        List<String> list = List.of("a", "b");
        Task task = host.task("Count");

        // This name has methods with and without an argument, so it would also fit a publisher.
        Iterable<String> tracked = host.<String>track(list::listIterator, "Loop");
        Iterable<String> wrapped = task.<String>wrap(list::listIterator);

        assertThat(tracked).containsExactly("a", "b");
        assertThat(wrapped).containsExactly("a", "b");
        assertThat(host.track(Stream.of("a")::iterator, "Loop").iterator().next())
                .isEqualTo("a");
        assertThat(host.track(() -> list.iterator(), "Loop").iterator().next()).isEqualTo("a");
    }

    @Test
    void aPathIsALoopOverItsParts() {
        Tracked<Path> parts = host.track(Path.of("a", "b"), "Loop");

        assertThat(parts.iterator().next()).isEqualTo(Path.of("a"));
    }

    @Test
    void callsTakeLambdasAndMethodReferences() throws IOException {
        assertThat(host.spin("Value", ReleasedCallsTest::load)).isEqualTo("loaded");
        assertThat(host.spin("Value", () -> load())).isEqualTo("loaded");
        assertThat(host.spin("Value", Host::new)).isNotNull();
        host.spin("Nothing", ReleasedCallsTest::save);
        host.spin("Nothing", () -> {});
        host.run("Steps", 1, Task::step);
        BiFunction<String, Long, Task> subtasks = host.call("Parent", 1, task -> task::subtask);
        Tracker parts = host.task("Parent")::subtask;

        assertThat(subtasks.apply("late", 1L).snapshot().label()).isEqualTo("late");
        assertThat(parts.task("part").snapshot().path()).isEqualTo("Parent/part");
    }

    @Test
    void aReasonMayBeNullOrComeThroughAMethodReference() {
        host.task("Null").fail(null);
        Optional.of("why").ifPresent(host.task("Optional")::fail);
        CompletableFuture.completedFuture("why").thenAccept(host.task("Future")::fail);

        assertThat(host.started).hasSize(3).allMatch(task -> task.snapshot().status() == Status.FAILED);
    }

    private static String load() throws IOException {
        return "loaded";
    }

    private static void save() throws IOException {}
}
