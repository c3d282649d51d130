package dev.gyre.maven.entry;

import org.jspecify.annotations.Nullable;

/** Loads the classes that need Java 17 by their names, so that an older Java can do without them. */
final class Entries {
    private Entries() {}

    /** Returns null on an older Java. */
    static <T> @Nullable T load(String name, Class<T> role) {
        try {
            return role.cast(
                    Class.forName("dev.gyre.maven." + name).getConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError olderJava) {
            return null;
        }
    }
}
