package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.paint.Color;
import dev.gyre.task.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Drives random tasks, logs and sizes through the difference writer. */
class RandomScreensTest {
    private static final List<String> WORDS = List.of("", "a", "compile", "日本語", "a rather long piece of text, this");

    @Property(tries = 60, seed = "12")
    void differencesAddUpToAFullRedrawAndNoLineIsLost(@ForAll long seed) {
        Random random = new Random(seed);
        // This emulator has no width for characters past U+FFFF.
        Glyphs glyphs = List.of(Glyphs.BRAILLE, Glyphs.HALF, Glyphs.QUADRANT, Glyphs.ASCII)
                .get(random.nextInt(4));
        Rig rig = new Rig(30 + random.nextInt(60), 2 + random.nextInt(14));
        Display display = rig.open(rig.builder().glyphs(glyphs).background(Color.parse("black")));
        List<Task> tasks = new ArrayList<>();
        List<String> logged = new ArrayList<>();
        for (int turn = 0; turn < 120; turn++) {
            if (random.nextInt(8) == 0) {
                logged.add("log " + turn);
                display.println("log " + turn);
            } else if (random.nextInt(25) == 0) {
                // This emulator's resize moves the cursor off its line when rows are taken away.
                rig.resize(30 + random.nextInt(60), rig.rows().size());
            } else {
                change(random, display, tasks);
            }
            rig.clock.advance(Duration.ofMillis(random.nextInt(120)));
            display.refresh();
            if (random.nextInt(6) == 0) {
                List<String> byDifferences = belowTheCursor(rig);
                display.suspend().close();
                assertThat(belowTheCursor(rig)).isEmpty();
                assertThat(belowTheCursor(rig.run(0))).isEqualTo(byDifferences);
            }
        }
        display.close();

        assertThat(rig.history())
                .filteredOn(line -> !line.matches("[✔✘■●»⚠+xo>! -] .*"))
                .isEqualTo(logged);
        assertThat(belowTheCursor(rig)).isEmpty();
    }

    private static void change(Random random, Display display, List<Task> tasks) {
        String word = WORDS.get(random.nextInt(WORDS.size()));
        if (tasks.isEmpty() || random.nextInt(15) == 0) {
            tasks.add(display.task(word, random.nextInt(60) - 10));
            return;
        }
        Task task = tasks.get(random.nextInt(tasks.size()));
        switch (random.nextInt(14)) {
            case 0, 1 -> tasks.add(task.subtask(word, random.nextInt(60) - 10));
            case 2, 3 -> task.message(word);
            case 4 -> task.label(word);
            case 5 -> {
                tasks.remove(task);
                List.<Runnable>of(task::close, task::remove, () -> task.fail(word))
                        .get(random.nextInt(3))
                        .run();
            }
            default -> task.step(random.nextInt(6));
        }
    }

    /** Each cell that shows anything, with its attributes, and its place. */
    private static List<String> belowTheCursor(Rig rig) {
        long[] cells = rig.cells();
        int start = rig.cursor().get(1) * (cells.length / rig.rows().size());
        List<String> shown = new ArrayList<>();
        for (int i = start; i < cells.length; i++) {
            if ((int) cells[i] != ' ' && (int) cells[i] != 0) {
                shown.add(i - start + Character.toString((int) cells[i]) + Long.toHexString(cells[i] >>> 32));
            }
        }
        return shown;
    }
}
