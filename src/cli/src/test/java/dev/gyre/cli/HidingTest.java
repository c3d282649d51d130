package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.Recording.Via;
import dev.gyre.cli.input.InputOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which plain forms are hidden, piped in and under {@code gyre run}. */
class HidingTest {
    /** Ordinary lines. Each {@code N} becomes a number, and each {@code W} a word. */
    private static final List<String> ORDINARY = List.of(
            "N",
            "N.N",
            "+N",
            "-N",
            "N/N",
            "N of N",
            "N% W",
            "N/N W W",
            "[N/N] W",
            "[ N%] W W",
            "W N%",
            "W... N%",
            "W: N% (N/N)",
            "N/N N:N:N [W] W",
            "2026-12-21 N:N:N INFO W took N ms (N%)",
            "W=N",
            "frame=N",
            "speed=Nx",
            "bitrate=N/A",
            "progress=end",
            "# W",
            "## W N%",
            "#",
            "#W",
            "XXX",
            "pulsate:true",
            "- [ ] W",
            "* W: N%",
            "| W | N% | N/N |",
            "|------|-----:|",
            "[#####     ] N%",
            "N%|#####     | N/N [N:N<N:N, Nit/s]",
            "```",
            "> W",
            "@@ -N,N +N,N @@ W",
            "+++ b/W",
            "--- a/W",
            "+ W",
            " W | N ++--",
            "@W W",
            "@W",
            "@Override",
            " * @W N",
            "@W # W",
            "@W we are at N%",
            "N..N",
            "ok N - W",
            "not ok N",
            "N/N Test #N: W ... Passed",
            "W [ N%]",
            "/dev/W  N  N  N  N% /W",
            "N N N N N N N N N",
            "NK N",
            "N bytes (N kB) copied, N s, N MB/s",
            "Transferred: N",
            "Elapsed time: Ns",
            "====================",
            "FILE: W",
            "(W ...",
            "",
            "   ",
            "\tW",
            "\033[32mN\033[0m",
            "\033[1mN%\033[m W");

    private static final List<String> WORDS =
            List.of("alpha", "Größe", "done", "fail", "of", "it", "テスト", "a.txt", "MB");

    @Test
    void underRunOrdinaryTextReachesTheScreenWholeAndInOrder() {
        Pattern forGyre = Pattern.compile("@\\S* (done|fail|of \\d.*)");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String lineEnd = random.nextInt(4) == 0 ? "\r\n" : "\n";
            String text = Stream.generate(() -> fill(ORDINARY.get(random.nextInt(ORDINARY.size())), random))
                    .filter(line -> !forGyre.matcher(line).matches())
                    .limit(40)
                    .collect(Collectors.joining(lineEnd, "", random.nextBoolean() ? lineEnd : ""));
            byte[] bytes = text.getBytes(UTF_8);
            Recording recording = new Recording(Via.RUN);
            for (int at = 0; at < bytes.length; ) {
                int end = Math.min(bytes.length, at + 1 + random.nextInt(200));
                recording.write(Arrays.copyOfRange(bytes, at, end), bytes.length);
                recording.pause(List.of(0, 0, 10, 150, 1500).get(random.nextInt(5)));
                at = end;
            }

            assertThat(new String(recording.end().bytes(), UTF_8))
                    .as("seed %d", seed)
                    .isEqualTo(text);
        }
    }

    @Test
    void linesThatArePrintedBetweenAndAfterTheFramesOfAMeterAreAllKept() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            StringBuilder stream = new StringBuilder();
            List<String> lines = Stream.generate(
                            () -> "says " + fill(ORDINARY.get(random.nextInt(ORDINARY.size())), random))
                    .limit(20)
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                String frame =
                        "\rWork: %3d%%|%-20s| %d/20 [00:%02d<00:09, 1.00it/s]".formatted(i * 5, "#".repeat(i), i, i);
                stream.append(frame.repeat(1 + random.nextInt(2)))
                        .append(List.of("", "\n", "\r\033[K", "\r" + " ".repeat(70) + "\r")
                                .get(random.nextInt(4)))
                        .append(lines.get(i))
                        .append('\n');
            }

            assertThat(Recording.of(Via.RUN, stream.toString())
                            .out()
                            .replace("\033[K", "")
                            .lines())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(lines);
        }
    }

    @Test
    void underRunPlainFormsMoveTheGaugeAndStay() {
        String text = "8\n# Copying\n3/10 parts\n[ 50%] Linking\n+10\n";
        Run run = Recording.of(Via.RUN, text);

        assertThat(run.percents()).containsExactly(8.0, 30.0, 50.0, 60.0);
        assertThat(run.out()).isEqualTo(text);
    }

    @Test
    void underRunLoneNumbersAreHiddenFromTheSecondOfARisingSeries() {
        assertThat(Recording.of(Via.RUN, "10%\nown\n20%\n20%\n30%\n5%\n5%\n").out())
                .isEqualTo("10%\nown\n5%\n5%\n");
        assertThat(Recording.of(Via.RUN, "[1/3]\n[2/3]\n[3/9]\n1/3\n2/3\n").out())
                .isEqualTo("[1/3]\n[3/9]\n1/3\n2/3\n");
    }

    @Test
    void underRunANameIsHiddenWithProgressOrOnceItIsKnown() {
        Run run = Recording.of(
                Via.RUN, "@bob done\n@db pulsate:true\n@db 1/2\n@db # Indexing\n@db done\n@ 50%\n@ warn slow\n");

        assertThat(run.out()).isEqualTo("@bob done\n@db # Indexing\n");
        assertThat(run.fields("status", "message")).last().isEqualTo("warned slow");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12/21 16:07:22 started",
                "21/12 09:30 backup",
                "3/4, 4:07 PM lunch",
                "1025",
                "200",
                "20261221",
                "1e9"
            })
    void pipedInWhatIsPlainlySomethingElseIsPassedOn(String line) {
        Run run = Run.json("40\n" + line + "\n50\n");

        assertThat(run.out()).isEqualTo(line + "\n");
        assertThat(run.percents()).containsExactly(40.0, 50.0);
        assertThat(Run.of("40\n41\n42\n" + line + "\n50\n51\n").out()).isEqualTo(line + "\n");
    }

    @Test
    void numbersThatCreepPastAHundredOrHaveATotalAreStillProgress() {
        assertThat(Run.json("90\n130\n170\n210\n").out()).isEmpty();
        assertThat(Run.json("1025\n", "--total", "2050").percents()).containsExactly(50.0);
        assertThat(Run.json("2/12\n3/12 10:15 left\n12/12\n").out()).isEmpty();
    }

    @Test
    void readScriptTakesThePlainFormsAloneAndHidesThemUnderRunToo() {
        Run run = new Recording(Via.RUN, InputOptions.Read.SCRIPT, -1)
                .write("8\n# note\n@a done\nCopy 1/2 files\r\033]9;4;1;90\007\n1..2\n")
                .end();

        assertThat(run.out()).isEqualTo("Copy 1/2 files\r\033]9;4;1;90\007\n1..2\n");
        assertThat(run.percentsOf("")).containsExactly(8.0);
    }

    @Test
    void readNoneTakesNothingButThePattern() {
        String others = "8\n@ fail\n\rCopy 10%\rCopy 20%\n";
        Run run = Run.json(others + "at 30\n", "--read", "none", "--pattern", "at (?<percent>\\d+)");

        assertThat(new String(run.bytes(), UTF_8)).isEqualTo(others);
        assertThat(run.percents()).containsExactly(30.0);
        assertThat(run.status()).isZero();
        assertThat(Run.of("", "--read", "scrip").err())
                .startsWith("gyre: --read: ")
                .hasLineCount(1);
    }

    private static String fill(String template, Random random) {
        StringBuilder line = new StringBuilder();
        for (int at = 0; at < template.length(); at++) {
            char c = template.charAt(at);
            boolean isInWord = template.startsWith("INFO", at - 1) || template.startsWith("N/A", at);
            if (c == 'N' && !isInWord) {
                line.append(random.nextInt(random.nextBoolean() ? 13 : 130));
            } else {
                line.append(c == 'W' ? WORDS.get(random.nextInt(WORDS.size())) : c);
            }
        }
        return line.toString();
    }
}
