package dev.gyre.display;

import dev.gyre.cell.Glyphs;
import dev.gyre.display.print.ConsumerStream;
import dev.gyre.display.print.Prompt;
import dev.gyre.display.setup.JLineTarget;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.StreamTarget;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Status;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.task.template.TemplatePiece;
import dev.gyre.terminal.Environment;
import dev.gyre.view.Column;
import dev.gyre.view.text.NumberStyle;
import dev.gyre.view.text.TemplateColumn;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.jline.reader.LineReader;
import org.jline.terminal.Terminal;

/**
 * Sets up a {@link Display}. The figure, glyphs, colour, background, output, frame rate and pinning that are not set here come
 * from a system property such as {@code gyre.figure}, then from a variable such as {@code GYRE_FIGURE}, then from
 * detection.
 *
 * <pre>{@code
 * Gyre.use(Display.builder().compact().delay(Duration.ofMillis(500)).build());
 * }</pre>
 */
public final class DisplayBuilder {
    private static final int MOST_ROWS = 500;

    private final Options options = new Options();

    DisplayBuilder() {}

    /** Sets the figure of top-level tasks. */
    public DisplayBuilder figure(Figure figure) {
        options.figure = Objects.requireNonNull(figure, "figure");
        return given("figure");
    }

    /** Sets the figure's height, 1 to 500, in place of the height that it asks for. */
    public DisplayBuilder rows(int rows) {
        if (rows < 1 || rows > MOST_ROWS) {
            throw new IllegalArgumentException("the rows must lie between 1 and " + MOST_ROWS + ", not " + rows);
        }
        options.rows = rows;
        return this;
    }

    /** Shows each task on one row: a mark, the label, a bar and the numbers. */
    public DisplayBuilder compact() {
        options.compact = true;
        return this;
    }

    /**
     * Keeps the picture on the window's bottom rows, outside a scroll region. All other output then scrolls above it, even
     * that of child processes and of writers that Gyre cannot see. The region is reset at the end, and on the
     * process's own terminal also after Ctrl-Z or {@code kill -9}. On Windows, and beside other displays, the picture stays inline.
     */
    public DisplayBuilder pinned() {
        options.pinned = true;
        return given("pin");
    }

    /** Replaces the text beside the figure, and of plain lines, with a {@link Column#template template}. */
    public DisplayBuilder format(String template) {
        options.text = options.text.withFormat(TemplateColumn.of(TemplatePiece.parse(template)));
        return this;
    }

    /** Replaces the words of every end line with a {@link Column#template template}. On a screen, the outcome's mark stays before it. */
    public DisplayBuilder endFormat(String template) {
        for (Status outcome : Status.values()) {
            if (outcome.hasEnded()) {
                endFormat(outcome, template);
            }
        }
        return this;
    }

    /**
     * Does the same for one outcome.
     *
     * <pre>{@code
     * builder.endFormat("{label}: {amount} in {elapsed}").endFormat(Status.FAILED, "{label}: Fehler, {message}");
     * }</pre>
     */
    public DisplayBuilder endFormat(Status outcome, String template) {
        if (!outcome.hasEnded()) {
            throw new IllegalArgumentException(outcome + " is not an outcome");
        }
        options.text = options.text.withEndFormat(outcome, TemplateColumn.of(TemplatePiece.parse(template)));
        return this;
    }

    /** Writes the numbers on the screen and in templates with a locale's separators. JSON and default plain lines do not change. */
    public DisplayBuilder locale(Locale locale) {
        options.text = options.text.withNumbers(NumberStyle.of(locale));
        return this;
    }

    /** Replaces the text beside the figure, and of plain lines, with some columns. */
    public DisplayBuilder columns(Column... columns) {
        options.text = options.text.withFormat(TemplateColumn.row(List.of(columns)));
        return this;
    }

    /** Sets the glyph set. */
    public DisplayBuilder glyphs(Glyphs glyphs) {
        options.glyphs = Objects.requireNonNull(glyphs, "glyphs");
        return given("glyphs");
    }

    /** Sets how many colours are used. */
    public DisplayBuilder color(ColorDepth depth) {
        options.depth = Objects.requireNonNull(depth, "depth");
        return given("color");
    }

    /** Tells the terminal's background, which opacity and antialiasing blend toward. */
    public DisplayBuilder background(Color background) {
        options.background = Objects.requireNonNull(background, "background");
        return given("background");
    }

    /** Sets how progress is shown. */
    public DisplayBuilder output(Output output) {
        options.output = Objects.requireNonNull(output, "output");
        return given("output");
    }

    /** Sets the frames a second while anything changes, 1 to 240. By default it is 30 while a shape moves visibly, and else 10. */
    public DisplayBuilder fps(double fps) {
        options.setFps(fps);
        return given("fps");
    }

    /**
     * Sets {@code figure}, {@code glyphs}, {@code color}, {@code background}, {@code output}, {@code fps} or {@code pin} from the
     * text that its environment variable takes. This suits a program's own command-line flags.
     *
     * @throws IllegalArgumentException naming the mistake
     */
    public DisplayBuilder set(String name, String value) {
        options.set(name, value);
        return this;
    }

    /** Reports every change as a plain or JSON line, but at most once in this time for each task. */
    public DisplayBuilder interval(Duration interval) {
        options.interval = notNegative(interval, "interval");
        return this;
    }

    /** Shows a task only once it is this old. One that ends sooner leaves nothing, unless it failed or warned. */
    public DisplayBuilder delay(Duration delay) {
        options.delay = notNegative(delay, "delay");
        return this;
    }

    /** Sets what a top-level task leaves behind. */
    public DisplayBuilder ending(Ending ending) {
        options.ending = Objects.requireNonNull(ending, "ending");
        return this;
    }

    /**
     * Sets whether {@code System.out} and {@code System.err} print above the live area while there is one. By default
     * they do when the display is on stderr or on a JLine system terminal.
     */
    public DisplayBuilder captureSystemStreams(boolean captures) {
        options.captures = captures;
        return this;
    }

    /** Writes to a stream that is no terminal, such as a log, in place of stderr. The display never closes it. */
    public DisplayBuilder stream(OutputStream out) {
        options.target = new StreamTarget(Objects.requireNonNull(out, "out"), null, null);
        return this;
    }

    /**
     * Hands each plain or JSON line to a consumer, such as a logger, in place of writing it to stderr. The consumer is called
     * on the display's thread, and by {@link Display#println}.
     *
     * <pre>{@code
     * Gyre.use(Display.builder().lines(log::info).build());
     * }</pre>
     */
    public DisplayBuilder lines(Consumer<String> consumer) {
        return stream(new ConsumerStream(Objects.requireNonNull(consumer, "consumer")));
    }

    /**
     * Draws on a terminal at the end of a stream, such as a remote one. Its size is read for every frame. The stream is written under the
     * display's lock, so do not print while you hold a lock that its writes need, other than a {@code PrintStream}'s own.
     */
    public DisplayBuilder stream(OutputStream out, IntSupplier columns, IntSupplier rows) {
        options.target = new StreamTarget(
                Objects.requireNonNull(out, "out"), Objects.requireNonNull(columns), Objects.requireNonNull(rows));
        return this;
    }

    /** Draws on a JLine terminal, which stays the caller's: its modes and signal handlers are left alone. */
    public DisplayBuilder terminal(Terminal terminal) {
        options.target = new JLineTarget(Objects.requireNonNull(terminal, "terminal"), null);
        return this;
    }

    /**
     * Draws on a JLine reader's terminal, beside its prompt. Tasks are {@linkplain #pinned pinned} below the prompt, end lines
     * and printed text appear above it, and what the user is typing stays whole. It needs {@code jline-reader}.
     *
     * <pre>{@code
     * Gyre.use(Display.builder().reader(reader).compact().build());
     * }</pre>
     */
    public DisplayBuilder reader(LineReader reader) {
        options.target =
                new JLineTarget(Objects.requireNonNull(reader, "reader").getTerminal(), new Prompt(reader));
        return this;
    }

    /** Sets the charset, in place of the terminal's own, or UTF-8 for a stream. */
    public DisplayBuilder charset(Charset charset) {
        options.charset = Objects.requireNonNull(charset, "charset");
        return this;
    }

    /** Reads these variables in place of the process's, as for a remote user's terminal. */
    public DisplayBuilder environment(Map<String, String> variables) {
        options.environment = new Environment(Map.copyOf(variables));
        return this;
    }

    /** Reads the time, in nanoseconds, from a monotonic clock in place of {@link System#nanoTime}. */
    public DisplayBuilder clock(LongSupplier nanoTime) {
        options.clock = Objects.requireNonNull(nanoTime, "nanoTime");
        return this;
    }

    /**
     * With false, the display has no thread: it draws only in {@link Display#refresh}, and when a top-level task ends or the display is
     * suspended or closed. The caller then draws, so it waits for as long as the terminal blocks.
     */
    public DisplayBuilder autoRefresh(boolean automatic) {
        options.autoRefresh = automatic;
        return this;
    }

    /**
     * Reads the system properties and environment variables now. Otherwise a mistake in them costs one warning when the
     * first task shows, and the default applies.
     *
     * @throws IllegalArgumentException naming the first one that is wrong
     */
    public DisplayBuilder checkUserSettings() {
        List<String> mistakes = options.readUserSettings();
        if (!mistakes.isEmpty()) {
            throw new IllegalArgumentException(mistakes.get(0));
        }
        return this;
    }

    /** Returns a display, which does nothing until it has a task. */
    public Display build() {
        return new Display(options.copy());
    }

    private DisplayBuilder given(String name) {
        options.given.add(name);
        return this;
    }

    private static Duration notNegative(Duration duration, String name) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("the " + name + " must not be negative");
        }
        return duration;
    }
}
