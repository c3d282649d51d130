package dev.gyre.maven;

import dev.gyre.Gyre;
import dev.gyre.build.FrameRate;
import dev.gyre.build.Visibility;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.paint.ColorDepth;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.jspecify.annotations.Nullable;

/** Receives Maven's events, and shows the build if that is wanted. After any fault the build goes on without a display. */
public final class BuildEventSpy extends AbstractEventSpy {
    /** The key under which a copy of the extension takes a build for itself. Every release must keep it. */
    private static final String CLAIM = "dev.gyre.claimed";

    private @Nullable PlexusContainer container;
    private volatile @Nullable MavenBuild build;
    private @Nullable InterruptHandler interrupt;

    @Override
    public void init(Context context) {
        container = context.getData().get("plexus") instanceof PlexusContainer plexus ? plexus : null;
    }

    @Override
    public void onEvent(Object event) {
        MavenBuild shown = build;
        try {
            if (event instanceof MavenExecutionRequest request) {
                begin(request);
            } else if (shown != null && event instanceof ExecutionEvent execution) {
                shown.follow(execution);
            } else if (shown != null && event instanceof MojoExecutionEvent goal) {
                shown.watchTests(goal.getProject(), goal.getMojo());
            } else if (shown != null && event instanceof MavenExecutionResult result) {
                shown.end(result);
            }
        } catch (Throwable fault) {
            close();
        }
    }

    @Override
    public void close() {
        MavenBuild shown = build;
        build = null;
        SharedLibrary.setOffered(false);

        if (shown != null) {
            shown.remove();
        }
        if (interrupt != null) {
            interrupt.undo();
            interrupt = null;
        }
    }

    private void begin(MavenExecutionRequest request) throws ComponentLookupException, ReflectiveOperationException {
        boolean quiet =
                !request.isInteractiveMode() || request.getLoggingLevel() >= MavenExecutionRequest.LOGGING_LEVEL_ERROR;
        Visibility visibility = Visibility.of(System.getProperty("gyre.output"), quiet);
        if (container == null || visibility == Visibility.NEVER) {
            return;
        }
        // A build that names the extension both on the class path and in extensions.xml has two copies of it.
        if (request.getData().putIfAbsent(CLAIM, true) != null) {
            return;
        }
        DisplayBuilder builder = FrameRate.lower(Display.builder(), System.getProperty("gyre.fps"));
        if (System.getProperty("gyre.color") == null
                && ColorOption.isNever(request, System.getProperty("sun.java.command", ""))) {
            builder.color(ColorDepth.NONE);
        }
        Display display = builder.build();
        if (!visibility.allows(display.output())) {
            return;
        }
        Gyre.use(display);
        MavenBuild started = new MavenBuild(display, container.lookup(LifecycleExecutor.class));
        build = started;
        request.setTransferListener(new TransferRows(request.getTransferListener(), display, started));
        SharedLibrary.setOffered(true);

        interrupt = new InterruptHandler(display::close);
    }
}
