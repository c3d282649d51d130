package dev.gyre.display.print;

import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs calls under a lock for threads that must not wait for it themselves, because its holder may be waiting for them. A thread
 * that waits for a monitor can never stop waiting, so another thread takes the lock in its place.
 *
 * <p>The caller waits until its call has run, however long the terminal blocks. It goes on sooner only if the lock's holder
 * really is waiting for it. Its call then runs, in order, as soon as anybody holds the lock.
 */
final class Handover {
    private static final long CHECK_MILLIS = 5;
    private static final long KEEP_ALIVE_MILLIS = 200;
    private static final long NOBODY = -1;

    /** The threads that are waiting in any handover, by id. The JVM does not know whom they wait for. */
    private static final Map<Long, Handover> WAITERS = new ConcurrentHashMap<>();

    private final Consumer<Runnable> underLock;
    private final Queue<FutureTask<?>> calls = new ConcurrentLinkedQueue<>();
    private final ThreadPoolExecutor executor;
    private volatile @Nullable Thread helper;

    /** Takes what runs something under the lock. */
    Handover(Consumer<Runnable> underLock) {
        this.underLock = underLock;
        executor = new ThreadPoolExecutor(
                1, 1, KEEP_ALIVE_MILLIS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), this::newHelper);
        executor.allowCoreThreadTimeOut(true);
    }

    /** Returns true once the call has run, and throws what it threw. Returns false if it will run later. */
    boolean run(Runnable call) {
        boolean isBehindOthers = hasWaitingCalls();
        FutureTask<?> future = start(call);
        long self = Thread.currentThread().getId();
        WAITERS.put(self, this);
        try {
            return await(future, self, isBehindOthers ? 0 : CHECK_MILLIS);
        } finally {
            WAITERS.remove(self);
        }
    }

    /** Has a call run, and does not wait for it. */
    private FutureTask<?> start(Runnable call) {
        FutureTask<?> future = new FutureTask<>(call, true);
        calls.add(future);
        executor.execute(() -> underLock.accept(this::runWaitingCalls));
        return future;
    }

    boolean hasWaitingCalls() {
        return !calls.isEmpty();
    }

    /** Runs the calls that are waiting. Whoever holds the lock calls this before it does anything else. */
    void runWaitingCalls() {
        for (FutureTask<?> call = calls.poll(); call != null; call = calls.poll()) {
            call.run();
        }
    }

    private boolean await(FutureTask<?> future, long self, long firstCheckMillis) {
        boolean interrupted = false;
        try {
            for (long millis = firstCheckMillis; ; millis = CHECK_MILLIS) {
                try {
                    future.get(millis, TimeUnit.MILLISECONDS);
                    return true;
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException e) {
                    if (helperWaitsFor(self)) {
                        return false;
                    }
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Follows who waits for whom, from the helper on. If the JVM cannot tell, the answer is yes, which is the safe one. */
    private boolean helperWaitsFor(long self) {
        Thread first = helper;
        if (first == null || (first.getState() == Thread.State.RUNNABLE && first.getId() != self)) {
            return false;
        }
        try {
            Set<Long> seen = new HashSet<>();
            for (long id = first.getId(); id != NOBODY && seen.add(id); id = awaitedBy(id, self)) {
                if (id == self) {
                    return true;
                }
            }
            return false;
        } catch (ReflectiveOperationException | LinkageError | RuntimeException noManagement) {
            return true;
        }
    }

    private static long awaitedBy(long id, long ifUnknown) throws ReflectiveOperationException {
        Handover handover = WAITERS.get(id);
        if (handover != null) {
            Thread next = handover.helper;
            return next == null ? NOBODY : next.getId();
        }
        // There is no information about a virtual thread.
        ThreadInfo info = threads().getThreadInfo(id);
        return info == null ? ifUnknown : info.getLockOwnerId();
    }

    /** A direct call, or a constant name, would pull all of JMX into a native image, where it cannot tell who holds a lock. */
    private static ThreadMXBean threads() throws ReflectiveOperationException {
        Class<?> factory = Class.forName(ThreadMXBean.class.getPackageName() + ".ManagementFactory");
        return (ThreadMXBean) factory.getMethod("getThreadMXBean").invoke(null);
    }

    private Thread newHelper(Runnable work) {
        Thread thread = new Thread(null, work, "gyre-print", 0, false);
        thread.setDaemon(true);
        helper = thread;
        return thread;
    }
}
