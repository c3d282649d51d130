package dev.gyre.gradle;

import org.gradle.api.Plugin;

/** What Gradle loads, from an init script or as a settings plugin. It is compiled for Java 8, so that it can stay off there. */
public final class GyrePlugin implements Plugin<Object> {
    @Override
    public void apply(Object target) {
        try {
            Class.forName("dev.gyre.gradle.ProgressService")
                    .getMethod("register", Object.class)
                    .invoke(null, target);
        } catch (ReflectiveOperationException | LinkageError failure) {
            logOff(failure.getCause() != null ? failure.getCause() : failure);
        }
    }

    /** Says at Gradle's info level why nothing is shown. */
    static void logOff(Throwable reason) {
        try {
            Object logger = Class.forName("org.gradle.api.logging.Logging")
                    .getMethod("getLogger", String.class)
                    .invoke(null, "gyre");
            Class.forName("org.gradle.api.logging.Logger")
                    .getMethod("info", String.class)
                    .invoke(logger, "Gyre is off: " + String.valueOf(reason).replaceAll("\\s+", " "));
        } catch (ReflectiveOperationException noLog) {
            // The build goes on without the line.
        }
    }
}
