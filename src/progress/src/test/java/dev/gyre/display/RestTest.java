package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The loop's sleep, with a frame that asks to rest for an hour. */
class RestTest {
    private final Semaphore frames = new Semaphore(0);
    private final FrameLoop loop = new FrameLoop(this::frame, new AtomicLong(), true);
    private volatile boolean over;

    @AfterEach
    void end() {
        over = true;
        loop.wake();
    }

    @Test
    @Timeout(30)
    void aRestLastsUntilSomethingStirsAndNoStirIsLost() throws InterruptedException {
        loop.flush(false);
        frames.acquire();
        assertThat(frames.tryAcquire(50, TimeUnit.MILLISECONDS)).isFalse();

        for (int round = 0; round < 2000; round++) {
            loop.stir();
            frames.acquire();
        }
    }

    private long frame() {
        loop.allowRest(TimeUnit.HOURS.toNanos(1));
        frames.release();
        return over ? FrameLoop.IDLE : 0;
    }
}
