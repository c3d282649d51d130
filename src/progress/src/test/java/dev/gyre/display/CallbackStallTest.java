package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The display's thread is stuck in a column that needs a lock, and the thread that holds the lock goes on. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CallbackStallTest {
    private final Rig rig = new Rig(60, 8);
    private final ReentrantLock lock = new ReentrantLock();
    private final Display display = rig.open(rig.builder().autoRefresh(true).columns(task -> {
        lock.lock();
        lock.unlock();
        return "column";
    }));

    @AfterEach
    void close() {
        display.close();
    }

    @Test
    void aLoggersLinesAreOutAtOnce() {
        whileTheColumnWaits(task -> {
            display.err().println("bad row");
            display.err().flush();

            assertThat(rig.screen()).isEqualTo("bad row\n");
        });
    }

    @Test
    void endLinesKeepTheirPlaceAmongPrintedLines() {
        whileTheColumnWaits(task -> {
            task.subtask("part").fail("why");
            display.println("between");
            task.done();

            assertThat(rig.screen()).matches("✘ Work/part .*why\nbetween\n✔ Work .*\n");
        });
    }

    @Test
    void aSuspensionClearsTheScreenAndTheLateFrameStaysOffIt() {
        whileTheColumnWaits(task -> {
            Suspension suspension = display.suspend();
            try (suspension) {
                assertThat(rig.screen()).isBlank();
                rig.writes.clear();
                lock.unlock();
                display.refresh();
                lock.lock();

                assertThat(rig.bytes()).doesNotContain("column");
            }
        });
    }

    /** The streams of loggers take locks of their own, and may print through the display. */
    @Test
    void aStreamThatWaitsForALockDoesNotHoldUpTheLocksOwner() throws InterruptedException {
        PrintStream bridge = display.above(new PrintStream(new OutputStream() {
            @Override
            public void write(int value) {
                lock.lock();
                lock.unlock();
                display.err().write(value);
            }
        }));
        Thread other = new Thread(() -> bridge.println("second"));
        whileTheColumnWaits(task -> {
            other.start();
            while (!lock.hasQueuedThread(other) && other.isAlive()) {
                LockSupport.parkNanos(1_000_000);
            }
            display.println("first");
        });
        other.join();

        assertThat(rig.history()).startsWith("first", "second");
    }

    private void whileTheColumnWaits(Consumer<Task> work) {
        Task task = display.task("Work", 1000);
        while (!rig.screen().contains("column")) {
            display.refresh();
        }
        lock.lock();
        try {
            while (!lock.hasQueuedThreads()) {
                LockSupport.parkNanos(1_000_000);
            }
            work.accept(task);
        } finally {
            lock.unlock();
        }
    }
}
