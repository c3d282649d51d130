package dev.gyre.display.screen;

import dev.gyre.cell.grid.Grid;
import dev.gyre.terminal.SharedTerminal;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.frame.FrameWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * The only owner of a live display's terminal. It erases the picture, writes end lines and draws the picture again.
 *
 * <p>Why it cannot deadlock: it has one lock, and a thread that holds it waits for nothing that a program can hold. Under the
 * lock it only composes Gyre's own bytes, takes the {@link PendingEnds}, whose lock calls nothing, and writes to the terminal.
 * Pictures are laid out before the lock is taken, so users' columns and figures never run under it. A print takes it for a moment
 * to say that text is coming, writes to the program's stream after it has let go, and takes it again to say that it is done.
 * Nobody waits for that to happen: a frame that finds a print under way is dropped, and the print asks for another as it
 * leaves. So whichever of its own locks a thread holds when it comes here, the holder of this one does not need them, and
 * will let go as soon as the terminal has taken its bytes.
 *
 * <p>A stream that a caller has given as the terminal is written under the lock. If it is a {@code PrintStream}, which programs
 * lock themselves, its monitor serves as the lock, so that there are not two. Any other lock that its writes need must not
 * be held while printing.
 */
public final class Screen implements TextGate {
    /** A print of more characters than this may reach the terminal in several writes. */
    private static final int LONG_PRINT = 2048;

    private static final long YIELD_NANOS = 100_000;

    /** What became of a picture. */
    public enum Outcome {
        /** Text is on its way to the screen, no task wants the screen, or the stream has failed. */
        DROPPED,
        /** The job is in the background, where nothing is drawn. */
        IN_BACKGROUND,
        /** It is on the screen, and looks as the one before did. */
        SAME,
        /** It is on the screen. */
        CHANGED
    }

    /**
     * The state after a frame.
     *
     * @param wroteEnds false if end lines had to wait for text that is on its way
     * @param hasNeighbours whether other displays may move or erase the picture
     * @param room the most rows that the next picture may have
     */
    public record Result(Outcome outcome, boolean wroteEnds, boolean hasNeighbours, int room) {}

    private final Object lock;
    private final OutputStream out;
    private final LiveArea area;
    private final FrameWriter writer;
    private final EndLines endLines;

    private final Activity activity;

    /** The threads between {@link #enter} and {@link #leave}. One whose stream leads into another is here twice. */
    private final List<Thread> printing = new ArrayList<>();

    /** Those of them whose text an end line could split. */
    private final List<Thread> printingLongText = new ArrayList<>();

    /** The {@link System#nanoTime} until which text is on its way through a pipe. */
    private volatile long pipeDrainedAt = System.nanoTime();

    private volatile boolean frameWaitsForLock;
    private volatile boolean isHeld;
    private String signal = "";

    /** The terminal's stream, the monitor that guards it, the charset of frames, and whether they are synchronized. */
    public record Device(
            OutputStream out, Object lock, Charset charset, boolean synchronizes, SharedTerminal sharing) {}

    /** The activity tells whether a task wants the screen, and hears of prints. */
    public Screen(Device device, EndLines endLines, Activity activity) {
        lock = device.lock();
        out = device.out();
        writer = new FrameWriter(out, device.charset());
        if (!device.synchronizes()) {
            writer.omitSynchronization();
        }
        area = new LiveArea(writer, device.sharing());
        this.endLines = endLines;

        this.activity = activity;
    }

    @Override
    public boolean enter(byte[] text, int offset, int length) {
        Thread thread = Thread.currentThread();
        synchronized (lock) {
            boolean isNested = printing.contains(thread);
            printing.add(thread);
            if (!isNested) {
                if (area.needsRoomForText() || endLines.hasNext()) {
                    area.lockTerminal(!endLines.hasNext());
                    writeEndLines();
                    area.makeRoom(text, offset, length);
                    writer.flush();
                }
                writer.notePrinted(text, offset, length);
                if (length > LONG_PRINT) {
                    printingLongText.add(thread);
                }
            }
        }
        return true;
    }

    /** In a flood of lines the picture is gone already, so short plain ones need not be encoded and measured. */
    @Override
    public boolean enter(String text, boolean endsLine, Charset charset) {
        if (endsLine && text.length() <= LONG_PRINT && text.indexOf('\033') < 0) {
            synchronized (lock) {
                if (!area.needsRoomForText() && !endLines.hasNext()) {
                    writer.forgetPrinted();
                    return printing.add(Thread.currentThread());
                }
            }
        }
        return TextGate.super.enter(text, endsLine, charset);
    }

    @Override
    public boolean enterLines(Supplier<String> lines) {
        enter(new byte[0], 0, 0);
        synchronized (lock) {
            writer.forgetPrinted();
        }
        return true;
    }

    @Override
    public void leave() {
        Thread thread = Thread.currentThread();
        synchronized (lock) {
            printing.remove(thread);
            if (!printingLongText.isEmpty() && !printing.contains(thread)) {
                printingLongText.remove(thread);
            }
            if (printing.isEmpty() && (!isHeld || !area.mustKeepTerminalLocked())) {
                area.unlockTerminal();
            }
        }
        // A pinned picture does not need it, but its frame may have been dropped for this print.
        if (isHeld) {
            activity.markPrinted();
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isGuardedBy(Object monitor) {
        return lock == monitor;
    }

    /** Writes text to the terminal's own stream. The caller has entered. */
    public void write(byte[] text, int offset, int length) throws IOException {
        // A monitor is not fair, and a flood on a slow terminal would hold this one nearly all the time.
        if (frameWaitsForLock) {
            LockSupport.parkNanos(YIELD_NANOS);
        }
        synchronized (lock) {
            out.write(text, offset, length);
            out.flush();
        }
    }

    /** Draws nothing, and writes no end line, before a {@link System#nanoTime} by which piped text should have come. */
    public void keepClearUntil(long time) {
        pipeDrainedAt = time;
    }

    /** Tells whether a picture has been drawn, or a place taken for one, since the last {@link #release}. */
    public boolean isHeld() {
        return isHeld;
    }

    /** Takes the window's new size, as it is assumed to be and as it was reported. Returns the rows that a picture may have. */
    public int resize(Size assumed, Size reported, boolean pins) {
        synchronized (lock) {
            // A picture that was drawn on a guess is still in place, and is simply painted over.
            if (isHeld && area.hasSize() && !area.hadOnlyAGuess(reported)) {
                area.lockTerminal(false);
                writer.erase();
                flushAndUnlock();
            }
            area.setSize(assumed, reported);
            return area.room(pins);
        }
    }

    /**
     * Writes the end lines and a picture, which may have no rows, in one write.
     *
     * @param repaints whether to write every cell, and not only those that differ
     * @param newSignal a sequence that draws nothing, to go with the picture in place of one that is not yet sent; or nothing
     */
    public Result draw(Grid picture, boolean repaints, boolean pins, String newSignal) {
        frameWaitsForLock = true;
        synchronized (lock) {
            frameWaitsForLock = false;
            signal = newSignal.isEmpty() ? signal : newSignal;
            boolean mayDraw = activity.wantsScreen() && printing.isEmpty() && !isPipedTextComing();
            isHeld |= activity.wantsScreen();
            boolean isInForeground = area.lockTerminal(false);
            boolean wroteEnds = writeEndLines();
            Outcome outcome = isInForeground ? Outcome.DROPPED : Outcome.IN_BACKGROUND;
            // Without a size there is no picture yet, and printed text must not be measured.
            if (isInForeground && mayDraw && (!area.hasSize() || writer.canDraw())) {
                outcome = area.place(picture, repaints, pins);
                writeSignal();
            }
            flushAndUnlock();
            return new Result(outcome, wroteEnds, area.sawNeighbours(), area.room(pins));
        }
    }

    /** Shows a picture even if no task wants the screen any more. Returns false if it has been released. */
    public boolean drawWhileHeld(Grid picture) {
        synchronized (lock) {
            if (isHeld && printing.isEmpty() && !isPipedTextComing()) {
                if (area.lockTerminal(false) && writer.canDraw()) {
                    area.place(picture, false, false);
                }
                flushAndUnlock();
            }
            return isHeld;
        }
    }

    /**
     * Writes the end lines. If no task wants the screen, it also erases the picture and leaves the screen to others.
     *
     * @param newSignal as for {@link #draw}
     * @return false if end lines had to wait for text that is on its way
     */
    public boolean release(String newSignal) {
        frameWaitsForLock = true;
        synchronized (lock) {
            frameWaitsForLock = false;
            signal = newSignal.isEmpty() ? signal : newSignal;
            boolean leaves = isHeld && !activity.wantsScreen();
            if (!leaves && !endLines.hasNext() && signal.isEmpty()) {
                return true;
            }
            area.lockTerminal(false);
            if (leaves && writer.isPinned()) {
                writer.withdraw();
            }
            boolean wroteEnds = writeEndLines();
            if (!signal.isEmpty() && area.mayWrite()) {
                writeSignal();
            }
            if (leaves) {
                area.leave();
                writer.forgetPrinted();
            }
            flushAndUnlock();
            isHeld &= !leaves;
            return wroteEnds;
        }
    }

    /** An end line is whole in one write, so it need not wait for a print that is too. */
    private boolean writeEndLines() {
        if (!endLines.hasNext()) {
            return true;
        }
        if (!area.hasSize() || !printingLongText.isEmpty() || isPipedTextComing()) {
            return false;
        }
        area.print(endLines.take(area.columns()));
        return true;
    }

    private void writeSignal() {
        if (!signal.isEmpty()) {
            writer.signal(signal);
            signal = "";
        }
    }

    /** A print keeps the write lock until it leaves, so that no other process draws into its text. */
    private void flushAndUnlock() {
        // The terminal's stream may lead through a captured one, which must not make room for a frame.
        printing.add(Thread.currentThread());
        writer.flush();
        printing.remove(printing.size() - 1);
        if (printing.isEmpty()) {
            area.unlockTerminal();
        }
    }

    private boolean isPipedTextComing() {
        return pipeDrainedAt - System.nanoTime() > 0;
    }
}
