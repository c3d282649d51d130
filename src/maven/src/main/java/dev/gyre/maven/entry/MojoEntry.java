package dev.gyre.maven.entry;

import java.util.Objects;
import org.apache.maven.eventspy.EventSpy;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.jspecify.annotations.Nullable;

/** Gives the event spy each goal that is about to run. Maven's own events never show it a goal's object. */
public final class MojoEntry implements MojoExecutionListener {
    /** Maven sets this, as components.xml asks. */
    private @Nullable EventSpy spy;

    @Override
    public void beforeMojoExecution(MojoExecutionEvent event) {
        try {
            Objects.requireNonNull(spy).onEvent(event);
        } catch (Exception fault) {
            // A fault in the display must not fail the goal.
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
