package dev.gyre.testing;

import dev.gyre.display.DisplayBuilder;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** A clock that moves only when it is told to. Give it to {@link DisplayBuilder#clock}. */
public final class VirtualClock implements LongSupplier {
    private final AtomicLong nanos = new AtomicLong();

    /** Makes a clock that stands at zero. */
    public VirtualClock() {}

    /** Moves the clock forward, without drawing anything. */
    public void advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("a clock cannot go back");
        }
        nanos.addAndGet(time.toNanos());
    }

    /** Returns the time in nanoseconds. */
    @Override
    public long getAsLong() {
        return nanos.get();
    }
}
