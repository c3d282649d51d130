package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.Recording.Via;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.task.Unit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines with a number and words are hidden only in a rising series, and never if they tell of trouble. */
class SeriesTest {
    @Test
    void loneLinesAreShownInTheirPlaceAndDecideNothing() {
        String text = "starting\nERROR: /backup is at 100%\n3 of 5 disks FAILED\naborting\n";
        Run run = Run.json(text);

        assertThat(run.out()).isEqualTo(text);
        assertThat(run.percents()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Utilization: 0%", "3 of 5 disks are new", "1/2 cup", "42% agree", "Loading... 7%"})
    void aLoneLineIsShownAndLeavesTheEndAsItWas(String line) {
        for (String before : List.of("own\n", "50\n100\n", "1/4\n2/4\n")) {
            Run run = Run.json(before + line + "\nlast\n");
            List<String> without = Run.json(before + "last\n").fields("percent", "status", "message");

            assertThat(run.fields("percent", "status", "message")).endsWith(without.get(without.size() - 1));
            assertThat(run.out()).endsWith(line + "\nlast\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/4 a|2/4 b|4/4 c                             ; 25 50 100
            0 of 2 a|0 of 2 b|2 of 2 c                    ; 0 100
            [1/2] a|[2/2] b|[1/4] c|[4/4] d               ; 50 100 25 100
            1/2 outer|1/4 a|4/4 b|2/2 outer               ; 50 25 100
            10|20% a|100% done                            ; 10 20 100
            Step 1: 10%|Step 2: 100%                      ; 10 100
            a.txt 50%|b.txt 100%                          ; 50 100
            Compiling 10%|Linking 60%|Done 100%           ; 10 60 100
            Fetch 20%|Unpack 50%|Install 80%|Cleanup 100% ; 20 50 80 100
            """)
    void aSeriesIsHiddenFromItsFirstLineAndOtherLinesKeepTheirOrder(String lines, String percents) {
        Run run = Run.json(lines.replace("|", "\nown\n") + "\n");

        assertThat(run.out()).isEqualTo("own\n".repeat(lines.split("\\|", 0).length - 1));
        assertThat(run.percents().stream().map(each -> "" + each.intValue())).containsExactly(percents.split(" ", 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "90% a|80% b|70% c",
                "2/5 a|2/5 b",
                "1/5 a|4/4 b",
                "cpu 10%|mem 45%|disk 80%",
                "Lines: 70%|Branches: 80%|Functions: 90%"
            })
    void linesThatDoNotRiseOrDifferInShapeAreShown(String lines) {
        String text = lines.replace('|', '\n') + "\n";
        Run run = Run.json(text);

        assertThat(run.out()).isEqualTo(text);
        assertThat(run.fields("status")).last().isEqualTo("done");
    }

    @Test
    void aWarningThatEndsInAPercentIsNoPartOfASeries() {
        Run run = Run.json("Copying 10%\nCopying 20%\nWARNING: /backup is at 100%\n");

        assertThat(run.fields("percent", "status")).last().isEqualTo("20 stopped");
        assertThat(run.out()).startsWith("WARNING: /backup is at 100%\n");
    }

    @Test
    void aTotalThatChangesIsStillFollowed() {
        Run run = Run.json("[1/9] a\n[2/9] b\n[3/3] c\n");

        assertThat(run.fields("value", "total", "status")).last().isEqualTo("3 3 done");
        assertThat(run.out()).isEqualTo("[3/3] c\n");
    }

    @Test
    void aLoneLineWaitsBrieflyButAnOpeningOneWaitsForASlowSecond() {
        assertThat(new Recording(Via.PIPE)
                        .write("Usage: 7%\n")
                        .pause(2100)
                        .soFar()
                        .out())
                .isEqualTo("Usage: 7%\n");
        assertThat(new Recording(Via.PIPE).write("3/5 ok\n").pause(2100).soFar().out())
                .isEqualTo("3/5 ok\n");

        Recording slow = new Recording(Via.PIPE).write("1/2 a\n# note\n").pause(60_000);
        assertThat(slow.soFar().percents()).containsExactly(50.0);
        assertThat(slow.write("2/2 b\n").end().out()).isEmpty();
    }

    @Test
    void theEndOfOneStreamTakesNothingBackFromTheOther() throws IOException {
        Recording recording = new Recording(Via.RUN).write("1/2 a\n");
        recording.otherStream().close();

        assertThat(recording.write("# note\n2/2 b\n").end().fields("percent")).containsExactly("50", "100");
    }

    @Test
    void aScriptThatDiesInItsFirstStepGetsNoTick() {
        Run run = new Recording(Via.PIPE).write("1/4 a\n").pause(1500).end();

        assertThat(run.out()).isEqualTo("1/4 a\n");
        assertThat(run.fields("percent", "status")).last().isEqualTo("25 stopped");
    }

    @Test
    void outputNeverWaitsLongBehindAnOpeningLine() {
        Recording lines = new Recording(Via.PIPE).write("1/2 a\n").pause(9000).write("own\n");

        assertThat(lines.pause(2100).soFar().out()).isEqualTo("1/2 a\nown\n");
        assertThat(lines.write("2/2 b\n").end().out()).isEqualTo("1/2 a\nown\n");
        assertThat(new Recording(Via.PIPE)
                        .write("1/2 a\nName? ")
                        .pause(150)
                        .soFar()
                        .out())
                .isEqualTo("1/2 a\nName? ");
        assertThat(new Recording(Via.PIPE)
                        .write("1/2 a\n" + "own\n".repeat(99_000))
                        .soFar()
                        .out())
                .hasSize(396_006);
    }

    @Test
    void aWaitingLineSurvivesAFailedRead() {
        InputStream cut = new InputStream() {
            private final byte[] text = "3/5 a\nown\n".getBytes(UTF_8);
            private int at;

            @Override
            public int read() throws IOException {
                if (at == text.length) {
                    throw new IOException("cut off");
                }
                return text[at++];
            }
        };
        Run run = Run.of(cut, new ByteArrayOutputStream(), Map.of());

        assertThat(run.out()).isEqualTo("3/5 a\nown\n");
        assertThat(run.err()).contains("cannot read stdin: cut off");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cp: No space left on device",
                "b FAILED",
                "Warning: slow",
                "permission DENIED",
                "fatal",
                "[ERROR] x",
                "\033[31merror\033[0m",
                "java.io.IOException: gone",
                "ValueError",
                "cannot open a.txt",
                "2 errors",
                "disk 0 failed",
                "error: 0 bytes written",
                "error:/tmp/x",
                "copy_failed"
            })
    void troubleIsShownAndStillCounts(String words) {
        Run series = Run.json("1/3 a\n2/3 " + words + "\n3/3 c\n");
        Run first = Run.json("1/2 " + words + "\n2/2 b\n");
        Run count = Run.json("a\n" + words + "\nc\n", "--count");

        assertThat(series.out()).isEqualTo("2/3 " + words + "\n");
        assertThat(series.fields("value")).containsExactly("1", "2", "3");
        assertThat(first.out()).isEqualTo("1/2 " + words + "\n");
        assertThat(first.percents()).containsExactly(50.0, 100.0);
        assertThat(count.out()).isEqualTo(words + "\n");
        assertThat(count.fields("value")).last().isEqualTo("3");
        assertThat(Run.json("at 5 " + words + "\n", "--pattern", "at (?<percent>\\d+)")
                        .out())
                .contains(words);
        assertThat(Run.json("\r10% a\r20% " + words + "\r30% c\r\033[K").out()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "terror.jpg",
                "src/error.c",
                "errors/a",
                "error_log.txt",
                "failover",
                "default",
                "0 errors",
                "failed=0",
                "warnings: 0",
                "Warner"
            })
    void namesAndCountsOfNoneAreNoTrouble(String words) {
        assertThat(Run.json("1/2 a\n2/2 " + words + "\n").out()).isEmpty();
    }

    @Test
    void theLastLinesOfASeriesAreShownIfItDoesNotEndWell() {
        String seven = lines("%d/10 photo%<d.jpg", 1, 7);

        assertThat(Run.json(seven).out()).isEqualTo(lines("%d/10 photo%<d.jpg", 3, 7));
        assertThat(Run.json("1/2 a\n2/2 b\n@ fail\n").out()).isEqualTo("1/2 a\n2/2 b\n");
        assertThat(Run.json(seven + "@ done\n").out()).isEmpty();
        assertThat(Run.json("10\n# note\n@a 3/10 x\n20\n").out()).isEmpty();
    }

    @Test
    void underRunTheyAreShownOnlyIfTheCommandFails() throws IOException {
        assertThat(new Recording(Via.RUN, InputOptions.Read.SCRIPT, -1)
                        .write("1/9 a\n2/9 b\n")
                        .end()
                        .out())
                .isEmpty();
        assertThat(new Recording(Via.RUN, InputOptions.Read.SCRIPT, -1)
                        .write("1/9 a\n2/9 b\n")
                        .fail()
                        .out())
                .isEqualTo("1/9 a\n2/9 b\n");
    }

    @Test
    void readScriptNeedsNoSeriesButStillShowsTrouble() {
        Run run = new Recording(Via.PIPE, InputOptions.Read.SCRIPT, -1)
                .write("1/3 a\nown\n")
                .pause(5000)
                .write("2/3 failed\n3/3 c\n")
                .end();

        assertThat(run.out()).isEqualTo("own\n2/3 failed\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            shred: f: pass %d/4 (random)...            ; 1 ; 25 50 75 100
            Step %d/4 : RUN make                       ; 1 ; 25 50 75 100
            Packing file %d of 4 now                   ; 1 ; 25 50 75 100
            xorriso : UPDATE : %d.00%% done, estimate  ; 20 ; 20 40 60 80
            host: cpu %d%% and rising                  ; 20 ; ''
            the tank is %d%% full                      ; 20 ; ''
            no answer, attempt %d/4 follows            ; 1 ; ''
            seen on %d/12/26 here                      ; 1 ; ''
            INFO %d/12 10:15:00 tick                   ; 1 ; ''
            """)
    void progressInTheMiddleOfLinesIsReadAndShown(String format, int step, String percents) {
        String text = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> format.formatted(i * step) + "\n")
                .collect(Collectors.joining());
        for (Via via : Via.values()) {
            Run run = Recording.of(via, text);

            assertThat(run.out()).isEqualTo(text);
            assertThat(run.percents().stream().map(each -> "" + each.intValue()).collect(Collectors.joining(" ")))
                    .isEqualTo(percents);
        }
    }

    @Test
    void aLevelThatRoseByChanceIsDroppedWhenItFalls() {
        Run run = Run.json("at 5% now\nat 9% now\nat 20% now\nat 3% now\nat 4% now\nat 8% now\nat 9% now\n");

        assertThat(run.percents()).containsExactly(5.0, 9.0, 20.0);
        assertThat(run.fields("percent", "status")).last().isEqualTo("null done");
    }

    /** Runs of a series are skipped unless every change is asked for, and that must change nothing else. */
    @ParameterizedTest
    @ValueSource(strings = {"%d/400 n%<d", "[%3d/400] n", "%d of 400 n", "%d%% n", "%d.5%% n", "%d/400 é\r"})
    void skippingOvertakenLinesEndsAsReadingThemAll(String format) {
        List<String> odd = List.of("own", "7/400 back", "%d/400 failed", "%d/4000 other", "# note", "%d/400", "");
        Random random = new Random(format.length());
        for (int round = 0; round < 40; round++) {
            String text = IntStream.rangeClosed(1, 60 + random.nextInt(41))
                    .mapToObj(i -> (random.nextInt(15) == 0 ? odd.get(random.nextInt(odd.size())) : format)
                                    .formatted(format.contains("400") ? i * 4 : i)
                            + "\n")
                    .collect(Collectors.joining());
            for (boolean isCommand : new boolean[] {false, true}) {
                InputOptions options = new InputOptions(-1, Unit.COUNT, null, false, InputOptions.Read.AUTO, isCommand);
                Run skipping = new Recording(options, false).write(text).end();
                Run reading = new Recording(options, true).write(text).end();
                List<String> all = reading.fields("value", "total", "message", "status");

                assertThat(skipping.out()).as(text).isEqualTo(reading.out());
                assertThat(skipping.fields("value", "total", "message", "status"))
                        .as(text)
                        .endsWith(all.get(all.size() - 1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d/1000 name", "[%4d/1000] name", "%d of 1000 name", "0.%03d%% name", "%d"})
    void aFloodIsHiddenInAFewRunsAndNotLineByLine(String format) {
        Recording recording = new Recording(
                new InputOptions(
                        format.equals("%d") ? 999 : -1, Unit.COUNT, null, false, InputOptions.Read.AUTO, false),
                false);

        assertThat(recording.write(lines(format, 1, 999)).soFar().out()).isEmpty();
        assertThat(recording.hidden).hasSizeLessThan(20);
    }

    private static String lines(String format, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> format.formatted(i) + "\n")
                .collect(Collectors.joining());
    }
}
