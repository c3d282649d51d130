package dev.gyre.display.frame;

import dev.gyre.cell.grid.Grid;
import dev.gyre.display.print.Capture;
import dev.gyre.display.print.PipeGate;
import dev.gyre.display.print.Prompt;
import dev.gyre.display.screen.Screen;
import dev.gyre.display.setup.LiveOutput;
import dev.gyre.display.setup.Options;
import dev.gyre.terminal.ScrollRegionGuard;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.frame.FrameWriter;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What has to happen round a presenter's use of the {@link Screen}, outside its lock: capturing the program's output, guarding a
 * pinned picture, waiting for piped text, and keeping out of a reader's way.
 */
final class ScreenAccess {
    private final LiveOutput live;
    private final Screen screen;
    private final OpenTasks tasks;
    private final @Nullable Prompt prompt;
    private final boolean wantsPin;

    /** Null unless the picture is pinned on this process's own terminal. */
    private final @Nullable ScrollRegionGuard guard;

    private final AtomicReference<@Nullable Capture> capture = new AtomicReference<>();

    /** The height of the last picture under a prompt. The reader's lock guards it. */
    private int rowsUnderPrompt;

    ScreenAccess(LiveOutput live, Options options, OpenTasks tasks) {
        this.live = live;
        this.tasks = tasks;
        screen = live.screen;
        prompt = live.prompt;
        wantsPin = options.pinned || prompt != null;
        guard = wantsPin && options.target.isOwnTerminal() ? new ScrollRegionGuard(FrameWriter.UNPIN) : null;
    }

    boolean wantsPin() {
        return wantsPin;
    }

    boolean isHeld() {
        return screen.isHeld() || capture.get() != null;
    }

    /** Tells whether piped text may yet misplace the picture. */
    boolean expectsPipedText() {
        PipeGate pipe = live.pipe();
        return pipe != null && pipe.mayMovePicture();
    }

    /** Returns the rows that a picture may have at the new size. */
    int resize(Size assumed, Size reported) {
        if (prompt == null) {
            return screen.resize(assumed, reported, wantsPin);
        }
        return underPrompt(prompt, -1, () -> screen.resize(assumed, reported, true));
    }

    /** Only frames call this. */
    Screen.Result draw(Grid picture, boolean repaints, String signal) {
        Capture started = startCapture();
        if (started != null) {
            started.addLoggers();
        }
        // Where nothing can guard the region, the picture stays inline, unless a prompt leaves it no other place.
        boolean isGuarded = guard == null || picture.rows() == 0 || guard.start();
        boolean pins = wantsPin && (isGuarded || prompt != null);
        awaitPipedText();
        Screen.Result result = prompt == null
                ? screen.draw(picture, repaints, pins, signal)
                : underPrompt(prompt, picture.rows(), () -> screen.draw(picture, repaints, true, signal));
        if (guard != null && result.outcome() == Screen.Outcome.IN_BACKGROUND) {
            guard.stop();
        }
        return result;
    }

    /** Draws a picture before the loggers are captured, which would first have to be loaded if the program has not used them. */
    void drawFirst(Grid picture) {
        Capture started = startCapture();
        screen.draw(picture, true, false, "");
        if (started != null) {
            started.addLoggers();
        }
    }

    /** Shows a frame of a figure that is ending, where the picture stands. Returns false if there is no such place. */
    boolean drawEnding(Grid frame) {
        return !wantsPin && screen.drawWhileHeld(frame);
    }

    /** Writes the end lines, and leaves the screen if no task wants it. Returns false if end lines had to wait. */
    boolean release(String signal) {
        awaitPipedText();
        // The picture goes first, since text that is no longer captured would land on it.
        boolean wroteEnds =
                prompt == null ? screen.release(signal) : underPrompt(prompt, 0, () -> screen.release(signal));
        if (guard != null && !screen.isHeld()) {
            guard.stop();
        }
        // A suspension keeps the capture, so that no print is under way unseen when the picture comes back.
        Capture ended = wroteEnds && !tasks.wantsCapture() ? capture.getAndSet(null) : null;
        if (ended != null) {
            ended.undo();
        }
        return wroteEnds;
    }

    /** Returns the capture if it has just begun. */
    private @Nullable Capture startCapture() {
        Capture started = capture.get() == null ? live.capture() : null;
        if (started != null) {
            capture.set(started);
        }
        return started;
    }

    private void awaitPipedText() {
        PipeGate pipe = live.pipe();
        if (pipe != null) {
            pipe.awaitTransit();
        }
    }

    private <T> T underPrompt(Prompt reader, int rows, Supplier<T> write) {
        AtomicReference<T> result = new AtomicReference<>();
        reader.awaitLockAndRun(() -> {
            result.set(write.get());
            reader.printLines(live::takeEndLines);
            if (rows != rowsUnderPrompt && (rows > 0 || rowsUnderPrompt > 0)) {
                reader.redraw();
            }
            rowsUnderPrompt = rows;
        });
        return Objects.requireNonNull(result.get());
    }
}
