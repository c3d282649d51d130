package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code SCRIPT | gyre} reads, and what it passes on. */
class InputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    42                      | 42 null
                    '  42.5 '               | 42.5 null
                    42,5                    | 42.5 null
                    4.25e1                  | 42.5 null
                    42%                     | 42 null
                    42 % copying a.txt      | 42 copying a.txt
                    42%: copying            | 42 copying
                    [ 42%] Building x.o     | 42 Building x.o
                    3/10                    | 30 null
                    3 OF 10 files           | 30 files
                    [3/10]CC a.o            | 30 CC a.o
                    1\u00a0500/3\u00a0000     | 50 null
                    1\u202f500,0 of 1\u202f000\u202f000 | 0.15 null
                    42,5\u202f%             | 42.5 null
                    3/10\u00a02026 report   | 30 2026 report
                    1,500 / 3,000           | 50 null
                    Downloading... 42%      | 42 Downloading
                    Progress:42.5 %         | 42.5 Progress
                    '# Unpacking'           | null Unpacking
                    150                     | 100 null
                    """)
    void readsProgress(String line, String expected) {
        // A line with words is hidden once its series has risen.
        String last = line.contains("/10") || line.contains("OF")
                ? line.replaceFirst("3", "10")
                : line.replace("42", "100").replaceAll("100[.,]5", "100");
        Run run = Run.json(line + "\n" + last + "\n");

        assertThat(run.fields("percent", "message")).first().isEqualTo(expected);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "404 not found",
                "disk is 93% full",
                "2026/12/21 started",
                "-5",
                "1.2.3",
                "NaN",
                "0x10",
                "3 offers",
                "#include <a.h>",
                "@alice hello",
                "@Override",
                "[1] done",
                "+",
                "",
                "up 250%",
                "x86%",
                "10:30",
                "24/7 support is on",
                "done"
            })
    void passesOnTheScriptsOwnLines(String line) {
        Run run = Run.json(line + "\n");

        assertThat(run.out()).isEqualTo(line + "\n");
        assertThat(run.percents()).isEmpty();
    }

    @Test
    void aLineThatEndsInAPercentCountsOnlyUntilAStricterFormIsSeen() {
        Run run = Run.json("Loading 10%\n20\ncoverage: 93%\n100\n");

        assertThat(run.percents()).containsExactly(10.0, 20.0, 100.0);
        assertThat(run.out()).isEqualTo("coverage: 93%\n");
    }

    @Test
    void everyKindOfLineEndWorksAndBelongsToItsLine() {
        Run run = Run.json("\ufeff10\r\nown\r\n\r20%\r30%\b\b\b\033[32m40\u00a0%\033[m\n\nmine\rtoo\n50");

        assertThat(run.percents()).containsExactly(10.0, 20.0, 30.0, 40.0, 50.0);
        assertThat(new String(run.bytes(), UTF_8)).isEqualTo("own\r\n\nmine\rtoo\n");
    }

    @Test
    void otherOutputIsPassedOnByteForByteHoweverItArrives() {
        Random random = new Random(13);
        byte[] noise = new byte[300_000];
        for (int i = 0; i < noise.length; i++) {
            boolean inLongLine = i > 100_000 && i < 200_000;
            noise[i] = (byte)
                    (!inLongLine && random.nextInt(40) == 0
                            ? "\n\r\b".charAt(random.nextInt(3))
                            : 'A' + random.nextInt(190));
        }
        InputStream trickle = new ByteArrayInputStream(noise) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(5000)));
            }
        };

        assertThat(Run.json(trickle).bytes()).isEqualTo(noise);
    }

    @Test
    @Timeout(60)
    void aPromptIsPassedOnAndAToolsUnfinishedLineIsReadBeforeMoreComes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> outputAtEachRead = new ArrayList<>();
        Iterator<String> parts =
                List.of("Name? ", "42\n4", "3\n\r 100 50% 1.00kB/s 0:00:01").iterator();
        InputStream slow = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                // The answer comes only once the prompt has been seen.
                while (outputAtEachRead.size() == 1 && out.size() == 0) {
                    LockSupport.parkNanos(1_000_000);
                }
                outputAtEachRead.add(out.toString(UTF_8));
                if (!parts.hasNext()) {
                    throw new IOException("cut off");
                }
                return new ByteArrayInputStream(parts.next().getBytes(UTF_8)).read(buffer, offset, length);
            }
        };
        Run run = Run.of(slow, out, Map.of(), "--output=plain", "-i", "0", "--format", "{percent}");

        assertThat(outputAtEachRead).containsExactly("", "Name? ", "Name? 42\n", "Name? 42\n");
        assertThat(run.err().lines()).containsExactly("?", "43%", "50%", "gyre: cannot read stdin: cut off");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void withATotalNumbersAreCounts() {
        assertThat(Run.json("1,500\n+500\n100%\n", "--total", "4,000").fields("value", "total", "percent"))
                .containsExactly("1500 4000 37.5", "2000 4000 50", "4000 4000 100");
    }

    @ParameterizedTest
    @CsvSource({
        "1500,1500",
        "2G,2147483648",
        "2GiB,2147483648",
        "1.5GB,1500000000",
        "1e3,1000",
        "0,0",
        "9223372036854775807,9223372036854775807"
    })
    void totalsTakeSuffixes(String total, String amount) {
        assertThat(Run.json("0\n", "-s", total).fields("total")).containsExactly(amount);
    }

    @Test
    void inputThatEndsEarlyIsStoppedButNoError() {
        Run run = Run.of("10\n62\n", "--label", "Backup");

        assertThat(run.err().lines()).last().isEqualTo("Backup: stopped at 62% after 0:00");
        assertThat(run.status()).isZero();
    }

    @Test
    void fractionsEarnOneHint() {
        assertThat(Run.of("0\n0.5\n1\n").err()).containsOnlyOnce("--total 1");
        assertThat(Run.of("0.5\n2\n").err()).doesNotContain("--total");
        assertThat(Run.json("0.25\n1\n", "--total", "1").percents()).containsExactly(25.0, 100.0);
    }

    @Test
    void pulsatingHidesThePercentUntilItEnds() {
        assertThat(Run.json("10\nPulsate:true\n20\npulsate:false\n").fields("percent"))
                .containsExactly("10", "null", "20");
    }

    @Test
    void subtasksNestRollUpAndFailTheRun() {
        Run run = Run.json("@build/compile 1/2\n@test 0\n@BUILD/compile done\n@test fail 2 errors\n", "-N", "CI");

        assertThat(run.fields("task", "label", "percent", "status", "message"))
                .containsSubsequence(
                        " CI 50 running null",
                        "build/compile compile 50 running null",
                        " CI 25 running null",
                        "build/compile compile 100 done null",
                        "test test 0 failed 2 errors",
                        " CI 50 failed null");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"done,100 done,0", "warn slow,100 warned,0", "skip,40 skipped,0", "FAIL: no space,40 failed,1"})
    void aBareAtSignEndsTheMainTaskAndTheRestStillPasses(String outcome, String expected, int status) {
        Run run = Run.json("40\n@ " + outcome + "\n70\nafter\n");

        assertThat(run.fields("percent", "status")).containsExactly("40 running", expected);
        assertThat(run.out()).isEqualTo("after\n");
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void subtasksThatReachTheirEndAndSayNoMoreDoNotPileUp() {
        String input =
                IntStream.range(0, 20_000).mapToObj(i -> "@job" + i + " 100\n").collect(Collectors.joining());

        assertThat(Run.of(input).err().lines()).last().isEqualTo("Progress: done, 100%, 20000 subtasks in 0:00");
    }

    @Test
    void dialogsBlocksGiveAPercentAndAMessage() {
        Run run = Run.json("XXX\n40\nCopying\n7\nXXX\nown\n");

        assertThat(run.fields("percent", "message")).last().isEqualTo("40 Copying 7");
        assertThat(run.out()).isEqualTo("own\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void otherEncodingsAreReadAndPassedOnAsTheyAre(Charset charset) {
        Run run = Run.json(new ByteArrayInputStream("40% café\r\nown é\r\n100% café\r\n".getBytes(charset)));

        assertThat(run.fields("percent", "message")).startsWith("40 caf\\u00e9", "100 caf\\u00e9");
        assertThat(new String(run.bytes(), charset)).isEqualTo("own é\r\n");
    }

    @Test
    void aPatternTeeAndCount() {
        String pattern = "(?<task>\\w+): step (?<value>\\d+) out of (?<total>\\d+)(?<message>.*)";

        assertThat(Run.json("db: step 1 out of 4 ok\n", "--pattern", pattern).fields("task", "percent", "message"))
                .contains("db 25 ok");
        assertThat(Run.of("", "--pattern", "(").err())
                .startsWith("gyre: --pattern: ")
                .hasLineCount(1);
        assertThat(Run.json("10\r\nown\n", "--tee").out())
                .isEqualTo("10\r\nown\n".replace(System.lineSeparator(), "\n"));
        assertThat(Run.json("a\n\n50", "--count", "-s", "4").percents()).containsExactly(25.0, 50.0, 75.0);
    }

    /** Runs of bare numbers are skipped unless every change is asked for, and that must change nothing else. */
    @ParameterizedTest
    @ValueSource(strings = {"--unit=things", "--total=200"})
    void skippingOvertakenNumbersEndsAsReadingThemAll(String option) {
        List<String> odd = List.of(
                "text",
                "+3",
                "# note",
                "3/10 parts",
                "7.",
                "XXX",
                "pulsate:true",
                "pulsate:false",
                "@a 5",
                "",
                "1e1",
                "123456");
        Random random = new Random(option.length());
        for (int round = 0; round < 60; round++) {
            String input = Stream.generate(() -> random.nextInt(5) == 0
                            ? odd.get(random.nextInt(odd.size()))
                            : random.nextInt(120) + List.of("", ".5", "%", "\r").get(random.nextInt(4)))
                    .limit(40)
                    .collect(Collectors.joining("\n", "", "\n"));
            Run skipping = Run.of(input, "--output", "json", option);
            Run reading = Run.json(input, option);

            assertThat(skipping.out()).as(input).isEqualTo(reading.out());
            List<String> all = reading.fields("value", "total", "percent", "message", "status");
            assertThat(skipping.fields("value", "total", "percent", "message", "status"))
                    .as(input)
                    .endsWith(all.get(all.size() - 1));
        }
    }
}
