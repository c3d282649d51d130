package dev.gyre.display.print;

import dev.gyre.display.screen.TextGate;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jline.reader.LineReader;
import org.jline.reader.impl.LineReaderImpl;

/**
 * A JLine reader that shares the terminal. While it reads, text has to go through its {@code printAbove}, which takes the typed
 * line away and draws it again. Its lock keeps that, and frames, apart from its own writes.
 *
 * <p>The reader holds that lock while it runs the program's completers and widgets, and they may want any lock. So a thread that
 * prints never waits for it, and gives its text to a {@link Handover} instead.
 */
public final class Prompt {
    private final LineReader reader;
    private final Charset charset;
    private final ReentrantLock lock;
    private final Handover handover = new Handover(this::awaitLockAndRun);

    /** Text with no line end, which has to wait for one or for the end of the reading. */
    private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

    private boolean lineIsOpen;

    /** Takes a caller's reader. */
    public Prompt(LineReader reader) {
        this.reader = reader;
        charset = reader.getTerminal().encoding();
        lock = lockOf(reader);
    }

    /** Runs a frame's writes under the reader's lock. Only a thread that holds no lock may call it. */
    public void awaitLockAndRun(Runnable writes) {
        lock.lock();
        runAndUnlock(writes);
    }

    /** Prints whole lines. They are asked for under the lock, so that those which are taken first are printed first. */
    public void printLines(Supplier<String> lines) {
        run(() -> {
            String text = lines.get();
            if (!text.isEmpty()) {
                reader.printAbove(lineIsOpen && !reader.isReading() ? "\n" + text : text);
                lineIsOpen = false;
            }
        });
    }

    /** Draws the typed line again, after a picture has come or gone where its last rows may have stood. */
    public void redraw() {
        run(() -> {
            if (reader.isReading()) {
                reader.callWidget(LineReader.REDRAW_LINE);
                reader.callWidget(LineReader.REDISPLAY);
                reader.getTerminal().flush();
            }
        });
    }

    /** Returns a stream to the reader's terminal that never writes into the typed line. */
    public OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                print(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                print(Arrays.copyOfRange(bytes, offset, offset + length));
            }
        };
    }

    /** Returns a gate that shows text itself while the reader reads, and is another gate otherwise. */
    public TextGate gate(TextGate otherwise, Supplier<String> endLines) {
        return new TextGate() {
            @Override
            public boolean enter(byte[] text, int offset, int length) {
                printLines(endLines);
                if (!isReading()) {
                    return otherwise.enter(text, offset, length);
                }
                print(Arrays.copyOfRange(text, offset, offset + length));
                return false;
            }

            @Override
            public boolean enter(String text, boolean endsLine, Charset streamCharset) {
                return TextGate.super.enter(text, endsLine, charset);
            }

            @Override
            public boolean enterLines(Supplier<String> lines) {
                return isReading() ? enter(lines.get(), false, charset) : enter(new byte[0], 0, 0);
            }

            @Override
            public void leave() {
                otherwise.leave();
            }
        };
    }

    /** If the lock's holder is waiting for this thread, it is in a completer or a widget, and so the reader is reading. */
    private boolean isReading() {
        AtomicBoolean isReading = new AtomicBoolean(true);
        run(() -> isReading.set(reader.isReading()));
        return isReading.get();
    }

    private void print(byte[] text) {
        run(() -> {
            int end = text.length;
            while (end > 0 && text[end - 1] != '\n') {
                end--;
            }
            if (end > 0) {
                unfinished.write(text, 0, end);
                String lines = unfinished.toString(charset);
                unfinished.reset();
                reader.printAbove(lines);
                lineIsOpen = false;
            }
            unfinished.write(text, end, text.length - end);
            printUnfinished();
        });
    }

    private void printUnfinished() {
        if (unfinished.size() > 0 && !reader.isReading()) {
            reader.getTerminal().writer().print(unfinished.toString(charset));
            reader.getTerminal().flush();
            unfinished.reset();
            lineIsOpen = true;
        }
    }

    private void run(Runnable work) {
        if (lock.tryLock()) {
            runAndUnlock(work);
        } else {
            handover.run(work);
        }
    }

    private void runAndUnlock(Runnable work) {
        try {
            handover.runWaitingCalls();
            printUnfinished();
            work.run();
        } finally {
            lock.unlock();
        }
    }

    /** JLine keeps the lock for subclasses. For a reader of another make, Gyre's writes are only kept apart from each other. */
    private static ReentrantLock lockOf(LineReader reader) {
        try {
            Field field = LineReaderImpl.class.getDeclaredField("lock");
            field.setAccessible(true);
            return (ReentrantLock) field.get(reader);
        } catch (ReflectiveOperationException | RuntimeException unknownReader) {
            return new ReentrantLock();
        }
    }
}
