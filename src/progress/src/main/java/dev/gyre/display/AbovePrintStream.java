package dev.gyre.display;

import dev.gyre.terminal.Charsets;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicInteger;

/** A print stream that prints above the live area. Its writers go on at once, unless they flush it. */
final class AbovePrintStream extends PrintStream {
    /** A logger flushes every line. Past this many in a burst, flushing no longer waits, so a flood costs few frames. */
    private static final int WAITS_IN_A_BURST = 20;

    private static final long BURST_NANOS = 200_000_000;

    private final Stage stage;
    private final Channel channel;
    private final Charset charset;
    private final AtomicInteger waits = new AtomicInteger();
    private volatile long burstStart = System.nanoTime();

    AbovePrintStream(Stage stage, Channel channel, Charset charset) {
        super(new AboveStream(stage, channel), false, charset);
        this.stage = stage;
        this.channel = channel;
        this.charset = charset;
    }

    /** Returns a stream to stand in for {@code System.out} or {@code System.err}. Text never queues twice. */
    static PrintStream replacing(PrintStream original, Stage stage, String name) {
        Charset charset = Charsets.ofSystemStream(name);
        if (original instanceof AbovePrintStream above && above.stage == stage) {
            // A line is printed in parts under the stream's lock, so two streams on one channel could tear each
            // other's.
            return above.charset.equals(charset) ? above : new AbovePrintStream(stage, above.channel, charset);
        }
        return new AbovePrintStream(stage, new Channel(original, stage.pulse), charset);
    }

    /** Waits until what was printed is on the screen. It takes no lock, which the display's thread might need. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public void flush() {
        // Maven flushes every line of its log, and the build must not wait for a frame each time.
        if (MavenLog.isInsideMaven()) {
            stage.hurryText();
            return;
        }
        if (System.nanoTime() - burstStart > BURST_NANOS) {
            burstStart = System.nanoTime();
            waits.set(0);
        }
        if (waits.incrementAndGet() <= WAITS_IN_A_BURST) {
            stage.flushText();
        }
    }
}
