package dev.gyre.display.print;

import dev.gyre.display.screen.Activity;
import dev.gyre.display.screen.PendingEnds;
import dev.gyre.display.screen.Screen;
import dev.gyre.display.screen.TextGate;
import dev.gyre.terminal.PipeEnd;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The gate of a stdout that is piped into a program which may show it, such as {@code tee}.
 *
 * <p>A single line lands on the empty row above the picture, so a repaint afterwards is enough and nothing blinks. A
 * second line would land on the picture. So a burst erases it first, if the reader is known to be passing text on.
 */
public final class PipeGate implements TextGate {
    private static final long BURST_NANOS = 50_000_000;

    /** The time that text is given to pass through the pipeline and reach the terminal. */
    private static final long TRANSIT_NANOS = 8_000_000;

    /** It may be later than that, so every frame repaints the whole picture for this long. */
    private static final long REPAINT_NANOS = 300_000_000;

    /** A line of up to this many bytes is assumed not to wrap. */
    private static final int SHORT_LINE = 60;

    private final Screen screen;
    private final PendingEnds ends;
    private final Activity activity;
    private final PipeEnd reader;
    private final Set<Thread> onScreen = ConcurrentHashMap.newKeySet();
    private volatile long printedAt = System.nanoTime() - REPAINT_NANOS;
    private volatile boolean shows;

    /** Takes the screen that the text may reach, and the program that would write it there. */
    public PipeGate(Screen screen, PendingEnds ends, Activity activity, PipeEnd reader) {
        this.screen = screen;
        this.ends = ends;
        this.activity = activity;
        this.reader = reader;
    }

    @Override
    public boolean enter(byte[] text, int offset, int length) {
        shows = reader.isWriting();
        boolean burst = length > SHORT_LINE || (length > 0 && System.nanoTime() - printedAt < BURST_NANOS);
        for (int at = offset; at < offset + length - 1 && !burst; at++) {
            burst = text[at] == '\n';
        }
        if (shows && ends.hasNext()) {
            awaitTransit();
        }
        if (shows && (burst || ends.hasNext()) && onScreen.add(Thread.currentThread())) {
            screen.enter(text, offset, 0);
        }
        return true;
    }

    @Override
    public void leave() {
        long now = System.nanoTime();
        printedAt = now;
        if (shows) {
            screen.keepClearUntil(now + TRANSIT_NANOS);
        }
        if (onScreen.remove(Thread.currentThread())) {
            screen.leave();
        } else if (screen.isHeld()) {
            activity.markPrinted();
        }
    }

    /** Sleeps until the text printed so far should have reached the terminal, so that what is written next comes after it. */
    public void awaitTransit() {
        long arrival = printedAt + TRANSIT_NANOS;
        while (arrival - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(arrival - System.nanoTime());
        }
    }

    /** Tells whether piped text may yet misplace the picture. */
    public boolean mayMovePicture() {
        return System.nanoTime() - printedAt < REPAINT_NANOS;
    }
}
