package dev.gyre.maven;

import dev.gyre.maven.tests.TestWatcher;
import java.util.function.Consumer;
import org.apache.maven.execution.MojoExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Hands the build each configured Surefire or Failsafe goal before it runs. An event spy never sees a goal's object. */
public final class MojoListener implements Consumer<MojoExecutionEvent> {
    private static volatile @Nullable MavenBuild build;

    static void setBuild(@Nullable MavenBuild shown) {
        build = shown;
    }

    @Override
    public void accept(MojoExecutionEvent event) {
        MavenBuild shown = build;
        try {
            if (shown != null && TestWatcher.runsTests(event.getMojo())) {
                shown.watchTests(event.getProject(), event.getMojo());
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownVersion) {
            // The row goes on showing the goal's name.
        }
    }
}
