package dev.gyre.http;

import dev.gyre.task.Task;
import dev.gyre.task.state.Attempts;
import dev.gyre.task.wrap.CountingSubscriber;
import dev.gyre.task.wrap.Futures;
import dev.gyre.task.wrap.Reasons;
import dev.gyre.task.wrap.TrackingInputStream;
import java.net.http.HttpResponse.ResponseInfo;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One attempt at sending or receiving a body. It moves its task until a later one takes its place. */
final class Transfer implements CountingSubscriber.Listener {
    private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-.*");
    private static final Pattern CANCELLED =
            Pattern.compile("(Request|subscription|Stream \\d+) cancelled|connection closed locally");

    /** A retry loop wraps its bodies anew, so what the attempts share is found by their task. */
    private static final Map<Task, Shared> SHARED = Collections.synchronizedMap(new WeakHashMap<>());

    /** Its lock guards its fields. It must not refer to the task, which would then never be collected. */
    private static final class Shared {
        int latestAttempt;
        long uploaded;
    }

    private final Task task;
    private final Shared shared;
    private final boolean isUpload;
    private final int attempt;

    private Transfer(Task task, boolean isUpload) {
        this.task = TrackingInputStream.countBytes(task);
        this.isUpload = isUpload;
        shared = SHARED.computeIfAbsent(task, key -> new Shared());
        synchronized (shared) {
            attempt = ++shared.latestAttempt;
            Attempts.setFailure(task, null);
        }
    }

    /** Begins to count a request's body, whose length may be negative for unknown. */
    static Transfer ofRequest(Task task, long length) {
        Transfer transfer = new Transfer(task, true);
        synchronized (transfer.shared) {
            transfer.shared.uploaded = 0;
            transfer.begin(0, length);
        }
        return transfer;
    }

    /** Begins to count a response's body, after the request's if the task has counted that. An error page is not counted. */
    static Transfer ofResponse(Task task, ResponseInfo response) {
        Transfer transfer = new Transfer(task, false);
        String refusal = refusal(response.statusCode());
        synchronized (transfer.shared) {
            if (refusal != null) {
                Attempts.setFailure(task, refusal);
                transfer.shared.latestAttempt++;
            } else {
                long first = firstByte(response);
                // A range that follows nothing that was counted is a piece of work of its own.
                long resumed = first <= task.snapshot().count() ? first : 0;
                transfer.begin(transfer.shared.uploaded + resumed, length(response));
            }
        }
        return transfer;
    }

    @Override
    public void count(long amount) {
        synchronized (shared) {
            if (attempt == shared.latestAttempt) {
                shared.uploaded += isUpload ? amount : 0;
                task.step(amount);
            }
        }
    }

    /** The length was unknown, or was that of a body which does not come, as for HEAD. */
    @Override
    public void completed() {
        synchronized (shared) {
            if (attempt == shared.latestAttempt) {
                task.total(task.snapshot().count());
            }
        }
    }

    @Override
    public void failed(Throwable failure) {
        synchronized (shared) {
            if (attempt == shared.latestAttempt && !isCancellation(failure)) {
                Attempts.setFailure(task, Reasons.of(failure));
            }
        }
    }

    /** HttpClient tells a subscriber of a cancelled request with a plain IOException, which only its message sets apart. */
    static boolean isCancellation(Throwable failure) {
        Throwable cause = failure.getCause() != null ? failure.getCause() : failure;
        return Futures.isCancellation(failure)
                || CANCELLED.matcher(Reasons.of(failure)).matches()
                || CANCELLED.matcher(Reasons.of(cause)).matches();
    }

    /** With no length, a total that the program gave stands, unless the task is at it already. */
    private void begin(long start, long length) {
        boolean wasComplete = task.isComplete();
        if (task.snapshot().count() != start) {
            task.startAt(start);
        }
        if (length >= 0) {
            task.total(start + length);
        } else if (wasComplete) {
            task.total(Task.UNKNOWN);
        }
    }

    /** Returns why a status is a failure, or null if it is none. */
    static @Nullable String refusal(int status) {
        if (status < 300 || status == 304) {
            return null;
        }
        return "HTTP " + status + (status < 400 ? ", a redirect that was not followed" : "");
    }

    private static long firstByte(ResponseInfo response) {
        Matcher range =
                RANGE.matcher(response.headers().firstValue("Content-Range").orElse(""));
        return response.statusCode() == 206 && range.matches() ? Long.parseLong(range.group(1)) : 0;
    }

    private static long length(ResponseInfo response) {
        try {
            return response.headers().firstValueAsLong("Content-Length").orElse(Task.UNKNOWN);
        } catch (NumberFormatException e) {
            return Task.UNKNOWN;
        }
    }
}
