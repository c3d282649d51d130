package dev.gyre.http;

import dev.gyre.task.Task;
import dev.gyre.task.wrap.CountingSubscriber;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.ResponseInfo;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * Follows one response to its end. That takes two things, in either order: the last byte, and the subscriber's result. A file is
 * the result after its last byte, and a stream before its first.
 */
final class Download implements CountingSubscriber.Listener {
    private final Task task;
    private final boolean endsTask;
    private final Transfer transfer;

    private volatile boolean isReceived;
    private volatile boolean isCancelled;
    private volatile boolean isResultWatched;
    private volatile boolean hasResult;

    /** A subscriber that cannot store the body cancels first and fails next, so a cancellation within a signal must wait. */
    private volatile boolean isInSignal;

    private Download(Task task, boolean endsTask, ResponseInfo response) {
        this.task = task;
        this.endsTask = endsTask;
        transfer = Transfer.ofResponse(task, response);
        // Programs seldom read or close the stream of an error page.
        if (endsTask && Transfer.refusal(response.statusCode()) != null) {
            task.close();
        }
    }

    /** Returns the handler's subscriber, counted in a task. */
    static <T extends @Nullable Object> BodySubscriber<T> subscriber(
            Task task, boolean endsTask, BodyHandler<T> handler, ResponseInfo response) {
        Download download = new Download(task, endsTask, response);
        try {
            return download.new Subscriber<>(handler.apply(response));
        } catch (RuntimeException | Error e) {
            download.failed(e);
            throw e;
        }
    }

    @Override
    public void count(long amount) {
        transfer.count(amount);
    }

    @Override
    public void completed() {
        transfer.completed();
        isReceived = true;
        endIfOver();
    }

    @Override
    public void failed(Throwable failure) {
        transfer.failed(failure);
        if (!endsTask) {
            return;
        }
        if (!Transfer.isCancellation(failure)) {
            task.close();
        } else if (!isCancelled) {
            // Otherwise this is only the echo of the subscriber's own cancellation.
            task.stop();
        }
    }

    @Override
    public void cancelled() {
        isCancelled = true;
        endIfOver();
    }

    private void endIfOver() {
        if (endsTask && ((isReceived && hasResult) || (isCancelled && isResultWatched && !isInSignal))) {
            task.close();
        }
    }

    private static long size(List<ByteBuffer> buffers) {
        long size = 0;
        for (ByteBuffer buffer : buffers) {
            size += buffer.remaining();
        }
        return size;
    }

    private final class Subscriber<T extends @Nullable Object> extends CountingSubscriber<List<ByteBuffer>>
            implements BodySubscriber<T> {
        private final BodySubscriber<T> body;

        Subscriber(BodySubscriber<T> body) {
            super(body, Download::size, Download.this);
            this.body = body;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            signal(() -> super.onSubscribe(subscription));
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            signal(() -> super.onNext(buffers));
        }

        /** The client's {@code send} returns after this stage, and so after the task's end line. */
        @Override
        public CompletionStage<T> getBody() {
            try {
                CompletionStage<T> result = body.getBody().whenComplete((value, failure) -> {
                    if (failure != null) {
                        failed(failure);
                    } else {
                        hasResult = true;
                        endIfOver();
                    }
                });
                isResultWatched = true;
                endIfOver();
                return result;
            } catch (RuntimeException | Error e) {
                failed(e);
                throw e;
            }
        }

        private void signal(Runnable signal) {
            boolean isNested = isInSignal;
            isInSignal = true;
            try {
                signal.run();
            } finally {
                isInSignal = isNested;
                endIfOver();
            }
        }
    }
}
