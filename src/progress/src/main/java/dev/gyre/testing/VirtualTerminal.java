package dev.gyre.testing;

import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.paint.Color;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * A terminal in memory, with its own clock. Its displays have no thread, so a test sees the same screen on every run.
 *
 * <pre>{@code
 * try (VirtualTerminal terminal = new VirtualTerminal(60, 10)) {
 *     Task task = terminal.display().task("Copying", 10);
 *     task.step(5);
 *     terminal.advance(Duration.ofSeconds(1));
 *     assertTrue(terminal.screen().contains("50%"));
 * }
 * }</pre>
 */
public final class VirtualTerminal implements AutoCloseable {
    private static final Duration FRAME = Duration.ofNanos(1_000_000_000 / 30);

    private final VirtualClock clock = new VirtualClock();
    private final Screen screen;
    private final Emulator emulator;
    private final List<Display> displays = new CopyOnWriteArrayList<>();

    /** Makes an empty terminal of a size in cells. It has true colour and UTF-8. */
    public VirtualTerminal(int columns, int rows) {
        screen = new Screen(columns, rows);
        emulator = new Emulator(screen);
    }

    /** Returns a new display on this terminal, with the default look. */
    public Display display() {
        return display(builder -> {});
    }

    /** Returns a new display on this terminal, set up further by the caller. */
    public Display display(Consumer<DisplayBuilder> settings) {
        DisplayBuilder builder = Display.builder().stream(emulator, screen::columns, screen::rows)
                .environment(Map.of("TERM", "xterm-256color", "COLORTERM", "truecolor"))
                .clock(clock)
                .autoRefresh(false);
        settings.accept(builder);
        Display display = builder.build();
        displays.add(display);
        return display;
    }

    /** Returns the clock of this terminal's displays. */
    public VirtualClock clock() {
        return clock;
    }

    /** Returns a stream that writes UTF-8 straight to the screen, as another program would. */
    public OutputStream stream() {
        return emulator;
    }

    /** Lets time pass, with 30 frames in each second of it. */
    public void advance(Duration time) {
        refresh();
        Duration left = time;
        do {
            Duration step = left.compareTo(FRAME) < 0 ? left : FRAME;
            clock.advance(step);
            refresh();
            left = left.minus(step);
        } while (!left.isZero());
    }

    /** Changes the size. Text is cut, not reflowed. */
    public void resize(int columns, int rows) {
        screen.resize(columns, rows);
    }

    /** Draws a frame and returns the screen: each row without trailing spaces, and no empty rows at the end. */
    public String screen() {
        refresh();
        return screen.text();
    }

    /** Draws a frame and returns the rows that have scrolled off the top, oldest first. */
    public List<String> scrollback() {
        refresh();
        return screen.scrollback();
    }

    /** Draws a frame and returns the foreground of a cell, counted from 0. */
    public Color colorAt(int column, int row) {
        refresh();
        return screen.colorAt(column, row);
    }

    /** Returns the row of the cursor, counted from 0. */
    public int cursorRow() {
        return screen.row();
    }

    /** Returns the column of the cursor, counted from 0. */
    public int cursorColumn() {
        return screen.column();
    }

    /** Closes the displays. The screen can still be read. */
    @Override
    public void close() {
        displays.forEach(Display::close);
    }

    private void refresh() {
        displays.forEach(Display::refresh);
    }
}
