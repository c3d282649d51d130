package dev.gyre.http;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import dev.gyre.task.Tracker;
import dev.gyre.task.wrap.CountingSubscriber;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpResponse.BodyHandler;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * Shows the bodies that an {@code HttpClient} receives and sends. Bytes are counted as they travel, so a gzipped body agrees
 * with its Content-Length. These methods are not on {@code Gyre} or {@code Task}, so that those work without {@code java.net.http}.
 *
 * <pre>{@code
 * client.send(request, HttpProgress.track(BodyHandlers.ofFile(file), "Downloading"));
 * }</pre>
 */
public final class HttpProgress {
    private HttpProgress() {}

    /**
     * Shows each response as a task on the shared display, from its headers to the end of its body. It fails if the body breaks
     * off or cannot be stored, and for a status from 300 on, except 304. A request that gets no response has no task.
     */
    public static <T extends @Nullable Object> BodyHandler<T> track(BodyHandler<T> handler, String label) {
        return track(Gyre::task, handler, label);
    }

    /** Does what {@link #track(BodyHandler, String)} does, on another display or as subtasks of a task. */
    public static <T extends @Nullable Object> BodyHandler<T> track(
            Tracker tracker, BodyHandler<T> handler, String label) {
        Objects.requireNonNull(tracker, "tracker");
        Objects.requireNonNull(handler, "handler");
        Objects.requireNonNull(label, "label");
        return response -> Download.subscriber(tracker.task(label), true, handler, response);
    }

    /**
     * Counts a response in a task, takes the total from Content-Length, and does not end the task. A task follows one request at a
     * time, so a retry starts the count over. A partial response (206) goes on from bytes that the task has counted already.
     *
     * <p>If the latest response broke off, or had a status from 300 on except 304, the task fails when it is closed or its work
     * returns. An outcome that you name yourself takes precedence.
     *
     * <pre>{@code
     * Gyre.call("Downloading", task -> client.send(request, HttpProgress.wrap(task, BodyHandlers.ofFile(file))));
     * }</pre>
     */
    public static <T extends @Nullable Object> BodyHandler<T> wrap(Task task, BodyHandler<T> handler) {
        Objects.requireNonNull(task, "task");
        Objects.requireNonNull(handler, "handler");
        return response -> Download.subscriber(task, false, handler, response);
    }

    /**
     * Counts a request's body in a task, takes the total from its length, and does not end the task. The count starts over when the
     * body is sent again, as after a redirect. Wrap the handler with the same task, and an upload that the server refuses fails.
     */
    public static BodyPublisher wrap(Task task, BodyPublisher body) {
        return new Upload(Objects.requireNonNull(task, "task"), Objects.requireNonNull(body, "body"));
    }

    private record Upload(Task task, BodyPublisher body) implements BodyPublisher {
        @Override
        public long contentLength() {
            return body.contentLength();
        }

        @Override
        public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
            Transfer transfer = Transfer.ofRequest(task, body.contentLength());
            body.subscribe(new CountingSubscriber<ByteBuffer>(subscriber, ByteBuffer::remaining, transfer));
        }
    }
}
