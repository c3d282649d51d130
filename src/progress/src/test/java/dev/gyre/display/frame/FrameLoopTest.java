package dev.gyre.display.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The loop's sleep, with a frame that asks to rest for an hour. */
class FrameLoopTest {
    private final Semaphore frames = new Semaphore(0);
    private final FrameLoop loop = new FrameLoop(this::frame, true);
    private volatile boolean over;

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

    private long frame() {
        loop.allowRest(TimeUnit.HOURS.toNanos(1));
        frames.release();
        return over ? FrameLoop.IDLE : 0;
    }
}
