package dev.gyre.display.gradle;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A row in the status area that Gradle's client draws. It sends the events that Gradle's own progress loggers send, because
 * those loggers come from a service that code inside a task cannot reach.
 *
 * <p>A client fails on an event for a row that it has not seen start. So a row must be closed before its build ends.
 */
public final class StatusRow {
    /** The category of the events, by which Gyre's Gradle plugin knows them. */
    public static final String CATEGORY = "gyre";

    private static final String EVENTS = "internal.logging.events.";

    private final GradleObject console;
    private final Object id;
    private final @Nullable Object parent;
    private String shown = "";
    private boolean closed;

    /** Makes a row that shows nothing yet. It continues the row of a build operation, or with null stands by itself. */
    public StatusRow(@Nullable Object operationId) {
        parent = operationId;
        try {
            ClassLoader gradle = GradleObject.type("api.Action").getClassLoader();
            console = new GradleObject(Class.forName("org.slf4j.LoggerFactory", true, gradle))
                    .call("getILoggerFactory")
                    .call("getOutputEventListener");
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("no class " + missing.getMessage(), missing);
        }
        // Gradle numbers its own operations from 1.
        long number = ThreadLocalRandom.current().nextLong(1L << 48, 1L << 62);
        id = GradleObject.create("internal.operations.OperationIdentifier", number);
        // If any of the events has changed, that must show before the row starts.
        startEvent("");
        progressEvent("");
        completeEvent();
    }

    /** Changes the text, unless the row is closed. */
    public synchronized void show(String text) {
        if (!closed && !text.isEmpty() && !text.equals(shown)) {
            console.call("onOutput", shown.isEmpty() ? startEvent(text) : progressEvent(text));
            shown = text;
        }
    }

    /** Takes the row away for good. */
    public synchronized void close() {
        boolean started = !closed && !shown.isEmpty();
        closed = true;
        if (started) {
            console.call("onOutput", completeEvent());
        }
    }

    private Object startEvent(String text) {
        long now = System.currentTimeMillis();
        return GradleObject.create(
                EVENTS + "ProgressStartEvent",
                id,
                parent,
                now,
                CATEGORY,
                "Progress",
                null,
                text,
                0,
                false,
                parent,
                null);
    }

    private Object progressEvent(String text) {
        return GradleObject.create(EVENTS + "ProgressEvent", id, text, false);
    }

    private Object completeEvent() {
        return GradleObject.create(EVENTS + "ProgressCompleteEvent", id, System.currentTimeMillis(), "", false);
    }
}
