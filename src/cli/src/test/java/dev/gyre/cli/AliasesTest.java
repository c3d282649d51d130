package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of pv, zenity, dialog and whiptail. */
class AliasesTest {
    private static final String DATA = "123456789\n".repeat(200);

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void writeData() throws IOException {
        data = Files.writeString(folder.resolve("data"), DATA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--size 2000 --name raw --line-mode --delay-start 1 --interval 0.5 --rate-limit 1m",
                "-cN raw -B 1m -w 80 -H 24 -C -K -m 10 -T -A 16 -g -v -u plain -x window -Y",
                "--cursor --buffer-size=4096 --width=80 --no-splice --skip-errors --fineta --bits --si",
                "-pterbIa8 -EE -Z 4k",
                "-s 0",
                "-S"
            })
    void pvsOptionsLeaveTheDataAlone(String options) {
        Run run = pipe(options);

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo(DATA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -n                  ; 100
            -n -s 0             ; 100
            -n -s 8000          ; 25
            -n -s @DATA -l      ; 10
            -nb                 ; 2000
            -nb8                ; 16000
            -nbl                ; 200
            -n -F %b            ; 2000
            -nt                 ; 0.0000 100
            -ntb                ; 0.0000 2000
            -nr                 ; 0.0000
            -nrbt -N raw        ; 0.0000 2000 0.0000
            -na                 ; 100
            -n --format {"at":%b,"of":%{progress-amount-only}} -s 8000 ; {"at":2000,"of":25}
            -n --format %t|%a|%N ; 0.0000|0.0000|
            -f -F <%{progress-amount-only}> -s 4000 ; < 50%>
            -f -F %20p| -s 4000 ; [======>      ]  50%|
            -f -F %6{progress-bar-only}|%{sgr:red}%{bar-plain}|%{} -w 20 -s 4000 ; ==>   |====>    |%{}
            -f --format {"at":"%b"} ; {"at":"1.95KiB"}
            -nbS -s 1k          ; 1024
            -nbS -k -s 1k       ; 1000
            -nbS -s 1k -k       ; 1024
            -nbS -s 0           ; 0
            -fb                 ; 1.95KiB
            -fb8                ; 15.6Kib
            -fbl                ; 200
            -fbt -N raw         ; raw: 1.95KiB 0:00:00
            -fp -w 20 -s 4000   ; [======>       ] 50%
            -f --format %b|%{timer}|%%|%z ; 1.95KiB|0:00:00|%|%z
            """)
    void whatProgramsReadIsWhatPvWrites(String options, String line) {
        assertThat(pipe("-i 60 " + options).err().strip()).isEqualTo(line);
    }

    @Test
    void gumsStylesAreAccepted() {
        Run run = Run.of(
                "", "spin", "--title.bold", "--spinner.faint=true", "--title.margin", "1 2", "--title.border=thick");

        assertThat(run.err()).contains("run needs a command");
    }

    @Test
    void aFormatWithBracesIsGyresOwn() {
        assertThat(pipe("--format {percent}%t").err()).contains("100%%t");
    }

    @Test
    void theDataMayGoToAFileOrNowhere() {
        Path copy = folder.resolve("copy");

        assertThat(pipe("-q -o " + copy).out()).isEmpty();
        assertThat(copy).hasContent(DATA);
        assertThat(pipe("-qX").out()).isEmpty();
        assertThat(pipe("-q -o DATA").err()).contains("it is the output file too");
        assertThat(data).hasContent(DATA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -R 12          ; pv's --remote is not supported
            --sparse       ; pv's --sparse is not supported
            -U -           ; pv's --store-and-forward is not supported
            --output x.img ; to copy into a file, use -o
            --size @gone   ; --size: gone: no such file
            --sise 4       ; did you mean '--size'?
            """)
    void whatWouldChangeTheDataIsRefusedByName(String options, String error) {
        Run run = pipe(options);

        assertThat(run.err()).contains(error).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void zenitysOptionsSetTheLabelTheMessageAndTheStart() {
        Run run = Run.json(
                "text\n",
                "--progress",
                "--title=Copy",
                "--text",
                "<b>Wait</b>",
                "--timeout=5",
                "--percentage=30",
                "--no-cancel");

        assertThat(run.fields("label", "percent", "message")).last().isEqualTo("Copy 30 Wait");
        assertThat(Run.json("40\n", "--progress", "--pulsate").percents()).isEmpty();
    }

    @Test
    void autoCloseEndsTheTaskAtOnceAndLosesNoText() {
        Run run = Run.json("50\n100\nlate text\n20\n@ fail disk full\n", "--progress", "--auto-close");

        assertThat(run.fields("percent", "status")).last().isEqualTo("100 done");
        assertThat(run.out()).isEqualTo("late text\n@ fail disk full\n");
        assertThat(run.status()).isOne();
    }

    @Test
    void dialogsGaugeTakesATextASizeAndAStart() {
        Run run = Run.json(
                "text\n",
                "--begin",
                "2",
                "2",
                "--backtitle",
                "Setup",
                "--title",
                "Copy",
                "--gauge",
                "run\\nfast",
                "6",
                "50",
                "7");

        assertThat(run.fields("label", "percent", "message")).last().isEqualTo("Copy 7 run fast");
        assertThat(Run.of("", "--gauge", "Wait", "6").err()).contains("TEXT HEIGHT WIDTH [PERCENT]");
        assertThat(Run.of("", "--gauge", "Wait", "6", "wide").err()).contains("--gauge: 'wide' is not a whole number");
    }

    @Test
    void aliasesStayOutOfTheHelpAndOfOtherCommands() {
        assertThat(Run.of("", "--help").out() + Run.of("", "help", "pipe").out())
                .doesNotContain("--title", "--gauge", "--size", "--cursor");
        assertThat(Run.of("", "pipe", "--game").err()).contains("did you mean '--name'?");
        assertThat(Run.of("", "pipe", "--nope").err()).contains("unknown option '--nope'; see gyre --help");
        assertThat(Run.of("", "--name", "x").err()).contains("unknown option '--name'; see gyre --help");
    }

    private Run pipe(String options) {
        Stream<String> words = Stream.of(("pipe " + options + " DATA").split(" +"));
        return Run.of(
                "", words.map(word -> word.replace("DATA", data.toString())).toArray(String[]::new));
    }
}
