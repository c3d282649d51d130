package dev.gyre.display.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.display.Rig;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.task.state.TaskState;
import dev.gyre.terminal.JobControl;
import dev.gyre.terminal.RowClaims;
import dev.gyre.terminal.SharedTerminal;
import dev.gyre.terminal.Size;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several displays on one emulated screen. A file stands in for the terminal's device. */
class NeighboursTest {
    private static final int ROWS = 12;

    @TempDir
    Path folder;

    private final Rig terminal = new Rig(20, ROWS);
    private final List<Neighbour> all = new ArrayList<>();

    private final class Neighbour {
        final String name;
        final FileChannel device;
        final Screen screen;
        final PendingEnds ends = new PendingEnds();
        final Activity activity = new Activity();
        int room;
        int rows;
        long job = 1;

        Neighbour(String name, int rows) throws IOException {
            this.name = name;
            this.rows = rows;
            device = FileChannel.open(folder.resolve("tty"), CREATE, WRITE);
            SharedTerminal sharing = new SharedTerminal(new RowClaims(device), () -> job);
            screen = new Screen(
                    new Screen.Device(terminal, new Object(), UTF_8, true, sharing), new EndLines(ends), activity);
            activity.setWantsScreen(true);
            room = screen.resize(Size.of(20, ROWS, 0, 0), Size.of(20, ROWS, 0, 0), false);
            all.add(this);
            draw();
        }

        void draw() {
            room = screen.draw(grid(name, Math.min(rows, room)), false, false, "")
                    .room();
        }

        Screen.Outcome update(Grid picture) {
            return screen.draw(picture, false, false, "").outcome();
        }

        void print(String text) {
            byte[] bytes = text.getBytes(UTF_8);
            screen.enter(bytes, 0, bytes.length);
            terminal.type(text);
            screen.leave();
        }

        void end() throws IOException {
            TaskState task =
                    (TaskState) Display.builder().output(Output.OFF).build().task(name);
            task.done();
            ends.add(new End(task, false, columns -> grid("end " + name, 1)), false);
            activity.setWantsScreen(false);
            screen.release("");
            kill();
        }

        void kill() throws IOException {
            device.close();
            all.remove(this);
        }
    }

    @AfterEach
    void closeAll() throws IOException {
        for (Neighbour each : List.copyOf(all)) {
            each.kill();
        }
    }

    @Test
    void theyStandInTheOrderOfTheirComingAndCloseUp() throws IOException {
        Neighbour first = new Neighbour("a", 1);
        Neighbour second = new Neighbour("b", 2);
        new Neighbour("c", 1);
        assertThat(settled()).isEqualTo("|a0|b0|b1|c0");

        first.rows = 2;
        assertThat(settled()).isEqualTo("|a0|a1|b0|b1|c0");

        second.kill();
        new Neighbour("d", 1);
        assertThat(settled()).isEqualTo("|a0|a1|c0|d0");
    }

    @Test
    void neitherAPrintNorAnEndMakesTheOthersBlink() throws IOException {
        Neighbour first = new Neighbour("a", 2);
        new Neighbour("b", 2);
        settled();

        first.print("one\nlonger than the screen is\n");
        assertThat(screen()).isEqualTo("one|longer than the scre|en is||a0|a1|b0|b1");

        first.end();
        assertThat(screen()).isEqualTo("one|longer than the scre|en is|end a0||b0|b1");
    }

    @Test
    void linesOfUnknownNumberDoNotLandOnTheOthers() throws IOException {
        Neighbour first = new Neighbour("first", 2);
        new Neighbour("second", 2);
        settled();

        first.screen.enterLines(() -> "");
        terminal.type("1\n2\n3\n4\n");
        first.screen.leave();

        assertThat(settled()).isEqualTo("1|2|3|4||first0|first1|second0|second1");
    }

    @Test
    void anUpdateWithoutALookLeavesANewcomerAlone() throws IOException {
        Neighbour first = new Neighbour("a", 2);
        Neighbour second = new Neighbour("b", 1);
        second.draw();
        second.print("text\n");

        first.update(grid("c", 2));

        assertThat(screen()).isEqualTo("text||c0|c1|b0");
    }

    @Test
    void anUpdateWritesNothingFromTheBackground() throws IOException {
        Neighbour first = new Neighbour("a", 2);
        first.job = JobControl.BACKGROUND;

        assertThat(first.update(grid("c", 2))).isEqualTo(Screen.Outcome.IN_BACKGROUND);
        assertThat(screen()).isEqualTo("|a0|a1");
    }

    @Test
    void whenRowsRunOutEachHasOneAndTheLastWait() throws IOException {
        for (String name : List.of("a", "b", "c", "d")) {
            new Neighbour(name, 3);
        }
        assertThat(settled()).isEqualTo("|a0|b0|c0|d0");

        for (String name : "e f g h i j k l m".split(" ")) {
            new Neighbour(name, 3);
        }
        assertThat(settled()).isEqualTo("|a0|b0|c0|d0|e0|f0|g0|h0|i0|j0|k0");
        assertThat(terminal.scrollback()).isEmpty();
    }

    @Test
    void aJobInTheBackgroundDrawsNothingAndHoldsNoRows() throws IOException {
        Neighbour first = new Neighbour("a", 2);
        first.job = JobControl.BACKGROUND;
        terminal.type("\033[J$ prompt\n");
        assertThat(settled()).isEqualTo("$ prompt");

        Neighbour second = new Neighbour("b", 1);
        assertThat(settled()).isEqualTo("$ prompt||b0");

        second.end();
        first.job = 1;
        assertThat(settled()).isEqualTo("$ prompt|end b0||a0|a1");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void inAnyOrderOfEventsTheTextIsWholeAndNothingElseStays(long seed) throws IOException {
        Random random = new Random(seed);
        List<String> expected = new ArrayList<>();
        new Neighbour("first-", 1);
        for (int step = 0; step < 150; step++) {
            Neighbour chosen = all.get(random.nextInt(all.size()));
            int event = random.nextInt(10);
            if (event < 2) {
                new Neighbour("n" + step + "-", 1 + random.nextInt(4));
            } else if (event < 4) {
                chosen.rows = random.nextInt(6);
            } else if (event < 7) {
                String text = (step + "\n").repeat(1 + random.nextInt(9));
                chosen.print(text);
                expected.addAll(text.lines().toList());
            } else if (event == 7 && all.size() > 1) {
                chosen.end();
                expected.add("end " + chosen.name + "0");
            } else if (event == 8 && all.size() > 1) {
                chosen.kill();
                all.get(0).rows = 1;
            }
            settled();
        }
        for (Neighbour each : List.copyOf(all)) {
            each.end();
            expected.add("end " + each.name + "0");
        }

        List<String> lines = new ArrayList<>(terminal.scrollback());
        lines.addAll(terminal.screen().lines().toList());
        assertThat(lines).isEqualTo(expected);
    }

    private String settled() {
        for (int round = 0; round < 3; round++) {
            all.forEach(Neighbour::draw);
        }
        return screen();
    }

    private String screen() {
        return terminal.screen().stripTrailing().replace('\n', '|');
    }

    private static Grid grid(String name, int rows) {
        Grid grid = new Grid(19, rows);
        for (int row = 0; row < rows; row++) {
            Renderer.of(Glyphs.ASCII, ColorDepth.NONE).write(name + row, Ink.DEFAULT, grid, 0, row);
        }
        return grid;
    }
}
