package dev.gyre.display.print;

import dev.gyre.terminal.PipeReader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The gate of a stdout that is piped into a program which may show it, such as {@code tee}.
 *
 * <p>A single line lands on the empty row above the picture, so a repaint afterwards is enough and nothing blinks. A
 * second line would land on the picture. So a burst erases it first, if the reader is known to be passing text on.
 */
public final class PipeGate implements TextGate {
    private static final long BURST_NANOS = 50_000_000;

    /** A line of up to this many bytes is assumed not to wrap. */
    private static final int SHORT_LINE = 60;

    private final LiveArea area;
    private final PipeReader reader;
    private volatile long printedAt = System.nanoTime() - BURST_NANOS;
    private final Set<Thread> inArea = ConcurrentHashMap.newKeySet();
    private volatile boolean shows;

    /** Takes the area that the text may land on. */
    public PipeGate(LiveArea area, PipeReader reader) {
        this.area = area;
        this.reader = reader;
    }

    @Override
    public void enter(byte[] text, int offset, int length) {
        shows = reader.isWriting();
        boolean burst = length > SHORT_LINE || (length > 0 && System.nanoTime() - printedAt < BURST_NANOS);
        for (int at = offset; at < offset + length - 1 && !burst; at++) {
            burst = text[at] == '\n';
        }
        printedAt = System.nanoTime();
        if (shows && (burst || area.waitingEndLines() > 0) && inArea.add(Thread.currentThread())) {
            area.enter(text, offset, 0);
        }
    }

    @Override
    public void leave() {
        area.expectPipedText(shows);
        if (inArea.remove(Thread.currentThread())) {
            area.leave();
        }
    }
}
