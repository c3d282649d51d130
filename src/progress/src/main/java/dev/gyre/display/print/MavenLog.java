package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.display.screen.TextGate;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Maven's log, when Gyre runs in a plugin or an extension. It is redirected by replacing a private field of the logger:
 * in Maven 3 an {@code OutputChoice} that holds a stream, and in Maven 4 a consumer of lines.
 */
final class MavenLog implements HostLog {
    private static final String MAVEN_4_LOGGER = "org.apache.maven.slf4j.MavenSimpleLogger";
    private static final List<String> MAVEN_3_LOGGERS =
            List.of("org.slf4j.impl.SimpleLogger", "org.slf4j.simple.SimpleLogger");

    /** Null if the logger is not one of those known here. */
    private @Nullable Field output;

    private @Nullable Object owner;
    private @Nullable Object original;
    private @Nullable Object replacement;

    MavenLog() {
        try {
            Object logger = Class.forName("org.slf4j.LoggerFactory")
                    .getMethod("getLogger", String.class)
                    .invoke(null, "dev.gyre");
            for (Class<?> type = logger.getClass(); type != null && output == null; type = type.getSuperclass()) {
                if (type.getName().equals(MAVEN_4_LOGGER)) {
                    output = field(type, "logSink");
                } else if (MAVEN_3_LOGGERS.contains(type.getName())) {
                    owner = field(type, "CONFIG_PARAMS").get(null);
                    output = field(owner.getClass(), "outputChoice");
                }
            }
            if (output != null) {
                streamOf(output.get(owner));
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownLogger) {
            output = null;
        }
    }

    @Override
    public boolean canRedirect() {
        return output != null;
    }

    @Override
    public void redirect(TextGate gate) {
        try {
            if (output != null) {
                original = output.get(owner);
                replacement = through(gate, original);
                output.set(owner, replacement);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot redirect Maven's log", e);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void restore() {
        try {
            if (output != null && replacement != null && output.get(owner) == replacement) {
                output.set(owner, original);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot restore Maven's log", e);
        }
    }

    @SuppressWarnings("unchecked")
    private static Object through(TextGate gate, Object output) throws ReflectiveOperationException {
        PrintStream stream = streamOf(output);
        if (stream != null) {
            Constructor<?> choice = output.getClass().getDeclaredConstructor(PrintStream.class);
            choice.setAccessible(true);
            return choice.newInstance(AbovePrintStream.capture(stream, () -> gate));
        }
        return (Consumer<String>) line -> {
            if (gate.enter(line, true, UTF_8)) {
                try {
                    ((Consumer<String>) output).accept(line);
                } finally {
                    gate.leave();
                }
            }
        };
    }

    /** Returns the stream of Maven 3's output, or null for Maven 4's. Throws for anything else. */
    private static @Nullable PrintStream streamOf(Object output) throws ReflectiveOperationException {
        if (output instanceof Consumer) {
            return null;
        }
        Method target = output.getClass().getDeclaredMethod("getTargetPrintStream");
        target.setAccessible(true);
        return (PrintStream) target.invoke(output);
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
