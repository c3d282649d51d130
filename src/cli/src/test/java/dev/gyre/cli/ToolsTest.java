package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cli.Recording.Via;
import dev.gyre.cli.input.InputOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The recorded output of real tools. */
class ToolsTest {
    /** In the table, a first 0 and a last 100 are optional, and bars separate the texts. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/streams.tsv", delimiter = '\t', numLinesToSkip = 1)
    void everyRecordingGivesItsPercentsAndKeepsItsResults(
            String file, String percents, String kept, String hidden, Long total) {
        for (Via via : Via.values()) {
            Run run = read(via, file, total == null ? -1 : total, 4096);

            assertThat(withoutEnds(run.percentsOf("")))
                    .as("%s", via)
                    .containsExactly(
                            withoutEnds(
                                    split(percents, ",").map(Double::valueOf).toList()),
                            within(0.06));
            split(kept, "\\|").forEach(text -> assertThat(run.out()).contains(text));
            split(hidden, "\\|").forEach(text -> assertThat(run.out()).doesNotContain(text));
            assertThat(read(via, file, total == null ? -1 : total, 7).out())
                    .as("the same bytes in small pieces")
                    .isEqualTo(run.out());
        }
    }

    @Test
    void aSecondRsyncIsReadAfresh() {
        String eachFile =
                "\r  900 100%  1.00kB/s  0:00:01 (xfr#1, to-chk=1/2)\n\r  100 100%  1.00kB/s  0:00:01 (xfr#2, to-chk=0/2)\n";
        String wholeRun = "\r  300  30%  1.00kB/s  0:00:01 (xfr#1, to-chk=1/2)\r  700  70%  1.00kB/s  0:00:01\n";

        assertThat(Recording.of(Via.PIPE, eachFile + wholeRun).percents()).endsWith(50.0, 100.0, 30.0, 70.0);
    }

    @Test
    void aMeterMayMoveBackByAnEscapeSequence() {
        Run run = Recording.of(Via.RUN, " 10%\033[4D 60%\033[4D100%\033[4D\nresult\n");

        assertThat(run.percents()).containsSubsequence(10.0, 60.0, 100.0);
        assertThat(run.out()).isEqualTo("result\n");
    }

    @Test
    void aProgramThatDiesOnTheAlternateScreenLosesNoByte() {
        String output = "before\n\033[?1049h 10%\r 20%\r\033[";

        assertThat(Recording.of(Via.RUN, output).out()).isEqualTo(output);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7z",
                "aria2c",
                "ffmpeg-tty",
                "flac",
                "mke2fs",
                "openrsync",
                "mksquashfs",
                "ctest",
                "lame",
                "x264",
                "gdal",
                "webpack",
                "zpaq"
            })
    void aToolThatFinishesEndsAsDone(String file) {
        assertThat(read(Via.PIPE, file).fields("percent", "status")).last().isEqualTo("100 done");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctest", "tap", "pytest", "pytest-v", "badblocks-list", "prove", "ninja", "cmake-make"})
    void underRunAToolWithNoMeterIsPassedOnWhole(String file) {
        assertThat(read(Via.RUN, file).bytes()).isEqualTo(Recording.file(file));
    }

    @ParameterizedTest
    @EnumSource
    void eachPhaseOfGitIsASubtaskInAnyLanguage(Via via) {
        Run english = read(via, "git-clone");
        Run german = read(via, "git-de_DE");

        assertThat(english.percentsOf("Receiving objects"))
                .map(Double::intValue)
                .containsExactly(5, 11, 17, 23, 29, 35, 41, 47, 52, 58, 64, 70, 76, 82, 88, 94, 100);
        assertThat(english.fields("task", "message")).contains("Receiving objects 7/17");
        assertThat(german.percentsOf("Empfange Objekte")).hasSize(101).isSorted();
        assertThat(german.fields("status")).last().isEqualTo("done");
        assertThat(german.out().lines().map(String::strip))
                .containsExactly(
                        "Klone nach 'cl'...",
                        "remote: Objekte aufzählen: 5877, fertig.",
                        "remote: Gesamt 5877 (Delta 2674), Wiederverwendet 5757 (Delta 2588), Pack wiederverwendet 0");
    }

    @ParameterizedTest
    @EnumSource
    void rsyncsPercentOfEachFileGivesWayToACountOfFiles(Via via) {
        Run run = read(via, "rsync-progress-multi");

        assertThat(run.percents()).map(Math::round).containsExactly(3L, 47L, 91L, 29L, 43L, 57L, 71L, 86L, 100L);
        assertThat(run.out()).startsWith("sending incremental file list\n").endsWith("part5.bin\npart6.bin\n");
    }

    @ParameterizedTest
    @EnumSource
    void openrsyncCountsUp(Via via) {
        Run run = read(via, "openrsync");

        assertThat(run.percents()).map(Math::round).containsExactly(22L, 33L, 44L, 56L, 67L, 78L, 89L, 100L);
        assertThat(run.out()).isEqualTo("f1\nf2\nf3\nf4\nf5\nf6\nf7\nf8\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"borg", "zip-dc", "zpaq", "webpack", "parallel-eta"})
    void aToolWhoseLinesAreItsResultsIsPassedOnWholeWhenPipedInToo(String file) {
        for (Via via : Via.values()) {
            assertThat(read(via, file).bytes()).isEqualTo(Recording.file(file));
        }
    }

    @Test
    void aGoodBackupEndsWellAndAFailedTestDoesNot() {
        assertThat(read(Via.PIPE, "borg").fields("percent", "status")).last().isEqualTo("null done");
        assertThat(read(Via.PIPE, "meson-test").fields("status")).last().isEqualTo("warned");
    }

    @Test
    void anEncoderThatNamesFewerFramesThanItsTotalHasNotFinished() {
        String cut = new String(Recording.file("x264"), UTF_8).replace("encoded 200", "encoded 193");

        assertThat(Run.json(cut).fields("percent", "status")).last().isEqualTo("96 stopped");
    }

    @Test
    void aCountWithAUnitIsInBytes() {
        assertThat(read(Via.PIPE, "pg-basebackup").out()).doesNotContain("32401");
        assertThat(read(Via.PIPE, "pg-basebackup").fields("value", "total", "percent"))
                .contains("32401000 275557000 11");
    }

    @ParameterizedTest
    @EnumSource
    void aRowIsReadAsItGrowsEvenIfItsStartHasBeenShown(Via via) {
        for (int firstPause : new int[] {200, 2000}) {
            Recording recording = new Recording(via).write("0").pause(firstPause);
            for (String more : ". . .10 . . .20 ...3 0 ...40".split(" ")) {
                recording.write(more).pause(500);
            }

            assertThat(recording.soFar().percents())
                    .containsSubsequence(10.0, 20.0, 30.0, 40.0)
                    .isSorted();
        }
    }

    @Test
    void afterRsyncAFileNamedLikeProgressIsJustAName() {
        Run run = Run.json("\r  1.05M  10%  1,00MB/s  0:00:09  \n42\n");

        assertThat(run.fields("value", "percent")).containsExactly("1050000 10");
        assertThat(run.out()).isEqualTo("42\n");
    }

    @Test
    void anRsyncWithLittleToSendIsStillDone() {
        Run run = Run.json("\r  4.096   1%  3,91MB/s  0:00:00 (xfr#1, to-chk=0/90)\n");

        assertThat(run.fields("value", "percent", "status")).containsExactly("4096 1 running", "4096 100 done");
    }

    @Test
    void pvWithNoTotalCountsBytes() {
        assertThat(read(Via.PIPE, "pv-unknown").fields("value", "percent"))
                .first()
                .isEqualTo("614400 null");
    }

    @Test
    void innerBarsAreSubtasks() {
        assertThat(read(Via.PIPE, "tqdm-nested").percentsOf("batch"))
                .map(Double::intValue)
                .containsExactly(0, 25, 50, 75, 100, 0, 25, 50, 75, 100, 0, 25, 50, 75, 100);
        assertThat(read(Via.PIPE, "rich").fields("task").stream().distinct()).containsExactly("", "Unpack");
    }

    @Test
    void theOtherRowsOfABlockAreShownAsTheyEnd() {
        String out = read(Via.RUN, "ddrescue").out();

        assertThat(out).contains("  rescued:    4194 kB,   bad areas:        0", "pct rescued:  100.00%");
        assertThat(out).doesNotContain("1507 kB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"curl-bar", "git-clone", "tqdm", "pv-f", "wget-bar", "rsync-progress2", "curl-meter"})
    void aToolIsStillReadWhenItsReturnsHaveBecomeLineEnds(String file) {
        String lines = new String(Recording.file(file), UTF_8).replace('\r', '\n');

        assertThat(Run.json(lines).percents()).isEqualTo(read(Via.PIPE, file).percents());
    }

    @ParameterizedTest
    @ValueSource(strings = {"curl-bar", "git-clone", "rsync-progress2", "ffmpeg", "tap", "pytest", "apt", "rclone-P"})
    void aToolShutsOutNeitherTheNextToolNorALineForGyre(String first) {
        Run run = new Recording(Via.PIPE)
                .write(Recording.file(first), 4096)
                .write(Recording.file("xz"), 4096)
                .write("@ fail bad sum\n")
                .end();

        assertThat(run.percentsOf("")).containsSubsequence(15.5, 27.0, 99.6);
        assertThat(run.fields("status", "message")).last().isEqualTo("failed bad sum");
        assertThat(run.status()).isOne();
    }

    @Test
    void gitAfterAnotherToolAddsUpItsOwnPhases() {
        Run run = new Recording(Via.PIPE)
                .write(Recording.file("curl-bar"), 4096)
                .write(Recording.file("git-clone"), 4096)
                .end();

        assertThat(run.percentsOf("")).containsSubsequence(97.5, 100.0, 5.0, 11.0, 100.0);
    }

    private static Run read(Via via, String file) {
        return read(via, file, -1, 4096);
    }

    private static Run read(Via via, String file, long total, int pieceLength) {
        return new Recording(via, InputOptions.Read.AUTO, total)
                .write(Recording.file(file), pieceLength)
                .end();
    }

    private static Stream<String> split(String list, String separator) {
        return list == null ? Stream.of() : Stream.of(list.split(separator));
    }

    private static double[] withoutEnds(List<Double> percents) {
        List<Double> inner = new ArrayList<>();
        for (double percent : percents) {
            if (inner.isEmpty() ? percent != 0 : percent != inner.get(inner.size() - 1)) {
                inner.add(percent);
            }
        }
        if (!inner.isEmpty() && inner.get(inner.size() - 1) == 100) {
            inner.remove(inner.size() - 1);
        }
        return inner.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
