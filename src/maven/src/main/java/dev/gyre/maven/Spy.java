package dev.gyre.maven;

import dev.gyre.Gyre;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.display.StandardStream;
import java.util.List;
import java.util.Locale;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.jspecify.annotations.Nullable;

/** Hears Maven's events, and shows the build if that is wanted. After any fault it leaves the build to itself. */
public final class Spy extends AbstractEventSpy {
    private @Nullable PlexusContainer container;
    private volatile @Nullable Build build;
    private @Nullable Interrupt interrupt;

    @Override
    public void init(Context context) {
        container = context.getData().get("plexus") instanceof PlexusContainer plexus ? plexus : null;
    }

    @Override
    public void onEvent(Object event) {
        Build shown = build;
        try {
            if (event instanceof MavenExecutionRequest request) {
                begin(request);
            } else if (shown != null && event instanceof ExecutionEvent execution) {
                shown.follow(execution);
            } else if (shown != null && event instanceof MavenExecutionResult result) {
                shown.end(result);
            }
        } catch (Throwable fault) {
            close();
        }
    }

    @Override
    public void close() {
        Build shown = build;
        build = null;
        SharedLibrary.setOffered(false);
        if (shown != null) {
            shown.leave();
        }
        if (interrupt != null) {
            interrupt.undo();
            interrupt = null;
        }
    }

    private void begin(MavenExecutionRequest request) throws ComponentLookupException, ReflectiveOperationException {
        boolean quiet =
                !request.isInteractiveMode() || request.getLoggingLevel() >= MavenExecutionRequest.LOGGING_LEVEL_ERROR;
        if (container == null || !isWanted(quiet)) {
            return;
        }
        Display display = Gyre.display();
        Build started = new Build(display, new Planner(container.lookup(LifecycleExecutor.class)));
        build = started;
        request.setTransferListener(new Transfers(request.getTransferListener(), display, started.task()));
        SharedLibrary.setOffered(true);
        interrupt = new Interrupt(display::close);
    }

    /** Only {@code -Dgyre.output} outweighs batch and quiet mode. */
    private static boolean isWanted(boolean quiet) {
        if (namesAMode(System.getProperty("gyre.output"))) {
            return Gyre.display().output() != Output.OFF;
        }
        if (quiet) {
            return false;
        }
        if (namesAMode(System.getenv("GYRE_OUTPUT"))) {
            return Gyre.display().output() != Output.OFF;
        }
        // What goes into a pipe may come out on the screen, where it would run into the ring.
        return (StandardStream.OUT.isTerminal() || StandardStream.OUT.isFile())
                && Gyre.display().output() == Output.LIVE;
    }

    private static boolean namesAMode(@Nullable String setting) {
        return setting != null
                && List.of("live", "plain", "json", "off")
                        .contains(setting.strip().toLowerCase(Locale.ROOT));
    }
}
