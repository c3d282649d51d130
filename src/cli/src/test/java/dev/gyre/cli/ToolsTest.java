package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The recorded output of real tools. */
class ToolsTest {
    @Test
    void rsyncsPercentOfTheWholeRun() {
        Run run = Run.json(ToolsTest.class.getResourceAsStream("/streams/rsync-progress2.raw"));

        assertThat(run.fields("percent"))
                .map(Integer::valueOf)
                .containsExactly(0, 9, 18, 19, 23, 25, 34, 43, 51, 53, 59, 60, 68, 75, 76, 84, 93, 100);
        assertThat(run.fields("value", "status")).last().isEqualTo("4550000 done");
    }

    @Test
    void rsyncsPercentOfEachFileGivesWayToACountOfFiles() {
        Run run = Run.json(ToolsTest.class.getResourceAsStream("/streams/rsync-progress-multi.raw"));

        assertThat(run.percents()).map(Math::round).containsExactly(3L, 47L, 91L, 29L, 43L, 57L, 71L, 86L, 100L);
        assertThat(run.out()).startsWith("sending incremental file list\n").endsWith("part5.bin\npart6.bin\n");
    }

    @Test
    void onceRsyncIsRecognisedAFileNamedLikeProgressIsJustAName() {
        Run run = Run.json("\r  1.05M  10%  1,00MB/s  0:00:09  \n42\n@a done\n");

        assertThat(run.fields("value", "percent")).containsExactly("1050000 10");
        assertThat(run.out()).isEqualTo("42\n@a done\n");
    }

    @Test
    void anRsyncWithLittleToSendIsStillDone() {
        Run run = Run.json("\r  4.096   1%  3,91MB/s  0:00:00 (xfr#1, to-chk=0/90)\n");

        assertThat(run.fields("value", "percent", "status")).containsExactly("4096 1 running", "4096 100 done");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/streams.tsv", delimiter = '\t', numLinesToSkip = 1)
    void everyRecordedStreamGivesItsPercentages(String file, String percents) {
        InputStream stream = ToolsTest.class.getResourceAsStream("/" + file);
        Run run = file.endsWith("dd.raw") ? Run.json(stream, "-s", "6000000") : Run.json(stream);
        String task = file.contains("git") ? "Receiving objects " : " ";
        List<Double> read = run.fields("task", "percent").stream()
                .filter(row -> row.startsWith(task) && !row.endsWith("null"))
                .map(row -> Double.valueOf(row.substring(task.length())))
                .distinct()
                .skip(file.contains("multi") ? 3 : 0)
                .toList();

        assertThat(read.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(
                        Stream.of(percents.split(","))
                                .distinct()
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.01));
        assertThat(run.fields("status")).last().isEqualTo("done");
        assertThat(run.out()).doesNotContain("\r");
    }

    @ParameterizedTest
    @CsvSource({
        "ninja, 50, warning: unused",
        "7z, 13, Everything is Ok",
        "wget-bar, 40, saved",
        "pv-f, 43, ''",
        "rsync-progress-one, 87, data.bin"
    })
    void otherToolsReachTheirEndAndKeepTheirOwnLines(String tool, double passed, String own) {
        Run run = Run.json(ToolsTest.class.getResourceAsStream("/streams/" + tool + ".raw"));

        assertThat(run.percents()).isSorted().contains(passed).endsWith(100.0);
        assertThat(run.out()).contains(own).doesNotContain("\r", "\b");
    }

    @Test
    void pvWithNoTotalCountsBytes() {
        assertThat(Run.json(ToolsTest.class.getResourceAsStream("/streams/pv-unknown.raw"))
                        .fields("value", "percent"))
                .first()
                .isEqualTo("614400 null");
    }
}
