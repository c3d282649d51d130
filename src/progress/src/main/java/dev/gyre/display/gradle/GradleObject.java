package dev.gyre.display.gradle;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One of Gradle's objects, called by name. Gyre is not compiled against Gradle, and most of what it needs is internal there.
 * Each method throws an {@link IllegalStateException} that names whatever this version of Gradle lacks.
 *
 * @param value the object, or a class whose static methods are to be called
 */
public record GradleObject(@Nullable Object value) {
    private static final Map<Class<?>, Method[]> METHODS = new ConcurrentHashMap<>();

    /** Finds a class by its name after {@code org.gradle.}. A plugin's own loader may hide Gradle's internals. */
    public static Class<?> type(String name) {
        try {
            ClassLoader gradle = Class.forName("org.gradle.api.Action").getClassLoader();
            return Class.forName("org.gradle." + name, false, gradle);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("no class " + missing.getMessage(), missing);
        }
    }

    /** Makes an object of such a class. */
    public static Object create(String name, @Nullable Object... arguments) {
        Constructor<?> constructor = find(type(name).getConstructors(), "org.gradle." + name, arguments);
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot make " + name, failure);
        }
    }

    /** Calls a public method. */
    public GradleObject call(String name, @Nullable Object... arguments) {
        Class<?> type = value instanceof Class<?> owner
                ? owner
                : Objects.requireNonNull(value, name).getClass();
        Method method = find(METHODS.computeIfAbsent(type, Class::getMethods), name, arguments);
        try {
            // A public method of a class that is not public needs this.
            method.trySetAccessible();
            return new GradleObject(method.invoke(value, arguments));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(name + " failed: " + failure.getCause(), failure);
        }
    }

    /** Returns the value as text, which is empty for null. */
    public String text() {
        return Objects.toString(value, "");
    }

    /** Returns the value, which must be a number. */
    public long number() {
        return ((Number) Objects.requireNonNull(value)).longValue();
    }

    /** Tells whether the value is the boolean true. */
    public boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    /** Returns the elements of a collection, or none for null. */
    public List<GradleObject> elements() {
        List<GradleObject> elements = new ArrayList<>();
        for (Object element : value == null ? List.of() : (Iterable<?>) value) {
            elements.add(new GradleObject(element));
        }
        return elements;
    }

    private static <T extends Executable> T find(T[] candidates, String name, @Nullable Object[] arguments) {
        for (T candidate : candidates) {
            if (candidate.getName().equals(name) && accepts(candidate.getParameterTypes(), arguments)) {
                return candidate;
            }
        }
        throw new IllegalStateException("no " + name + " that takes " + arguments.length + " arguments");
    }

    private static boolean accepts(Class<?>[] types, @Nullable Object[] arguments) {
        boolean fits = types.length == arguments.length;
        for (int i = 0; fits && i < types.length; i++) {
            fits = arguments[i] == null || types[i].isPrimitive() || types[i].isInstance(arguments[i]);
        }
        return fits;
    }
}
