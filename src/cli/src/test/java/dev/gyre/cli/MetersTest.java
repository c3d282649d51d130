package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.Recording.Via;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The meters of tools that Gyre has never heard of. */
class MetersTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Packing 42%                                          ; 42 100 42 Packing
            ⠋ Kopiere 42,5 %                                 ; 42.5 100 42.5 Kopiere
            1,5 МиБ / 6 МиБ                             ; 1572864 6291456 25 null
            Fetching [=====>              ] 12/48 left-pad       ; 12 48 25 Fetching: left-pad
            ━━━━━━━━━━╺━━━━━━━━━ 1.2/4.8 MB 3.1 MB/s eta 0:00:02 ; 1200000 4800000 25 null
            Epoch 1/3: 33%|███       | 12/36 [00:01<00:02, 9it/s]; 33 100 33 Epoch 1/3: 12/36
            Epoch 2/8 acc=93%                                    ; 2 8 25 Epoch: acc=93%
            step 5/20 [=====               ] cpu 93%             ; 5 20 25 step: cpu 93%
            Encoding: task 1 of 1, 45.20 % (ETA 00h01m)          ; 45.2 100 45.2 Encoding: task 1 of 1: (ETA 00h01m)
            disk.img    45%  450MB  11.2MB/s   00:49 ETA         ; 450000000 null 45 disk.img
            rows: 300it [00:02, 150.00it/s]                      ; 300 null null rows
            600k 0:00:01 [ 600k/s] [   <=>          ]            ; 600000 null null null
            Progress (1): 2.0/8.0 kB                             ; 2000 8000 25 Progress (1)
            Copied 1,500 of 6,000 files                          ; 1500 6000 25 Copied: files
            """)
    void readsTheProgressTheAmountsAndTheLabel(String frame, String expected) {
        Run run = Recording.of(Via.RUN, "\r" + frame + "\r\033[K");

        assertThat(run.fields("value", "total", "percent", "message")).first().isEqualTo(expected);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Connecting...\rConnected    \n",
                "⠋ thinking\r⠙ thinking\r\033[Kanswer\n",
                "\rGET /a/1/2%20b 200\r\r\n",
                "\r2026/12/21 up +5% at 12/21/26, v1.2/3.4.5\rnext\n",
                "N\bNA\bAM\bME\bE 5\b50\b0%\b% 1\b1/\b/2\b2\n",
                "3/4 cup\r\n50% more\r\r\n\n\r75% sugar\n",
                "Copying 3/4\033[60G[ OK ]\n",
                "> one\n  two\n\033[2A\033[2K  one\n\033[2K> two\n",
                "\r\033[K===== 3/4 passed =====\n",
                "42\r"
            })
    void whatIsRedrawnWithoutProgressOrHasProgressAndIsNotRedrawnIsPassedOn(String text) {
        assertThat(Recording.of(Via.RUN, text).out()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            'Copying 10%'                       ; 'Copying 50%'                       ; 'ERROR: disk full'
            'Copying 10%'                       ; 'Copying 50%'                       ; '42'
            'Copying 1/4 files'                 ; 'Copying 2/4 files'                 ; 'hello'
            ' 10%|#         | 1/10 [00:00<?, ?it/s]' ; ' 50%|#####     | 5/10 [00:01<00:01,  5.00it/s]' ; 'loss 3/4'
            '[#         ] 10% a        '        ; '[#####     ] 50% other    '        ; 'job 7'
            '[#         ] 10%'                  ; '[#####     ] 50%'                  ; '-----'
            '  1,024  10%  1.00MB/s  0:00:09  ' ; '  5,120  50%  1.00MB/s  0:00:05  ' ; 'rsync: broken pipe (32)'
            """)
    void textThatFollowsAMeterOnItsRowIsKept(String first, String second, String text) {
        for (Via via : Via.values()) {
            Run run = Recording.of(via, "\r" + first + "\r" + second + text + "\n");

            assertThat(run.out()).isEqualTo(text + "\n");
            assertThat(run.percents()).contains(50.0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void soIsTextAfterItsFirstFrameAndTextThatTheNextFrameDoesNotReach(Via via) {
        String frame = "\r  0%|          | 0/4 [00:00<?, ?it/s]";

        assertThat(Recording.of(via, frame + "hello\n").out()).isEqualTo("hello\n");
        assertThat(Recording.of(via, frame + frame + "half" + frame + "\n").out())
                .isEqualTo("half\r\n");
    }

    @ParameterizedTest
    @EnumSource
    void aLabelThatIsWrittenLongBeforeItsNumbersIsShownOnce(Via via) {
        Run run = new Recording(via)
                .write("  s.bin:    0%  0.0 MB\r  s.bin: ")
                .pause(500)
                .write("  19%  2.1 MB\r  s.bin: ")
                .pause(500)
                .write("  99%  10.5 MB\r  s.bin: ")
                .pause(500)
                .write(" 3.102:1, 32.24% ratio, 67.76% saved, 10485760 in, 3380621 out.\n")
                .end();

        assertThat(run.out()).isEqualTo("  s.bin:  3.102:1, 32.24% ratio, 67.76% saved, 10485760 in, 3380621 out.\n");
        assertThat(run.percents()).contains(19.0, 99.0).doesNotContain(32.24);
    }

    @Test
    void aReturnAfterAHiddenMeterStillReachesTheTextBeforeIt() {
        Run run = new Recording(Via.RUN)
                .write("Packing: ")
                .pause(500)
                .write("50%\rPacking: finished\n")
                .end();

        assertThat(run.out()).isEqualTo("Packing: \rPacking: finished\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"42", "87%", "3/4", "3/4 passed", "# comment", "Accuracy 87%", "75% tests were skipped"})
    void aResultAfterAMeterIsNeitherHiddenNorTakenForProgress(String result) {
        for (String between : new String[] {"\n", "\r              \r"}) {
            Run run = Recording.of(Via.PIPE, "\rTraining 10%\rTraining 100%" + between + result + "\n");

            assertThat(run.out()).isEqualTo(result + "\n");
            assertThat(run.percents()).containsExactly(10.0, 100.0);
        }
    }

    @Test
    void aScriptGoesOnAfterATool() {
        String tool = "\rFetching 50%\rFetching 100%\n";
        Run spoke = Recording.of(Via.PIPE, "# Getting\n10\n" + tool + "# Unpacking\n60\n");
        Run silent = Recording.of(Via.PIPE, tool + "20%\n40%\n[3/4] Linking\n");

        assertThat(spoke.fields("percent", "message")).last().isEqualTo("60 Unpacking");
        assertThat(spoke.out()).isEmpty();
        assertThat(silent.percents()).containsExactly(50.0, 100.0, 40.0, 75.0);
        assertThat(silent.out()).isEqualTo("20%\n[3/4] Linking\n");
    }

    @Test
    void aLastFrameWithNewWordsOrANamedNumberIsShown() {
        assertThat(Recording.of(Via.RUN, "\rScan 1/2 clean\rScan 2/2 infected!\n")
                        .out())
                .isEqualTo("Scan 2/2 infected!\n");
        assertThat(Recording.of(Via.RUN, "\rfit 1/2 loss=0.9\rfit 2/2 loss=0.1\n")
                        .out())
                .isEqualTo("fit 2/2 loss=0.1\n");
    }

    @Test
    void textThatAMeterDrewOverGetsALineOfItsOwn() {
        assertThat(Recording.of(Via.RUN, "Connecting to the host\rGot 50%\rDone\n")
                        .out())
                .isEqualTo("Connecting to the host\r\nDone\n");
    }

    @Test
    void aPercentThatStartsOverWhileACountRisesIsOfOneItem() {
        Run run = Recording.of(Via.RUN, "\rfile 1/4 a 90%\rfile 2/4 b 10%\rfile 2/4 b 80%\rfile 3/4 c 5%\r\033[K");

        assertThat(run.percents()).containsExactly(90.0, 50.0, 75.0);
    }

    @Test
    void barsThatEndInAnyOrderAreAddedUp() {
        Run run = Recording.of(
                Via.RUN,
                "\ra ━━━━━━ 50%\n\rb ━━━━━━ 10%\033[A\ra ━━━━━━ 100%\n\rb ━━━━━━ 20%\033[A"
                        + "\ra ━━━━━━ 100%\n\rb ━━━━━━ 60%\n");

        assertThat(run.percentsOf("")).endsWith(60.0, 80.0);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aToolsOwnTaskbarProgressIsReadAndTakenOut(Via via) {
        Run run = Recording.of(
                via, "\033]9;4;3\007one\n\033]9;4;1;25\033\\tw\033]9;4;1;50\007o\n\033]9;4;0;0\007\033]0;title\007");

        assertThat(run.percents()).containsExactly(25.0, 50.0);
        assertThat(run.out()).isEqualTo("one\ntwo\n\033]0;title\007");
    }

    @Test
    void aFrameIsReadBeforeItsEndComesAndAQuestionAfterItIsShown() {
        Recording recording =
                new Recording(Via.RUN).write("\rCopying 20%\rCopying 40%").pause(10_000);

        assertThat(recording.soFar().percents()).containsExactly(20.0, 40.0);
        assertThat(recording.soFar().out()).isEmpty();
        assertThat(recording.write("Overwrite a? ").pause(200).soFar().out()).isEqualTo("Overwrite a? ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Passed 3/4\r", "\r\033[KPassed 3/4"})
    void aLineIsNoMeterJustBecauseItsEndIsLate(String start) {
        assertThat(new Recording(Via.RUN)
                        .write(start)
                        .pause(5000)
                        .write("\n")
                        .end()
                        .out())
                .isEqualTo(start + "\n");
    }

    @Test
    void anUnfinishedLineIsShownSoonAndStillReadAtItsEnd() {
        Recording recording = new Recording(Via.RUN);
        for (int test = 0; test < 4; test++) {
            recording.write(".").pause(50);
        }

        assertThat(recording.soFar().out()).startsWith("..");
        assertThat(recording.write("F    [ 25%]\nDid 3/4").pause(1500).soFar().out())
                .isEqualTo("....F    [ 25%]\nDid 3/4");
        assertThat(recording.end().percents()).containsExactly(25.0);
    }

    @Test
    void aLabelThatWasShownIsFinishedByWhatReplacesItsMeter() {
        Run run = new Recording(Via.PIPE)
                .write("Writing: ")
                .pause(500)
                .write("1/4\b\b\b")
                .pause(2000)
                .write("2/4\b\b\bdone\n")
                .end();

        assertThat(run.out()).isEqualTo("Writing: done\n");
        assertThat(run.percents()).containsExactly(25.0, 50.0, 100.0);
    }

    @Test
    void aLinePrintedAboveABlockIsShownAtTheNextFrame() {
        Recording recording = new Recording(Via.RUN).write("\ra ━━━━━━ 10%\nidle\n");
        for (int i = 1; i <= 3; i++) {
            recording.write("\033[2A\033[Jline " + i + " is 3/4 full\na ━━━━━━ " + (i + 1) + "0%\nidle\n");
        }

        assertThat(recording.soFar().out()).contains("line 1 is 3/4 full\n", "line 2 is 3/4 full\n");
        assertThat(recording.pause(4000).soFar().out()).contains("line 3").doesNotContain("━", "\033[2A");
        assertThat(recording.end().percents()).containsExactly(10.0, 20.0, 30.0, 40.0);
    }

    @Test
    void aFullScreenProgramIsPassedOnUnread() {
        String screen = "\033[?1049h\033[H50%\r3/4\r\033[A";
        Recording recording = new Recording(Via.RUN).write(screen);

        assertThat(recording.soFar().out()).isEqualTo(screen);
        assertThat(recording.cursorIsAway()).isTrue();
        assertThat(recording.write("\033[?1049l").cursorIsAway()).isFalse();
        assertThat(recording.write("\rCopy 20%\r\033[K").end().percents()).containsExactly(20.0);
    }

    @Test
    void aMenuKeepsTheScreenWhileItsCursorIsAboveItsLastRow() {
        Recording recording = new Recording(Via.RUN).write("pick\n> a\n  b\033[2A");

        assertThat(recording.cursorIsAway()).isTrue();
        assertThat(recording.write("\r\033[Jpicked a\n").cursorIsAway()).isFalse();
    }

    @Test
    void theCursorIsShownAgainEvenIfAMetersLineDoesIt() {
        assertThat(Recording.of(Via.RUN, "\033[?25lstart\n\rCopy 10%\rCopy 100%\033[?25h\n")
                        .out())
                .isEqualTo("\033[?25lstart\n\033[?25h");
    }
}
