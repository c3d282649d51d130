package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.task.Task;
import dev.gyre.task.Tracked;
import dev.gyre.task.Tracker;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Everyday loops and calls, as they show on the screen. */
class LoopsTest {
    private static final String LEFT = "■ Inner  stopped at 40% (2/5)\n";

    private final VirtualTerminal terminal = new VirtualTerminal(80, 24);
    private final Display display = terminal.display();

    @Test
    void anInnerLoopThatIsLeftGoesWhenTheOuterMovesOn() {
        for (int outer : display.range(2, "Outer")) {
            assertThat(terminal.screen()).as("round %d", outer).doesNotContain("2/5");
            leaveALoop(display);
        }

        assertThat(terminal.screen()).isEqualTo(LEFT + LEFT + "✔ Outer  2 done\n");
    }

    @Test
    void soDoSeveralLoopsSubtasksAndStreams() {
        Task root = display.task("Root", 1);
        display.track(IntStream.range(0, 2), "Outer").forEach(outer -> {
            assertThat(terminal.screen()).doesNotContain("└", "├", "2/3");
            leaveALoop(root::subtask);
            leaveALoop(root::subtask);
            assertThat(display.track(Stream.of(1, 2, 3), "Search").anyMatch(each -> each == 2))
                    .isTrue();
        });

        assertThat(root.subtasks()).isEmpty();
        assertThat(terminal.screen()).contains("■ Search  stopped at 66% (2/3)\n✔ Outer");
    }

    @Test
    void closingAnOuterLoopEndsTheInner() {
        try (Tracked<Integer> outer = display.range(2, "Outer")) {
            outer.iterator().next();
            leaveALoop(display);
        }

        assertThat(terminal.screen()).isEqualTo(LEFT + "■ Outer  stopped at 0% (0/2)\n");
    }

    @Test
    void twoIteratorsCanBeAdvancedInTurn() {
        Iterator<Integer> left = display.range(4, "Left").iterator();
        Iterator<Integer> right = display.range(6, "Right").iterator();
        while (left.hasNext()) {
            left.next();
            right.next();
            assertThat(terminal.screen()).contains("Left", "Right");
        }
        right.forEachRemaining(each -> {});

        assertThat(terminal.screen()).isEqualTo("✔ Left  4 done\n✔ Right  6 done\n");
    }

    @Test
    void anIteratorThatWasPrimedCanBeMergedIntoALaterLoop() {
        Iterator<Integer> primed = display.range(3, "Primed").iterator();
        primed.next();
        for (int each : display.range(9, "Later")) {
            assertThat(terminal.screen()).contains("Primed", "Later");
            if (each == 3 || each == 5) {
                primed.next();
            }
        }

        assertThat(primed.hasNext()).isFalse();
        assertThat(terminal.screen()).isEqualTo("✔ Later  9 done\n✔ Primed  3 done\n");
    }

    @Test
    void aLoopHasATaskForItsUnitSubtasksAndOutcome() {
        Tracked<String> files = display.track(List.of("a", "b"), "Files");
        files.task().unit(Unit.of("files"));
        for (String file : files) {
            files.task().subtask(file, 1);
            assertThat(terminal.screen()).contains("/2 files", "└ " + file);
            if (file.equals("b")) {
                files.task().fail("unreadable");
            }
        }

        assertThat(terminal.screen()).isEqualTo("✘ Files  failed at 50% (1/2 files) · unreadable\n");
    }

    @Test
    void iteratorsAndStreamsTakeATotalThatMayBeAGuess() {
        display.track(List.of(1, 2).iterator(), "Iterator", 4)
                .forEachRemaining(each -> assertThat(terminal.screen()).contains(each - 1 + "/4"));
        display.track(Stream.iterate(0, each -> each < 3, each -> each + 1), "Stream", 5)
                .forEach(each -> assertThat(terminal.screen()).contains(each + "/5"));

        assertThat(terminal.screen()).isEqualTo("✔ Iterator  2 done\n✔ Stream  3 done\n");
    }

    @Test
    void numbersAreTracked() {
        assertThat(display.track(IntStream.range(0, 5), "Ints").sum()).isEqualTo(10);
        assertThat(display.track(LongStream.rangeClosed(1, 2000).parallel(), "Longs")
                        .sum())
                .isEqualTo(2_001_000);
        StringBuilder seen = new StringBuilder();
        display.range(3, "Range").forEach(seen::append);

        assertThat(seen).hasToString("012");
        assertThat(terminal.screen()).isEqualTo("✔ Ints  5 done\n✔ Longs  2,000 done\n✔ Range  3 done\n");
    }

    @Test
    void aScopeNeverEndsAThrowInACheckMark() {
        IOException failure = new IOException("disk full");

        assertThatThrownBy(() -> display.run("Save", 2, task -> {
                    task.step(2);
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(terminal.screen()).isEqualTo("✘ Save  failed at 100% (2/2) · disk full\n");
    }

    @Test
    void aScopeThatReturnsEndsAsItsStepsAndSubtasksDid() {
        display.run("Steps", 1, Task::stepFailed);
        String result = display.call("Parts", 4, task -> {
            task.subtask("part").fail(null);
            return "result";
        });

        assertThat(result).isEqualTo("result");
        assertThat(terminal.screen()).contains("⚠ Steps", "✘ Parts  failed at 0%");
    }

    @Test
    void aWholeExtractionEndsWellAlthoughTheArchivesTailIsNotRead() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (int i = 0; i < 100; i++) {
                zip.putNextEntry(new ZipEntry("file" + i));
            }
        }
        display.run("Extracting", archive.size(), task -> {
            task.unit(Unit.BYTES);
            try (ZipInputStream zip = new ZipInputStream(task.wrap(new ByteArrayInputStream(archive.toByteArray())))) {
                while (zip.getNextEntry() != null) {
                    zip.readAllBytes();
                }
            }
            assertThat(task.isComplete()).isFalse();
        });

        assertThat(terminal.screen()).startsWith("✔ Extracting");
    }

    @Test
    void aParentThatExpectsMoreSubtasksIsNotCompleteBetweenThem() {
        Task all = display.task("All").expectSubtasks(4);
        assertThat(terminal.screen()).contains(" 0%", "0/4 subtasks");
        all.subtask("first", 1).done();
        assertThat(all.snapshot().percent()).isEqualTo(25);
        all.subtask("second", 2).step();
        assertThat(all.snapshot().percent()).isEqualTo(37.5);
        all.close();

        assertThat(terminal.screen()).isEqualTo("■ All  stopped at 37% (1/4 subtasks)\n");
    }

    @Test
    void innerLoopsCanVanishButAFailureStays() {
        for (int outer : display.range(2, "Outer")) {
            for (int inner : display.range(2, "Inner").with(Task::clearAtEnd)) {
                assertThat(terminal.screen()).contains(outer + "/2", "Inner", inner + "/2");
            }
        }
        display.task("Broken").clearAtEnd().fail("why");

        assertThat(terminal.screen()).isEqualTo("✔ Outer  2 done\n✘ Broken  failed · why\n");
    }

    private void leaveALoop(Tracker tracker) {
        for (int inner : tracker.range(5, "Inner")) {
            if (inner == 2) {
                assertThat(terminal.screen()).contains("2/5");
                break;
            }
        }
    }
}
