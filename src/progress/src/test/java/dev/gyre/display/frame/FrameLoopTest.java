package dev.gyre.display.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The loop's sleep, with a frame that asks to rest for an hour. */
class FrameLoopTest implements FrameLoop.Frames {
    private final Semaphore frames = new Semaphore(0);
    private final FrameLoop loop = new FrameLoop(this, true);
    private volatile boolean over;
    private volatile boolean resized;
    private volatile long untilNextFrame;

    @AfterEach
    void end() {
        over = true;
        loop.wake();
    }

    @Test
    @Timeout(30)
    void aRestLastsUntilSomethingChangesAndNoChangeIsLost() throws InterruptedException {
        loop.awaitFrame(null);
        frames.acquire();
        assertThat(frames.tryAcquire(50, TimeUnit.MILLISECONDS)).isFalse();

        for (int round = 0; round < 2000; round++) {
            loop.markChanged();
            frames.acquire();
        }
    }

    @Test
    @Timeout(30)
    void aResizeEndsARest() throws InterruptedException {
        loop.awaitFrame(null);
        frames.acquire();

        resized = true;

        assertThat(frames.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    @Timeout(30)
    void textThatNeverPausesGetsAFrameOnlyOnceItIsAFlood() throws InterruptedException {
        untilNextFrame = TimeUnit.HOURS.toNanos(1);
        loop.awaitFrame(null);
        frames.acquire();

        loop.accept(System.nanoTime() + untilNextFrame);
        assertThat(frames.tryAcquire(300, TimeUnit.MILLISECONDS)).isFalse();

        for (int print = 0; print < 1000; print++) {
            loop.accept(System.nanoTime() + untilNextFrame);
        }
        assertThat(frames.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
    }

    @Override
    public boolean isResized() {
        return resized;
    }

    @Override
    public long frame() {
        loop.allowRest(TimeUnit.HOURS.toNanos(1));
        frames.release();
        return over ? FrameLoop.IDLE : untilNextFrame;
    }
}
