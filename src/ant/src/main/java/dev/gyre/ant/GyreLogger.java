package dev.gyre.ant;

import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.display.StandardStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.jspecify.annotations.Nullable;

/**
 * Ant's usual log, with a live ring below it that counts targets. After any fault it is the usual log alone.
 *
 * <pre>ant -lib gyre-ant.jar -logger dev.gyre.ant.GyreLogger</pre>
 */
public final class GyreLogger extends DefaultLogger {
    private static final List<String> SETTINGS = List.of("figure", "glyphs", "color", "background", "output", "fps");

    private @Nullable Project project;
    private volatile @Nullable Targets targets;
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
        tell(shown -> shown.targetStarted(event.getTarget()));
    }

    @Override
    public void targetFinished(BuildEvent event) {
        tell(shown -> shown.targetFinished(event.getTarget(), event.getException() == null));
    }

    @Override
    public void taskStarted(BuildEvent event) {
        tell(shown -> shown.taskStarted(event.getTask()));
    }

    @Override
    public void taskFinished(BuildEvent event) {
        tell(shown -> shown.taskFinished(event.getTask()));
    }

    @Override
    public void messageLogged(BuildEvent event) {
        // Sorting the targets logs their order, which Ant has logged already.
        if (!Thread.currentThread().equals(planning)) {
            super.messageLogged(event);
        }
    }

    @Override
    public void buildFinished(BuildEvent event) {
        super.buildFinished(event);
        tell(shown -> shown.end(event.getException() == null));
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
                targets = new Targets(display, main);
            }
        } catch (RuntimeException | LinkageError fault) {
            targets = null;
        } finally {
            planning = null;
        }
    }

    /** Returns null if the build is not to be shown. Only {@code -Dgyre.output} outweighs {@code -quiet}. */
    private @Nullable Display display(Project main) {
        // Ant turns the system streams into log lines by itself.
        DisplayBuilder builder = Display.builder().captureSystemStreams(false);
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
        boolean quiet = msgOutputLevel < Project.MSG_INFO;
        boolean asked =
                namesAMode(main.getProperty("gyre.output")) || (!quiet && namesAMode(System.getenv("GYRE_OUTPUT")));
        Display display = builder.build();
        if (display.output() == Output.LIVE) {
            // What goes into a pipe may come out on the screen, where it would run into the ring.
            return asked || (!quiet && (StandardStream.OUT.isTerminal() || StandardStream.OUT.isFile()))
                    ? display
                    : null;
        }
        return asked ? builder.stream(new FileOutputStream(FileDescriptor.err)).build() : null;
    }

    private void tell(Consumer<Targets> news) {
        Targets shown = targets;
        try {
            if (shown != null) {
                news.accept(shown);
            }
        } catch (RuntimeException | LinkageError fault) {
            targets = null;
            Objects.requireNonNull(shown).leave();
        }
    }

    private static boolean namesAMode(@Nullable String setting) {
        return setting != null
                && List.of("live", "plain", "json").contains(setting.strip().toLowerCase(Locale.ROOT));
    }
}
