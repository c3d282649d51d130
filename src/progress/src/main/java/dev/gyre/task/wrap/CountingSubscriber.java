package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import dev.gyre.task.Tracker;
import dev.gyre.task.state.LoopTasks;
import dev.gyre.task.state.TaskState;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;

/** Passes a publisher's signals and a subscriber's demand on unchanged, and counts each item once it has been handled. */
public class CountingSubscriber<T> implements Flow.Subscriber<T> {
    /** Hears of a subscription's amounts and of its end, which is told before the subscriber knows of it. */
    public interface Listener {
        /** Counts what the subscriber has handled. */
        void count(long amount);

        /** The publisher has no more items. */
        default void completed() {}

        /** The publisher has failed, or the subscriber has thrown. */
        default void failed(Throwable failure) {}

        /** The subscriber wants no more items. */
        default void cancelled() {}
    }

    private final Flow.Subscriber<? super T> subscriber;
    private final ToLongFunction<? super T> size;
    private final Listener listener;

    /** The item in hand. A subscriber that asks for more from {@code onNext} may get the next signal before that returns. */
    private final AtomicLong uncounted = new AtomicLong();

    /** Wraps a subscriber. An item is measured before it is handed on, since the subscriber may use it up. */
    public CountingSubscriber(
            Flow.Subscriber<? super T> subscriber, ToLongFunction<? super T> size, Listener listener) {
        this.subscriber = Objects.requireNonNull(subscriber, "subscriber");
        this.size = size;
        this.listener = listener;
    }

    /** Returns a publisher that steps a task, and does not end it. */
    public static <T> Flow.Publisher<T> counting(
            Flow.Publisher<T> publisher, ToLongFunction<? super T> size, Task task) {
        Objects.requireNonNull(publisher, "publisher");
        Objects.requireNonNull(size, "size");
        return subscriber -> publisher.subscribe(new CountingSubscriber<T>(subscriber, size, task::step));
    }

    /** Returns a publisher that has a task for each subscription. */
    public static <T> Flow.Publisher<T> tracking(
            Flow.Publisher<T> publisher, Tracker tracker, String label, long total) {
        Objects.requireNonNull(publisher, "publisher");
        Objects.requireNonNull(label, "label");
        return subscriber -> {
            Objects.requireNonNull(subscriber, "subscriber");
            Listener owner = new Owner((TaskState) tracker.task(label, total).start());
            try {
                publisher.subscribe(new CountingSubscriber<T>(subscriber, item -> 1, owner));
            } catch (RuntimeException | Error e) {
                owner.failed(e);
                throw e;
            }
        };
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        Objects.requireNonNull(subscription, "subscription");
        try {
            subscriber.onSubscribe(new Flow.Subscription() {
                @Override
                public void request(long count) {
                    subscription.request(count);
                }

                @Override
                public void cancel() {
                    countItem();
                    listener.cancelled();
                    subscription.cancel();
                }
            });
        } catch (RuntimeException | Error e) {
            listener.failed(e);
            throw e;
        }
    }

    @Override
    public void onNext(T item) {
        countItem();
        try {
            uncounted.set(size.applyAsLong(item));
            subscriber.onNext(item);
        } catch (RuntimeException | Error e) {
            uncounted.set(0);
            listener.failed(e);
            throw e;
        }
        countItem();
    }

    @Override
    public void onError(Throwable failure) {
        countItem();
        listener.failed(Objects.requireNonNull(failure, "failure"));
        subscriber.onError(failure);
    }

    @Override
    public void onComplete() {
        countItem();
        listener.completed();
        subscriber.onComplete();
    }

    private void countItem() {
        long amount = uncounted.getAndSet(0);
        if (amount != 0) {
            listener.count(amount);
        }
    }

    /** Ends a task as its subscription ends. */
    private record Owner(TaskState task) implements Listener {
        @Override
        public void count(long amount) {
            task.step(amount);
        }

        @Override
        public void completed() {
            LoopTasks.ranOut(task);
        }

        @Override
        public void failed(Throwable failure) {
            Futures.end(task, failure);
        }

        @Override
        public void cancelled() {
            if (task.isComplete()) {
                task.finish();
            } else {
                task.stop();
            }
        }
    }
}
