package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import dev.gyre.task.TaskWork;
import dev.gyre.task.state.TaskState;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ends tasks by how futures, jobs and calls end. */
public final class Futures {
    private Futures() {}

    /**
     * Returns a future that completes like another, after an action. Cancelling it cancels the other. If it is completed first,
     * as by {@code orTimeout}, the action runs then. Either way the action runs once.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the future that is returned.
    public static <T> CompletableFuture<T> afterwards(
            CompletableFuture<T> future, Consumer<@Nullable Throwable> action) {
        AtomicBoolean hasRun = new AtomicBoolean();
        Consumer<@Nullable Throwable> once = failure -> {
            if (!hasRun.getAndSet(true)) {
                action.accept(failure);
            }
        };
        CompletableFuture<T> after = new CompletableFuture<>() {
            @Override
            public boolean cancel(boolean interrupt) {
                return future.cancel(interrupt);
            }

            @Override
            public boolean complete(T result) {
                once.accept(null);
                return super.complete(result);
            }

            @Override
            public boolean completeExceptionally(Throwable failure) {
                once.accept(failure);
                return super.completeExceptionally(failure);
            }
        };
        // The overrides come before anybody who waits. This is for the ways round them, such as completeAsync.
        after.whenComplete((result, failure) -> once.accept(failure));
        future.whenComplete((result, failure) -> {
            if (failure == null) {
                after.complete(result);
            } else {
                after.completeExceptionally(failure);
            }
        });
        return after;
    }

    /** Ends a task by how some work ended. Being cancelled or interrupted is not a failure. */
    public static void end(Task task, @Nullable Throwable failure) {
        Throwable cause = failure == null ? null : Reasons.unwrap(failure);
        if (cause == null) {
            ((TaskState) task).finish();
        } else if (isCancellation(cause)) {
            task.stop();
        } else {
            task.fail(Reasons.of(cause));
        }
    }

    /** Tells whether an exception says that work was cancelled or interrupted. */
    public static boolean isCancellation(Throwable failure) {
        Throwable cause = Reasons.unwrap(failure);
        return cause instanceof CancellationException
                || cause instanceof InterruptedException
                || cause instanceof ClosedByInterruptException;
    }

    /** Runs work with a task. The task is complete if the work returns, and fails if it throws. */
    public static <T extends @Nullable Object, E extends Exception> T call(Task task, TaskWork<T, E> work) throws E {
        try {
            T result = work.call(task.start());
            ((TaskState) task).finish();
            return result;
        } catch (Throwable failure) {
            end(task, failure);
            throw failure;
        }
    }

    /** Runs all jobs, steps a task for each, and ends it with the first failure if there is one. */
    public static <T> List<Future<T>> invokeAll(
            Task task, Collection<? extends Callable<T>> jobs, ExecutorService executor) throws InterruptedException {
        task.start();
        AtomicReference<Throwable> firstFailure = new AtomicReference<>();
        List<Callable<T>> counted = new ArrayList<>();
        for (Callable<T> job : jobs) {
            counted.add(() -> {
                try {
                    T result = job.call();
                    task.step();
                    return result;
                } catch (Exception | Error e) {
                    firstFailure.compareAndSet(null, e);
                    task.stepFailed();
                    throw e;
                }
            });
        }
        try {
            return executor.invokeAll(counted);
        } catch (InterruptedException | RuntimeException e) {
            firstFailure.set(e);
            throw e;
        } finally {
            end(task, firstFailure.get());
        }
    }
}
