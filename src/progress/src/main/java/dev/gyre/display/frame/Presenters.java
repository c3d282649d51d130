package dev.gyre.display.frame;

import dev.gyre.display.print.LineStream;
import dev.gyre.display.setup.ScreenClaim;
import dev.gyre.display.setup.Setup;
import org.jspecify.annotations.Nullable;

/** Chooses what shows a display's tasks, anew after each time that it has been idle. The lock of {@link OpenTasks} guards it. */
final class Presenters {
    private final OpenTasks tasks;

    /** Null while the display is idle. */
    private volatile @Nullable Presenter chosen;

    private @Nullable Presenter usual;
    private boolean holdsClaim;

    Presenters(OpenTasks tasks) {
        this.tasks = tasks;
    }

    /** While another copy of Gyre has the screen, the choice is plain lines, which that copy leads above its picture. */
    Presenter choose(Setup setup) {
        Presenter known = chosen;
        if (known != null) {
            return known;
        }
        if (usual == null) {
            usual = setup.live != null
                    ? new LivePresenter(setup, setup.live, tasks)
                    : setup.lines != null ? new LinePresenter(setup, setup.lines, tasks) : Presenter.SILENT;
        }
        boolean needsClaim = usual instanceof LivePresenter && setup.options.target.isStandardError();
        holdsClaim = needsClaim && ScreenClaim.take();
        known = needsClaim && !holdsClaim ? new LinePresenter(setup, new LineStream(System.err, null), tasks) : usual;
        chosen = known;
        return known;
    }

    /** Returns the choice, or a presenter that shows nothing if the display is idle. This needs no lock. */
    Presenter active() {
        Presenter known = chosen;
        return known != null ? known : Presenter.SILENT;
    }

    /** Forgets the choice, and lets other copies of Gyre have the screen. */
    void release() {
        if (holdsClaim) {
            ScreenClaim.release();
        }
        holdsClaim = false;
        chosen = null;
    }

    /** Shows nothing from now on. */
    void giveUp() {
        usual = Presenter.SILENT;
        release();
    }
}
