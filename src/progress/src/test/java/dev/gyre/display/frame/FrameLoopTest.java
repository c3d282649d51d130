package dev.gyre.display.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.display.screen.Activity;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The loop's sleep, with a frame that asks to rest for an hour. */
@Timeout(30)
class FrameLoopTest implements FrameLoop.Frames {
    private static final double HOUR = 3600;

    private final Semaphore frames = new Semaphore(0);
    private final Semaphore mayFinish = new Semaphore(Integer.MAX_VALUE / 2);
    private final AtomicInteger finished = new AtomicInteger();
    private final Activity activity = new Activity();
    private final FrameLoop loop = new FrameLoop(this, activity, true);
    private volatile boolean over;
    private volatile boolean resized;
    private volatile double time;
    private volatile double ifChanged;

    @AfterEach
    void end() {
        over = true;
        mayFinish.release(100);
        loop.wake();
    }

    @Test
    void aRestLastsUntilSomethingChangesAndNoChangeIsLost() throws InterruptedException {
        loop.awaitFrame();
        frames.acquire();
        assertThat(frames.tryAcquire(50, TimeUnit.MILLISECONDS)).isFalse();

        for (int round = 0; round < 2000; round++) {
            activity.markChanged();
            frames.acquire();
        }
    }

    @Test
    void aResizeEndsARest() throws InterruptedException {
        loop.awaitFrame();
        frames.acquire();
        resized = true;

        assertThat(frames.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aRestIsMeasuredOnTheDisplaysClock() throws InterruptedException {
        loop.awaitFrame();
        frames.acquire();
        time = HOUR;

        assertThat(frames.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void framesGoOnWhileAnInjectedClockStandsStill() throws InterruptedException {
        ifChanged = 0.03;
        loop.awaitFrame();
        frames.acquire();
        activity.markChanged();

        assertThat(frames.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void anotherThreadsSubstituteDoesNotCountAsTheFrameThatARefreshWaitsFor() throws InterruptedException {
        mayFinish.drainPermits();
        CompletableFuture<Boolean> sawFrameOrGaveUp = CompletableFuture.supplyAsync(() -> {
            loop.awaitFrame();
            return finished.get() > 0 || loop.isStuck();
        });
        frames.acquire();
        loop.awaitEndLines();
        assertThat(finished).hasValue(0);
        Thread.sleep(50);
        mayFinish.release(100);

        assertThat(sawFrameOrGaveUp.join()).isTrue();
    }

    @Override
    public Schedule frame() {
        frames.release();
        mayFinish.acquireUninterruptibly();
        finished.incrementAndGet();
        return over ? Schedule.IDLE : Schedule.every(ifChanged).withTimeIfUnchanged(HOUR);
    }

    @Override
    public boolean writeWithoutFrame() {
        return true;
    }

    @Override
    public boolean isResized() {
        return resized;
    }

    @Override
    public double resizePoll() {
        return 0.01;
    }

    @Override
    public double seconds() {
        return time;
    }
}
