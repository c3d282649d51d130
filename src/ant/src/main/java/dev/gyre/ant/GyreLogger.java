package dev.gyre.ant;

import dev.gyre.build.FrameRate;
import dev.gyre.build.Visibility;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.jspecify.annotations.Nullable;

/**
 * Prints Ant's usual log, with a live ring below it. After any fault it prints only the usual log.
 *
 * <pre>ant -lib gyre-ant.jar -logger dev.gyre.ant.GyreLogger</pre>
 */
public final class GyreLogger extends DefaultLogger {
    private static final List<String> SETTINGS = List.of("figure", "glyphs", "color", "background", "output", "fps");

    private @Nullable Project project;
    private volatile @Nullable AntBuild build;
    private volatile boolean decided;
    private volatile @Nullable Thread planning;

    /** Ant makes the logger by its name. */
    public GyreLogger() {}

    @Override
    public void buildStarted(BuildEvent event) {
        project = event.getProject();
        super.buildStarted(event);
    }

    @Override
    public void targetStarted(BuildEvent event) {
        // Only now are the command line's properties and targets known.
        if (!decided
                && event.getProject().equals(project)
                && !event.getTarget().getName().isEmpty()) {
            decided = true;
            begin(event.getProject());
        }
        super.targetStarted(event);
        report(shown -> shown.targetStarted(event.getTarget()));
    }

    @Override
    public void targetFinished(BuildEvent event) {
        report(shown -> shown.targetFinished(event.getTarget(), event.getException() == null));
    }

    @Override
    public void taskStarted(BuildEvent event) {
        report(shown -> shown.taskStarted(event.getTask()));
    }

    @Override
    public void taskFinished(BuildEvent event) {
        report(shown -> shown.taskFinished(event.getTask()));
    }

    @Override
    public void messageLogged(BuildEvent event) {
        // Planning logs the order of the targets and any unset property, which would add lines to the usual log.
        if (!Thread.currentThread().equals(planning)) {
            super.messageLogged(event);
        }
    }

    @Override
    public void buildFinished(BuildEvent event) {
        super.buildFinished(event);
        report(shown -> shown.end(event.getException() == null));
    }

    /** Flushing keeps the log ahead of a child process that writes to the terminal by itself. */
    @Override
    protected void printMessage(String message, PrintStream stream, int priority) {
        super.printMessage(message, stream, priority);
        stream.flush();
    }

    private void begin(Project main) {
        planning = Thread.currentThread();
        try {
            Display display = display(main);
            if (display != null) {
                if (display.output() == Output.LIVE) {
                    // With -logfile both are that file.
                    err = err.equals(out) ? display.above(err) : display.err();
                    out = display.above(out);
                }
                build = new AntBuild(display, main);
            }
        } catch (RuntimeException | LinkageError fault) {
            build = null;
        } finally {
            planning = null;
        }
    }

    /** Returns null if the build is not to be shown. */
    private @Nullable Display display(Project main) {
        // Ant turns the system streams into log lines by itself.
        DisplayBuilder builder = Display.builder().captureSystemStreams(false);
        FrameRate.lower(builder, main.getProperty("gyre.fps"));
        for (String name : SETTINGS) {
            String value = main.getProperty("gyre." + name);
            try {
                if (value != null && !value.isBlank()) {
                    builder.set(name, value);
                }
            } catch (IllegalArgumentException mistake) {
                err.println("gyre: gyre." + name + ": " + mistake.getMessage());
            }
        }
        Visibility visibility = Visibility.of(main.getProperty("gyre.output"), msgOutputLevel < Project.MSG_INFO);
        Display display = builder.build();
        if (!visibility.allows(display.output())) {
            return null;
        }
        return display.output() == Output.LIVE
                ? display
                : builder.stream(new FileOutputStream(FileDescriptor.err)).build();
    }

    private void report(Consumer<AntBuild> event) {
        AntBuild shown = build;
        try {
            if (shown != null) {
                event.accept(shown);
            }
        } catch (RuntimeException | LinkageError fault) {
            build = null;
            Objects.requireNonNull(shown).remove();
        }
    }
}
