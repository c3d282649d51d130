package dev.gyre.task;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ties tasks to futures. */
final class Futures {
    private Futures() {}

    /** Returns a future that completes like another, after an action. Cancelling it cancels the other. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the future that is returned.
    static <T> CompletableFuture<T> afterwards(CompletableFuture<T> future, Consumer<@Nullable Throwable> action) {
        CompletableFuture<T> after = new CompletableFuture<>() {
            @Override
            public boolean cancel(boolean interrupt) {
                return future.cancel(interrupt);
            }
        };
        future.whenComplete((result, failure) -> {
            action.accept(failure);
            if (failure == null) {
                after.complete(result);
            } else {
                after.completeExceptionally(failure);
            }
        });
        return after;
    }

    /** Ends a task by how some work ended. Being cancelled or interrupted is not a failure. */
    static void end(Task task, @Nullable Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause == null) {
            task.close();
        } else if (cause instanceof CancellationException || cause instanceof InterruptedException) {
            task.stop();
        } else {
            task.fail(
                    cause.getMessage() != null
                            ? cause.getMessage()
                            : cause.getClass().getSimpleName());
        }
    }

    static <T> List<Future<T>> invokeAll(Task task, Collection<? extends Callable<T>> jobs, ExecutorService executor)
            throws InterruptedException {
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
