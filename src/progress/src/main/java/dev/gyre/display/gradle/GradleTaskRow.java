package dev.gyre.display.gradle;

import dev.gyre.display.Ending;
import dev.gyre.display.Output;
import dev.gyre.display.setup.Options;
import dev.gyre.figure.Status;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Task;
import dev.gyre.task.state.AbandonedLoops;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Format;
import dev.gyre.view.text.Phrases;
import dev.gyre.view.text.PlainLine;
import dev.gyre.view.text.TextSettings;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Shows one top-level task in the row of the Gradle task that has started it, and then prints its plain end line. Gradle's
 * daemon has no terminal, so this takes the place of a display there.
 */
public final class GradleTaskRow implements TaskHost {
    private static final long FRAME_MILLIS = 100;

    private final Options options;
    private final GradleObject operation;
    private final StatusRow row;
    private final StatusText text;
    private final Format format;
    private final AbandonedLoops abandoned = new AbandonedLoops();
    private final CountDownLatch open = new CountDownLatch(1);

    private GradleTaskRow(Options options, GradleObject operation) {
        this.options = options;
        this.operation = operation;
        row = new StatusRow(operation.call("getId").value());
        text = StatusText.of(
                System.getenv(), Objects.toString(options.glyphs, ""), System.getProperty("native.encoding", ""));
        format = new Format(options.text, this);
    }

    /**
     * Starts a task, or returns null if plain lines suit better: when the program or the user has chosen an output, on a CI
     * server, on a thread or in a process that Gradle has given no row, or on a Gradle whose internals have changed.
     */
    public static @Nullable Task start(Options given, String label, long total) {
        Options options = given.copy();
        options.readUserSettings();
        if (options.output != Output.AUTO
                || !options.target.isStandardError()
                || options.environment.wantsPlainLines()
                || !options.environment.get("CI").isEmpty()) {
            return null;
        }
        GradleTaskRow host;
        try {
            GradleObject operation = new GradleObject(GradleObject.type("internal.operations.CurrentBuildOperationRef"))
                    .call("instance")
                    .call("get");
            if (operation.value() == null || !operation.call("isRunning").isTrue()) {
                return null;
            }
            host = new GradleTaskRow(options, operation);
        } catch (RuntimeException | LinkageError changed) {
            return null;
        }
        TaskState task = new TaskState(host, label, total);
        Thread frames = new Thread(() -> host.follow(task), "gyre-gradle-row");
        frames.setDaemon(true);
        frames.start();
        return task;
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public void ended(TaskState task, boolean removed) {
        if (!task.hasParent()) {
            open.countDown();
            closeRow();
        }
        TaskSnapshot last = task.snapshot();
        boolean isTrouble = last.status() == Status.FAILED || last.status() == Status.WARNED;
        boolean isQuiet = task.hasParent()
                || task.hints.clearsAtEnd
                || options.ending == Ending.CLEAR
                || task.age() * 1000 < options.delay.toMillis();
        if (!removed && (isTrouble || !isQuiet)) {
            // A subtask ends under its parent's lock, where a user's column must not run.
            System.err.println(PlainLine.of(
                    last, task.hasParent(), task.hasParent() ? new Format(TextSettings.DEFAULT, this) : format, ""));
        }
    }

    @Override
    public void changed() {}

    @Override
    public AbandonedLoops abandonedLoops() {
        return abandoned;
    }

    @Override
    public void fault(String source, Throwable fault) {
        System.err.println(SafeText.of("gyre: " + source + " failed: " + fault));
    }

    /** A task that is left open loses its row when Gradle's task has ended, since the daemon goes on to other builds. */
    private void follow(TaskState task) {
        try {
            while (!open.await(FRAME_MILLIS, TimeUnit.MILLISECONDS)) {
                abandoned.stopAll();
                String shown = task.age() * 1000 < options.delay.toMillis() ? "" : describe(task.snapshot());
                if (!operation.call("isRunning").isTrue()) {
                    break;
                }
                row.show(shown);
            }
        } catch (InterruptedException | RuntimeException stopped) {
            // The task goes on counting without its row.
        }
        closeRow();
    }

    private String describe(TaskSnapshot task) {
        List<String> custom = format.rows(task);
        if (!custom.isEmpty()) {
            return text.row(task.fraction(), String.join(" ", custom));
        }
        return text.row(
                task.fraction(),
                task.label(),
                Phrases.SCREEN.amount(task),
                Phrases.PLAIN.counts(task),
                Phrases.SCREEN.timeLeft(task),
                task.message());
    }

    private void closeRow() {
        try {
            row.close();
        } catch (RuntimeException consoleHasGone) {
            // There is no row left to take away.
        }
    }
}
