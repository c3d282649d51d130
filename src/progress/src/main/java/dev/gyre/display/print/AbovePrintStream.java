package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Passes each call on to another print stream, inside a {@link TextGate}. Characters are passed on as characters, so
 * that stream encodes them in its own charset. That is why every printing method is overridden.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // They lock what lock() returns.
public final class AbovePrintStream extends PrintStream {
    private final PrintStream original;
    private final TextGate gate;
    private final Charset charset;
    private final boolean captured;
    private volatile boolean unflushed;

    private AbovePrintStream(PrintStream original, TextGate gate, Charset charset, boolean captured) {
        super(original, false, charset);
        this.original = original;
        this.gate = gate;
        this.charset = charset;
        this.captured = captured;
    }

    /** Returns a stream that the program has asked for. It flushes every print, and closing leaves the original open. */
    public static PrintStream wrap(PrintStream original, TextGate gate) {
        return new AbovePrintStream(original, gate, charsetOf(original), false);
    }

    /** Returns a stream to stand in for one of the program's. It is buffered and closed just as the original is. */
    static PrintStream capture(PrintStream original, TextGate gate) {
        return original instanceof AbovePrintStream above && above.gate.equals(gate)
                ? original
                : new AbovePrintStream(original, gate, charsetOf(original), true);
    }

    @Override
    public void write(int value) {
        synchronized (lock()) {
            gate.enter(new byte[] {(byte) value}, 0, 1);
            try {
                original.write(value);
            } finally {
                leave();
            }
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        synchronized (lock()) {
            gate.enter(bytes, offset, length);
            try {
                original.write(bytes, offset, length);
            } finally {
                leave();
            }
        }
    }

    @Override
    public void print(@Nullable String text) {
        byte[] bytes = String.valueOf(text).getBytes(charset);
        synchronized (lock()) {
            gate.enter(bytes, 0, bytes.length);
            try {
                original.print(text);
            } finally {
                leave();
            }
        }
    }

    @Override
    public void print(boolean value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(int value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(long value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(float value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(double value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char[] value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(@Nullable Object value) {
        print(String.valueOf(value));
    }

    @Override
    public void println(@Nullable String text) {
        synchronized (lock()) {
            gate.enterLine(String.valueOf(text));
            try {
                original.println(text);
            } finally {
                leave();
            }
        }
    }

    @Override
    public void println() {
        println("");
    }

    @Override
    public void println(boolean value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(char value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(int value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(long value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(float value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(double value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(char[] value) {
        println(String.valueOf(value));
    }

    @Override
    public void println(@Nullable Object value) {
        println(String.valueOf(value));
    }

    @Override
    public PrintStream format(String format, @Nullable Object... arguments) {
        return format(Locale.getDefault(Locale.Category.FORMAT), format, arguments);
    }

    /** Prints the text in one piece, so that nothing comes between its parts. */
    @Override
    @SuppressWarnings("AnnotateFormatMethod")
    public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
        print(String.format(locale, format, arguments));
        return this;
    }

    @Override
    public void flush() {
        if (!unflushed) {
            original.flush();
            return;
        }
        synchronized (lock()) {
            gate.enter(new byte[0], 0, 0);
            try {
                original.flush();
                unflushed = false;
            } finally {
                gate.leave();
            }
        }
    }

    @Override
    public boolean checkError() {
        flush();
        return original.checkError();
    }

    @Override
    public void close() {
        flush();
        if (captured) {
            original.close();
        }
    }

    /**
     * Returns this stream, whose lock programs hold to keep several lines together. A thread that took the lock of
     * {@code System.out} just before it was captured does without, since it would take the two in the wrong order.
     */
    private Object lock() {
        return captured && Thread.holdsLock(original) ? original : this;
    }

    private void leave() {
        try {
            if (!captured) {
                original.flush();
            } else if (!unflushed) {
                unflushed = true;
            }
        } finally {
            gate.leave();
        }
    }

    /** From Java 18 on a print stream tells its charset, and writers that are made on this one take it over. */
    private static Charset charsetOf(PrintStream stream) {
        try {
            return (Charset) PrintStream.class.getMethod("charset").invoke(stream);
        } catch (ReflectiveOperationException java17) {
            return UTF_8;
        }
    }
}
