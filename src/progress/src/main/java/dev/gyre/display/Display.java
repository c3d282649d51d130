package dev.gyre.display;

import dev.gyre.display.frame.OpenTasks;
import dev.gyre.display.gradle.GradleTaskRow;
import dev.gyre.display.print.AbovePrintStream;
import dev.gyre.display.print.AboveStream;
import dev.gyre.display.screen.TextGate;
import dev.gyre.display.setup.Appearance;
import dev.gyre.display.setup.Explanation;
import dev.gyre.display.setup.LiveOutput;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Setup;
import dev.gyre.figure.Figure;
import dev.gyre.task.Task;
import dev.gyre.task.Tracker;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Shows tasks: live on a terminal, and as plain lines elsewhere. One daemon thread lays out and draws the frames, and
 * exists only while tasks are open. No fault in it reaches the caller. Printed text is written by the thread that prints it.
 *
 * <p>Most programs use the shared one through {@code Gyre}. On Linux, two displays on stderr each get rows of their own;
 * elsewhere they draw on the same rows, so keep one live at a time.
 *
 * <pre>{@code
 * try (Display display = Display.builder().figure(Figures.pie()).build()) {
 *     for (Path file : display.track(files, "Indexing")) {
 *         index(file);
 *     }
 * }
 * }</pre>
 */
public final class Display implements Tracker, AutoCloseable {
    private static final boolean IN_GRADLE = Display.class.getClassLoader() != null
            && Display.class.getClassLoader().getClass().getName().startsWith("org.gradle.");

    private final Options options;
    private final OpenTasks tasks;
    private final AtomicReference<@Nullable PrintStream> out = new AtomicReference<>();

    Display(Options options) {
        this.options = options;
        tasks = new OpenTasks(options);
    }

    /** Starts to set up a display, which by default is on stderr. */
    public static DisplayBuilder builder() {
        return new DisplayBuilder();
    }

    /** Starts a top-level task, below those that are open. After {@link #close} it counts but is not shown. */
    @Override
    public Task task(String label, long total) {
        Task inGradle = IN_GRADLE ? GradleTaskRow.start(options, label, total) : null;
        if (inGradle != null) {
            return inGradle;
        }
        // Without a thread there may be no frame to do this.
        tasks.abandonedLoops().stopAll();
        return tasks.start(label, total, null);
    }

    /** Returns a player for a figure, which shows nothing until it is told to play. */
    public Player player(Figure figure) {
        return new Player(tasks, Objects.requireNonNull(figure, "figure"), setup().options.fps);
    }

    /** Prints a line to the display's own stream, above the live area. The text is written as it is, colours too. */
    public void println(String text) {
        setup().printer().println(text);
    }

    /** Returns a stream that prints to the display's own, above the live area. */
    public PrintStream err() {
        return setup().printer();
    }

    /** Returns a stream that prints to {@code System.out}, above the live area if the two share a screen. */
    public PrintStream out() {
        if (out.get() == null) {
            out.compareAndSet(null, above(System.out));
        }
        return Objects.requireNonNull(out.get());
    }

    /**
     * Wraps a stream that leads to standard output, so that its bytes arrive unchanged and above the live area. Unless standard
     * output is itself the terminal, the stream is returned as it is, so data for a pipe costs nothing. Each write is complete
     * and flushed when it returns, and its failure goes to the writer. Closing the wrapper leaves the stream open.
     */
    public OutputStream aboveIfTerminal(OutputStream stdout) {
        LiveOutput live = setup().live;
        TextGate gate = live == null ? null : live.directStdoutGate();
        return gate == null ? stdout : AboveStream.of(stdout, gate);
    }

    /**
     * Does what {@link #aboveIfTerminal} does.
     *
     * @deprecated It differs from {@link #above(PrintStream)} in more than the stream's type. Use {@link #aboveIfTerminal}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public OutputStream above(OutputStream stdout) {
        return aboveIfTerminal(stdout);
    }

    /**
     * Wraps a print stream that leads to standard output, as {@link #out} wraps {@code System.out}. Its text is kept above the
     * live area even if it gets there through a pipe, as in {@code app | tee log}.
     */
    public PrintStream above(PrintStream stdout) {
        LiveOutput live = setup().live;
        TextGate gate = live == null ? null : live.stdoutGate();
        return gate == null ? stdout : AbovePrintStream.wrap(stdout, gate);
    }

    /**
     * Clears the live area, and draws nothing until the suspension is closed. Suspensions may nest. This waits for the area to be
     * cleared, but for no more than 1.5 seconds if the terminal blocks.
     */
    public Suspension suspend() {
        tasks.suspend();
        return new Suspension() {
            private final AtomicBoolean open = new AtomicBoolean(true);

            @Override
            public void close() {
                if (open.getAndSet(false)) {
                    tasks.resume();
                }
            }
        };
    }

    /** Shows the present state now, and waits for that unless the terminal blocks. */
    public void refresh() {
        tasks.frames.loop.awaitFrame();
    }

    /** Returns how progress is shown, which is never {@link Output#AUTO}. */
    public Output output() {
        return setup().output;
    }

    /** Returns one line for each thing that was decided about the terminal, with the reason. */
    public List<String> explain() {
        return Explanation.of(setup());
    }

    /** Returns the figure of top-level tasks that have none of their own. */
    public Figure figure() {
        return Appearance.figure(setup().options);
    }

    /** Returns a printer of stills of that figure, with the glyphs and colours that suit standard output. */
    public Stills stills() {
        return new Stills(setup().options);
    }

    /** Closes the open tasks and shows no more. It waits for the last frame, but not for long if the terminal blocks. */
    @Override
    public void close() {
        tasks.close();
    }

    private Setup setup() {
        return tasks.frames.setup();
    }
}
