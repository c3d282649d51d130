package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Other output scrolls above the live area. */
class PrintingTest {
    private final Rig rig = new Rig(60, 8);
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;

    @AfterEach
    void restoreStreams() {
        System.setOut(realOut);
        System.setErr(realErr);
    }

    @Test
    @Timeout(60)
    void linesFromManyThreadsArriveWholeAndInOrder() throws InterruptedException {
        try (Display display = rig.open(rig.builder().autoRefresh(true))) {
            display.task("Work").message("busy");
            display.refresh();
            List<Thread> threads = new ArrayList<>();
            for (String name : List.of("a", "b", "c", "d")) {
                Consumer<String> printer = name.compareTo("c") < 0 ? display::println : display.err()::println;
                threads.add(new Thread(() -> lines(name).forEach(printer)));
            }
            threads.forEach(Thread::start);
            for (Thread thread : threads) {
                thread.join();
            }
        }

        assertThat(rig.history()).hasSize(4 * 3000 + 1).last().asString().startsWith("✔ Work");
        for (String name : List.of("a", "b", "c", "d")) {
            assertThat(rig.history().stream()
                            .filter(line -> line.startsWith(name))
                            .toList())
                    .isEqualTo(lines(name));
        }
    }

    @Test
    void coloursAreKeptAndDoNotSeepIntoThePicture() {
        Display display = rig.open();
        display.task("Work", 2);
        long[] picture = Arrays.copyOfRange(rig.run(0).cells(), 60, 240);
        display.println("\033[31mred");
        rig.run(0);
        assertThat(Arrays.copyOfRange(rig.cells(), 120, 300)).isEqualTo(picture);

        display.println("red too\033[m");
        long[] cells = rig.run(0).cells();
        assertThat(cells[60]).isEqualTo(cells[0]).isNotEqualTo('r');
    }

    @Test
    void aPartialLineIsHeldThenShownAndItsRestFollowsOnTheSameRow() {
        Display display = rig.open();
        Task task = display.task("Work", 2);
        rig.run(0);
        display.err().print("Checking...");

        assertThat(rig.run(0).screen()).doesNotContain("Checking");
        assertThat(rig.run(0.1).rows().subList(0, 2)).containsExactly("Checking...", "⢠⠒⠉⠉⠒⡄  Work");
        task.step();
        rig.run(2);
        display.err().println(" ok");
        display.err().print("last words");
        task.done();
        assertThat(rig.screen())
                .contains("Checking... ok\n", "last words", "✔ Work")
                .hasLineCount(3);
    }

    @Test
    void aFrameNeverLandsInsideACharacterOrASequence() throws IOException {
        Display display = rig.open();
        display.task("Work");
        rig.run(0);
        for (byte value : "é\033[31m日\n".getBytes(UTF_8)) {
            display.err().write(new byte[] {value});
            rig.run(0.2);
        }

        assertThat(rig.history()).containsExactly("é日");
    }

    @Test
    void eachCapturedStreamKeepsItsDestinationAndIsRestored() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(file, true);
        PrintStream err = new PrintStream(rig, true);
        System.setOut(out);
        System.setErr(err);
        Task task = rig.open(rig.builder().captureSystemStreams(true)).task("Work", 1);
        rig.run(0);
        PrintStream kept = System.err;
        System.err.println("to the screen");
        rig.run(0);
        System.out.write(new byte[] {'d', -1, '\r', 'a'}, 0, 4);
        rig.run(1);
        task.done();
        kept.println("still works");

        assertThat(file.toByteArray()).containsExactly('d', -1, '\r', 'a');
        assertThat(rig.history()).startsWith("to the screen").endsWith("✔ Work  1 in 0:01 (1.0/s)", "still works");
        assertThat(kept).isNotSameAs(err);
        assertThat(List.of(System.out, System.err)).containsExactly(out, err);
    }

    @Test
    void javaUtilLoggingPrintsAbove() {
        Display display = rig.open();
        Logger logger = Logger.getAnonymousLogger();
        logger.setUseParentHandlers(false);
        logger.addHandler(new LogHandler(display));
        display.task("Work", 1);
        rig.run(0);
        logger.warning("careful");
        logger.fine("hidden");

        assertThat(rig.run(0).history()).last().asString().endsWith(": careful");
    }

    private static List<String> lines(String name) {
        return IntStream.range(0, 3000).mapToObj(i -> name + " says line " + i).toList();
    }

    @Test
    void aPartialLineWrapsAtTheMarginAlthoughFramesComeBetweenItsCharacters() {
        Display display = rig.open();
        display.task("Work");
        rig.run(0);
        for (int i = 0; i < 65; i++) {
            display.err().print(i % 10);
            rig.run(0.1);
        }
        display.println("");

        assertThat(rig.run(0).history()).containsExactly("0123456789".repeat(6), "01234");
    }

    @Test
    void anAnsweredPromptLeavesNoRemnantBesideTheNextLine() {
        Display display = rig.open();
        display.task("Work", 2);
        rig.run(0);
        display.err().print("Name? ");
        rig.run(0.1).type("Ada\n");
        display.println("ok");

        assertThat(rig.run(0).history()).containsExactly("Name? Ada", "ok");
    }

    @Test
    @Timeout(60)
    void flushingWaitsUntilTheTextIsOnTheScreen() {
        try (Display display = rig.open(rig.builder().autoRefresh(true).fps(1))) {
            display.task("Work", 2);
            display.refresh();
            display.err().println("header");
            display.err().flush();

            assertThat(rig.history()).containsExactly("header");
        }
    }
}
