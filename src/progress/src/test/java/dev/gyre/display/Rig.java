package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import dev.gyre.testing.VirtualClock;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jline.builtins.ScreenTerminal;

/** A display on JLine's terminal emulator, which judges the screen, and a clock that the test moves. */
public final class Rig extends OutputStream {
    public final VirtualClock clock = new VirtualClock();
    public final List<String> writes = new CopyOnWriteArrayList<>();
    public final Map<String, String> environment = new HashMap<>(Map.of("TERM", "xterm-256color"));

    private final ScreenTerminal emulator;
    private int columns;
    private int rows;
    private Display display;
    private ByteBuffer undecoded = ByteBuffer.allocate(0);

    public Rig(int columns, int rows) {
        emulator = new ScreenTerminal(columns, rows);
        this.columns = columns;
        this.rows = rows;
    }

    public DisplayBuilder builder() {
        return Display.builder().stream(this, () -> columns, () -> rows)
                .environment(environment)
                .clock(clock)
                .autoRefresh(false);
    }

    public Display open() {
        return open(builder());
    }

    public Display open(DisplayBuilder builder) {
        display = builder.build();
        return display;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        undecoded = ByteBuffer.allocate(undecoded.remaining() + length)
                .put(undecoded)
                .put(bytes, offset, length)
                .flip();
        CharBuffer decoded = CharBuffer.allocate(undecoded.remaining());
        assertThat(UTF_8.newDecoder().decode(undecoded, decoded, false).isError())
                .as("broken UTF-8")
                .isFalse();
        String text = decoded.flip().toString();
        writes.add(text);
        type(text);
    }

    /** Writes past the display, through a line discipline that returns the cursor at each line feed. */
    public synchronized void type(String text) {
        emulator.write(text.replace("\n", "\r\n"));
    }

    public void resize(int newColumns, int newRows) {
        emulator.setSize(newColumns, newRows);
        // The emulator hides what a narrower window cuts off, and shows it again later. A real terminal drops or
        // reflows it.
        for (long[] row : (long[][]) state("screen")) {
            Arrays.fill(row, Math.min(newColumns, row.length), row.length, ' ');
        }
        columns = newColumns;
        rows = newRows;
    }

    /** Runs ten frames a second for some seconds. */
    public Rig run(double seconds) {
        display.refresh();
        for (int frame = 0; frame < Math.round(seconds * 10); frame++) {
            clock.advance(Duration.ofMillis(100));
            display.refresh();
        }
        return this;
    }

    /** Steps a task evenly for some seconds, then lets the figure's glide end. */
    public Rig work(Task task, long steps, int seconds) {
        for (int second = 0; second < seconds; second++) {
            run(1);
            task.step(steps / seconds);
        }
        return run(0.4);
    }

    public String bytes() {
        return String.join("", writes);
    }

    /** The rows, without empty ones at the end. */
    public String screen() {
        return String.join("\n", rows()).stripTrailing() + "\n";
    }

    public List<String> rows() {
        long[] cells = cells();
        return IntStream.range(0, rows)
                .mapToObj(row -> text(Arrays.copyOfRange(cells, row * columns, (row + 1) * columns)))
                .toList();
    }

    /** Characters in the low half and attributes in the high half. */
    public synchronized long[] cells() {
        long[] cells = new long[columns * rows];
        emulator.dump(cells, 0, 0, rows, columns, null);
        // The emulator keeps the bits of a colour that has been switched off.
        Arrays.setAll(
                cells,
                i -> cells[i]
                        & ~((cells[i] >> 60 & 1) == 0 ? 0xfffL << 44 : 0)
                        & ~((cells[i] >> 61 & 1) == 0 ? 0xfffL << 32 : 0));
        return cells;
    }

    /** Column, then row. */
    public synchronized List<Integer> cursor() {
        int[] cursor = new int[2];
        emulator.dump(new long[columns * rows], 0, 0, rows, columns, cursor);
        return List.of(cursor[0], cursor[1]);
    }

    public List<String> scrollback() {
        return ((List<?>) state("history"))
                .stream().map(row -> text((long[]) row)).toList();
    }

    /** The scrollback and the rows above the cursor. */
    public List<String> history() {
        List<String> history = new ArrayList<>(scrollback());
        history.addAll(rows().subList(0, cursor().get(1)));
        return history;
    }

    /** The emulator has no accessors for its history and modes. */
    public Object state(String name) {
        try {
            Field field = ScreenTerminal.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(emulator);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static String text(long[] row) {
        StringBuilder text = new StringBuilder();
        Arrays.stream(row)
                .mapToInt(cell -> (int) cell)
                .filter(point -> point != 0)
                .forEach(text::appendCodePoint);
        return text.toString().stripTrailing();
    }
}
