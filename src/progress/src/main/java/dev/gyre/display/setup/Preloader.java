package dev.gyre.display.setup;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.still.Still;
import dev.gyre.paint.ColorDepth;
import dev.gyre.terminal.LauncherSize;
import dev.gyre.terminal.OuterDisplay;
import dev.gyre.terminal.Tty;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads what the first frame needs on two threads, while the display's thread sets itself up. One loads JLine's native library,
 * which tells the window's size. The other draws a ring that nobody sees.
 */
public final class Preloader implements Runnable {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final Options options;
    private final boolean loadsJLine;

    private Preloader(Options options, boolean loadsJLine) {
        this.options = options;
        this.loadsJLine = loadsJLine;
    }

    /** Does this the first time that it is called for a display that shows its tasks on stderr at once. */
    public static void start(Options options) {
        if (options.target.isStandardError() && options.delay.isZero() && !STARTED.getAndSet(true)) {
            new Preloader(options, true).startThread();
        }
    }

    @Override
    public void run() {
        try {
            load();
        } catch (RuntimeException | LinkageError fault) {
            // The first frame meets the same fault, and reports it.
        }
    }

    private void load() {
        if (!loadsJLine) {
            Still.of(Figures.ring(), Moment.of(0).at(0), Renderer.of(Glyphs.BRAILLE, ColorDepth.ANSI_256), 3);
        } else if (isLikelyToAnimate() && !LauncherSize.isKnown()) {
            new Preloader(options, false).startThread();
            Tty.STANDARD_ERROR.size();
        }
    }

    private void startThread() {
        Thread thread = new Thread(null, this, "gyre-start", 0, false);
        thread.setDaemon(true);
        thread.start();
    }

    /** {@link Setup} decides this later. A display that is live after all loads everything itself. */
    private boolean isLikelyToAnimate() {
        return options.mayBeLive()
                && options.userSetting("output").isEmpty()
                && options.environment.get(OuterDisplay.VARIABLE).isEmpty()
                && !options.environment.wantsPlainLines()
                && Tty.STANDARD_ERROR.isTerminal();
    }
}
