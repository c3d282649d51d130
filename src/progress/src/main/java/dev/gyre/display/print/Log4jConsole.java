package dev.gyre.display.print;

import dev.gyre.display.screen.TextGate;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leads a console appender of Log4j 2 above the live area. The appender's manager keeps the {@code System.out} that it was made
 * with, so its private field is replaced. The managers are found without starting Log4j, which would configure it too early.
 */
final class Log4jConsole {
    private static final String PACKAGE = "org.apache.logging.log4j.core.appender.";

    private final Object manager;
    private final Field stream;
    private final OutputStream original;
    private final OutputStream replacement;

    private Log4jConsole(Object manager, Field stream, TextGate gate) throws IllegalAccessException {
        this.manager = manager;
        this.stream = stream;
        original = (OutputStream) stream.get(manager);
        OutputStream above = AboveStream.of(original, gate);
        replacement = new FilterOutputStream(original) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                above.write(bytes, offset, length);
            }
        };
        stream.set(manager, replacement);
    }

    /** Does it for every console appender whose stream has a gate. Without Log4j, or with an unknown one, it does nothing. */
    static List<Log4jConsole> install(@Nullable TextGate stdout, @Nullable TextGate stderr) {
        List<Log4jConsole> consoles = new ArrayList<>(0);
        try {
            Class<?> type = Class.forName(PACKAGE + "OutputStreamManager", false, loader());
            Field stream = field(type, "outputStream");
            Map<?, ?> managers = (Map<?, ?>) field(type.getSuperclass(), "MAP").get(null);
            for (Map.Entry<?, ?> each : Map.copyOf(managers).entrySet()) {
                // A console manager's name is its target, then "follow" and "direct".
                String name = each.getKey().toString();
                TextGate gate = name.startsWith("SYSTEM_OUT.false")
                        ? stdout
                        : name.startsWith("SYSTEM_ERR.false") ? stderr : null;
                if (gate != null && type.isInstance(each.getValue()) && !isReplacement(stream.get(each.getValue()))) {
                    consoles.add(new Log4jConsole(each.getValue(), stream, gate));
                }
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError absentOrUnknown) {
            // Its lines are then output that Gyre cannot see.
        }
        return consoles;
    }

    void restore() {
        try {
            if (replacement.equals(stream.get(manager))) {
                stream.set(manager, original);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot restore Log4j's console", e);
        }
    }

    private static boolean isReplacement(Object stream) {
        return Log4jConsole.class.equals(stream.getClass().getEnclosingClass());
    }

    private static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : Log4jConsole.class.getClassLoader();
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
