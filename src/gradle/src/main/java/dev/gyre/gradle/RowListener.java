package dev.gyre.gradle;

import dev.gyre.display.gradle.GradleObject;
import dev.gyre.display.gradle.StatusRow;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Hears the rows that the library shows for {@code Gyre.task} inside a Gradle task, so that the ring can show them too. That
 * copy of the library has a class loader of its own, and Gradle's log events are all that the two share.
 */
final class RowListener {
    private static final String EVENTS = "org.gradle.internal.logging.events.";

    private final GradleObject output;
    private final Object listener;

    /** The task of each open row. Only the plugin's thread uses it. */
    private final Map<Object, GradleTask> tasks = new HashMap<>();

    RowListener(GradleObject services, Consumer<Consumer<OperationReader>> queue) {
        Class<?> type = GradleObject.type("internal.logging.events.OutputEventListener");
        listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? proxy == args[0] : method.invoke(this);
            }
            String kind = args[0].getClass().getName();
            if (kind.startsWith(EVENTS + "Progress")) {
                queue.accept(reader -> read(kind.substring(EVENTS.length()), new GradleObject(args[0]), reader));
            }
            return null;
        });
        output = services.call("get", GradleObject.type("internal.logging.LoggingOutputInternal"));
        output.call("addOutputEventListener", listener);
    }

    void close() {
        output.call("removeOutputEventListener", listener);
    }

    private void read(String kind, GradleObject event, OperationReader reader) {
        Object row = event.call("getProgressOperationId");
        if (kind.equals("ProgressStartEvent")
                && event.call("getCategory").text().equals(StatusRow.CATEGORY)) {
            GradleTask owner = reader.owner(event.call("getParentProgressOperationId"));
            if (owner != null) {
                tasks.put(row, owner);
            }
        }
        GradleTask task = kind.equals("ProgressCompleteEvent") ? tasks.remove(row) : tasks.get(row);
        if (task != null) {
            task.showRow(row, event.call("getStatus").text());
        }
    }
}
