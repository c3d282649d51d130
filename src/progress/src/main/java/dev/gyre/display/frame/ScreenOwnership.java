package dev.gyre.display.frame;

import dev.gyre.display.print.Capture;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Setup;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens the live area and captures the program's output while there are tasks to show, and undoes both afterwards. */
final class ScreenOwnership {
    private final Setup setup;
    private final OpenTasks tasks;
    private volatile @Nullable Capture capture;
    private boolean abandoned;

    ScreenOwnership(Setup setup, OpenTasks tasks) {
        this.setup = setup;
        this.tasks = tasks;
    }

    /** Takes the screen or leaves it, as the tasks need now, and tells whether it is held. Any thread may call it. */
    synchronized boolean update() {
        if (!abandoned && tasks.wantsScreen()) {
            Options options = setup.options;
            if (capture == null && Objects.requireNonNullElse(options.captures, options.target.isStandardError())) {
                capture = new Capture(setup.area, setup.stdoutGate());
            }
            setup.area.open();
            return true;
        }
        // The picture goes first, since text that is no longer captured would land on it.
        setup.area.close();
        // A suspension keeps the capture, so that no print is under way unseen when the picture comes back.
        if (capture != null && (abandoned || tasks.isEmpty())) {
            capture.undo();
            capture = null;
        }
        return false;
    }

    boolean isHeld() {
        return setup.area.isOpen() || capture != null;
    }

    synchronized void abandon() {
        abandoned = true;
        update();
    }
}
