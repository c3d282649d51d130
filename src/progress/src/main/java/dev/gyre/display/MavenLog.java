package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Maven's log, when Gyre runs in a plugin or an extension. It does not follow {@code System.out}, so it is led above the
 * live area by replacing a private field of the logger.
 */
abstract class MavenLog {
    private static final List<String> MAVEN_3_LOGGERS =
            List.of("org.slf4j.impl.SimpleLogger", "org.slf4j.simple.SimpleLogger");

    private final Field outlet;
    private final @Nullable Object owner;
    final Object original;
    private @Nullable Object replacement;

    private MavenLog(Field outlet, @Nullable Object owner) throws ReflectiveOperationException {
        this.outlet = outlet;
        this.owner = owner;
        original = Objects.requireNonNull(outlet.get(owner));
    }

    static boolean isInsideMaven() {
        ClassLoader loader = MavenLog.class.getClassLoader();
        return loader != null && loader.getClass().getName().equals("org.codehaus.plexus.classworlds.realm.ClassRealm");
    }

    /** Maven 4 turns what is printed to the system streams into log lines, so they need no capture of their own. */
    static boolean leadsIntoTheLog(PrintStream stream) {
        return stream.getClass().getName().startsWith("org.apache.maven.logging.");
    }

    /** Returns null outside Maven, and in a Maven whose logger is not one of those known here. */
    static @Nullable MavenLog find() {
        if (!isInsideMaven()) {
            return null;
        }
        try {
            Object logger = Class.forName("org.slf4j.LoggerFactory")
                    .getMethod("getLogger", String.class)
                    .invoke(null, "dev.gyre");
            for (Class<?> type = logger.getClass(); type != null; type = type.getSuperclass()) {
                if (type.getName().equals("org.apache.maven.slf4j.MavenSimpleLogger")) {
                    return new Sink(field(type, "logSink"));
                }
                if (MAVEN_3_LOGGERS.contains(type.getName())) {
                    return new Choice(field(type, "CONFIG_PARAMS").get(null));
                }
            }
            return null;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownLogger) {
            return null;
        }
    }

    /** Takes what makes a stream print above the live area. */
    final void redirect(UnaryOperator<PrintStream> above) {
        try {
            replacement = replacement(above);
            outlet.set(owner, replacement);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot redirect Maven's log", e);
        }
    }

    /** An outlet that somebody else has put in since is theirs to undo. */
    @SuppressWarnings("ReferenceEquality")
    final void restore() {
        try {
            if (outlet.get(owner) == replacement) {
                outlet.set(owner, original);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot restore Maven's log", e);
        }
    }

    abstract Object replacement(UnaryOperator<PrintStream> above) throws ReflectiveOperationException;

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    /** Maven 3 keeps the {@code System.out} that it started with, in an {@code OutputChoice}. */
    private static final class Choice extends MavenLog {
        private final Constructor<?> constructor;
        private final PrintStream stream;

        Choice(Object configuration) throws ReflectiveOperationException {
            super(field(configuration.getClass(), "outputChoice"), configuration);
            constructor = original.getClass().getDeclaredConstructor(PrintStream.class);
            constructor.setAccessible(true);
            Method target = original.getClass().getDeclaredMethod("getTargetPrintStream");
            target.setAccessible(true);
            stream = (PrintStream) target.invoke(original);
        }

        @Override
        Object replacement(UnaryOperator<PrintStream> above) throws ReflectiveOperationException {
            return constructor.newInstance(above.apply(stream));
        }
    }

    /** Maven 4 hands each line to a consumer. */
    private static final class Sink extends MavenLog {
        private final Consumer<String> sink;

        @SuppressWarnings("unchecked")
        Sink(Field logSink) throws ReflectiveOperationException {
            super(logSink, null);
            sink = (Consumer<String>) original;
        }

        @Override
        Object replacement(UnaryOperator<PrintStream> above) {
            PrintStream lines = above.apply(new PrintStream(new LineSplitter(sink), false, UTF_8));
            return (Consumer<String>) line -> {
                lines.writeBytes((line + "\n").getBytes(UTF_8));
                lines.flush();
            };
        }
    }
}
