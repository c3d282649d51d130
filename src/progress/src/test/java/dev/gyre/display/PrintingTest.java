package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.task.Task;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.logging.ConsoleHandler;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

        assertThat(rig.history()).hasSize(4 * 3000 + 1).last().asString().startsWith("● Work");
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
    void aPartialLineIsShownAndItsRestFollowsOnTheSameRow() {
        Display display = rig.open();
        Task task = display.task("Work", 2);
        rig.run(0);
        display.err().print("Checking...");

        assertThat(rig.run(0).rows().subList(0, 2)).containsExactly("Checking...", "⢠⠒⠉⠉⠒⡄  Work");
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
        assertThat(rig.history()).startsWith("to the screen").endsWith("✔ Work  done in 1.0 s", "still works");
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
    void aPromptIsOutWhenFlushReturns() {
        Display display = rig.open();
        display.task("Work", 2);
        rig.run(0);
        display.err().print("Name? ");
        display.err().flush();

        assertThat(rig.screen()).isEqualTo("Name?\n");
    }

    @Test
    void aLineIsNotOvertakenByTheChildProcessThatFollowsIt() {
        System.setOut(new PrintStream(rig, true));
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("Build", 2);
            for (int module = 1; module <= 2; module++) {
                rig.run(0.3);
                System.out.println("== module " + module);
                rig.type("output of " + module + "\n");
            }

            assertThat(rig.run(0).history())
                    .containsExactly("== module 1", "output of 1", "== module 2", "output of 2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16BE"})
    void everyWayOfPrintingGivesTheBytesThatTheProgramsOwnStreamGives(Charset charset) {
        Consumer<PrintStream> program = out -> {
            out.print("café ");
            out.print('é');
            out.print(new char[] {'ü'});
            out.print((Object) null);
            out.print((String) null);
            out.print(1.5f);
            out.print(true);
            out.println();
            out.println(7L);
            out.println(List.of("ñ"));
            out.printf(Locale.GERMANY, "%.1f ß%n", 0.5).append("\ud83d").append('\ude00');
            out.write(0xff);
            out.writeBytes(new byte[] {0, '\r', 0x1b});
            out.flush();
        };
        ByteArrayOutputStream usual = new ByteArrayOutputStream();
        program.accept(new PrintStream(usual, false, charset));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        System.setOut(new PrintStream(new BufferedOutputStream(file), false, charset));
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("Work", 2);
            rig.run(0);
            program.accept(System.out);
        }

        assertThat(file.toByteArray()).isEqualTo(usual.toByteArray());
    }

    @Test
    void aboveWritesBeforeItReturnsAndPassesAFailureToTheWriter() throws IOException {
        Display display = rig.open();
        display.task("Work", 2);
        rig.run(0);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        byte[] bytes = {'a', '\r', 0, 0x1b, '[', -61};
        display.aboveIfTerminal(new BufferedOutputStream(file)).write(bytes);
        assertThat(file.toByteArray()).isEqualTo(bytes);

        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(() -> display.aboveIfTerminal(closed).write('\n')).isInstanceOf(IOException.class);
        assertThat(rig.run(0).screen()).contains("Work");
    }

    @Test
    void theDefaultHandlerOfJavaUtilLoggingLeavesNoRemnantAndKeepsItsFilter() {
        System.setErr(new PrintStream(rig, true));
        Handler console = new ConsoleHandler();
        Filter filter = entry -> !entry.getMessage().equals("secret");
        console.setFilter(filter);
        Logger logger = Logger.getLogger(PrintingTest.class.getName());
        logger.setUseParentHandlers(false);
        logger.addHandler(console);
        rig.resize(200, 8);
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("x".repeat(190), 10);
            for (String message : List.of("log 1", "secret", "log 2")) {
                rig.run(0.1);
                logger.info(message);
            }

            assertThat(rig.run(0).history())
                    .map(line ->
                            line.replaceAll(".*PrintingTest \\w+$", "header").replaceAll("^\\S+: ", ""))
                    .containsExactly("header", "log 1", "header", "log 2");
        } finally {
            logger.removeHandler(console);
        }
        assertThat(console.getFilter()).isSameAs(filter);
    }

    @Test
    void unseenLinesThatComeOneAtATimeLeaveNoRemnant() {
        Task task = rig.open().task("Work", 20);
        List<String> rows = IntStream.range(0, 20).mapToObj(i -> "row " + i).toList();
        for (String row : rows) {
            task.step();
            rig.run(0.1).type(row + "\n");
        }

        assertThat(rig.history()).isEqualTo(rows);
    }

    @Test
    void askingAConsoleHandlerWhetherItWouldLogPrintsNothing() {
        System.setErr(new PrintStream(rig, true));
        Handler console = new ConsoleHandler();
        Logger logger = Logger.getLogger(PrintingTest.class.getName());
        logger.addHandler(console);
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("Work", 10);
            rig.run(0);

            assertThat(console.isLoggable(new LogRecord(Level.INFO, "only asking")))
                    .isTrue();
            assertThat(console.isLoggable(new LogRecord(Level.FINE, "only asking")))
                    .isFalse();
            assertThat(rig.bytes()).doesNotContain("only asking");
        } finally {
            logger.removeHandler(console);
        }
    }

    @Test
    void aStreamHasTheSameWrapperInEveryTask() {
        System.setErr(new PrintStream(rig, true));
        Display display = rig.open(rig.builder().captureSystemStreams(true));
        Task first = display.task("First", 1);
        rig.run(0);
        PrintStream kept = System.err;
        first.remove();
        try (display) {
            display.task("A label of which remnants would show", 1);
            rig.run(0);
            kept.println("one\ntwo");

            assertThat(System.err).isSameAs(kept);
            assertThat(rig.run(0).history()).containsExactly("one", "two");
        }
    }
}
