package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.display.screen.GateSource;
import dev.gyre.display.screen.TextGate;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Passes each call on to another print stream, inside a {@link TextGate}. Characters are passed on as characters, so
 * that stream encodes them in its own charset. That is why every printing method is overridden.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // StreamLocks does the locking.
public final class AbovePrintStream extends PrintStream {
    final PrintStream original;
    final GateSource gates;

    private final Object monitor;
    private final StreamLocks locks;
    private final Charset charset;
    private final boolean captured;
    private volatile boolean unflushed;

    private AbovePrintStream(
            PrintStream original, @Nullable Object monitor, GateSource gates, Charset charset, boolean captured) {
        super(original, false, charset);
        this.original = original;
        this.gates = gates;
        this.charset = charset;
        this.captured = captured;
        this.monitor = monitor != null ? monitor : this;
        locks = new StreamLocks(this, this.monitor);
    }

    /** Returns a stream that the program has asked for. It flushes every print, and closing leaves the original open. */
    public static PrintStream wrap(PrintStream original, TextGate gate) {
        return new AbovePrintStream(original, unwrap(original), gate, charsetOf(original), false);
    }

    /** Returns such a stream for a display's own. Its bytes go to {@code out}, and from there to {@code destination}. */
    public static PrintStream over(OutputStream out, OutputStream destination, TextGate gate, Charset charset) {
        Object monitor = destination instanceof PrintStream ? unwrap(destination) : null;
        return new AbovePrintStream(new PrintStream(out, false, charset), monitor, gate, charset, false);
    }

    /** Returns a stream to stand in for one of the program's. It is buffered and closed just as the original is. */
    static AbovePrintStream capture(PrintStream original, GateSource gates) {
        return new AbovePrintStream(original, unwrap(original), gates, charsetOf(original), true);
    }

    /** Returns the program's stream if this one stands in for it, and otherwise this one. */
    public static OutputStream unwrap(OutputStream stream) {
        return stream instanceof AbovePrintStream above && above.captured ? unwrap(above.original) : stream;
    }

    @Override
    public void write(int value) {
        send(gate -> gate.enter(new byte[] {(byte) value}, 0, 1), () -> original.write(value));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        // The caller may fill its array anew before a write that was handed over has run.
        boolean copies = locks.handsOver();
        byte[] text = copies ? Arrays.copyOfRange(bytes, offset, offset + length) : bytes;
        int start = copies ? 0 : offset;
        send(gate -> gate.enter(text, start, length), () -> original.write(text, start, length));
    }

    @Override
    public void print(@Nullable String text) {
        send(gate -> gate.enter(String.valueOf(text), false, charset), () -> original.print(text));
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
        send(gate -> gate.enter(String.valueOf(text), true, charset), () -> original.println(text));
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
        // Text that is still in the original's buffer needs room too.
        if (unflushed) {
            send(gate -> gate.enter(new byte[0], 0, 0), original::flush);
            unflushed = false;
        } else {
            locks.run(original::flush);
        }
    }

    @Override
    public boolean checkError() {
        flush();
        AtomicBoolean failed = new AtomicBoolean();
        locks.run(() -> failed.set(original.checkError()));
        return failed.get();
    }

    @Override
    public void close() {
        flush();
        if (captured) {
            locks.run(original::close);
        }
    }

    /** Enters the gate, writes and leaves. If the gate's own lock is the original's monitor, that has to be taken first. */
    private void send(Predicate<TextGate> enter, Runnable write) {
        TextGate gate = gates.currentGate();
        if (gate.isGuardedBy(monitor)) {
            locks.run(() -> pass(gate, enter, write));
        } else {
            pass(gate, enter, write);
        }
    }

    private void pass(TextGate gate, Predicate<TextGate> enter, Runnable write) {
        if (!enter.test(gate)) {
            return;
        }
        try {
            if (captured) {
                locks.run(write);
                if (!unflushed) {
                    unflushed = true;
                }
            } else {
                locks.run(() -> {
                    write.run();
                    original.flush();
                });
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
