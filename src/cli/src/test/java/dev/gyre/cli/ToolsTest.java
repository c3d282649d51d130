package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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
}
