package dev.gyre.maven.entry;

import java.util.function.Consumer;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.jspecify.annotations.Nullable;

/** Passes on each goal that is about to run, if Gyre can run on this Java. */
public final class MojoEntry implements MojoExecutionListener {
    @SuppressWarnings("unchecked")
    private final @Nullable Consumer<MojoExecutionEvent> listener = Entries.load("MojoListener", Consumer.class);

    @Override
    public void beforeMojoExecution(MojoExecutionEvent event) {
        if (listener != null) {
            listener.accept(event);
        }
    }

    @Override
    public void afterMojoExecutionSuccess(MojoExecutionEvent event) {
        // The event spy reports the end of a goal.
    }

    @Override
    public void afterExecutionFailure(MojoExecutionEvent event) {
        // The event spy reports the end of a goal.
    }
}
