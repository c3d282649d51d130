package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plugins that use Gyre, and plugins that print or download a lot. */
@Slow
class MavenPluginsIT extends BuildOnATerminal {
    private static final String COUNTED = "✔ Counting  4 of 10 in [0-9.: s]+.*";

    @MavenIT.OnEachMaven
    void aGoalsTaskKeepsTheLogWholeWithAndWithoutTheExtension(String version) throws IOException {
        builds.shop(Builds.VERSION);
        String build = Builds.maven(version) + " -o package -pl cart -Dhold=cart";
        String usual = run(build);

        start(build + " -Dtask=cart");
        awaitLive("complains\n\n.* Counting\n.40%.*4/10\n.*");
        assertThat(without(COUNTED, finish())).isEqualTo(usual);

        start(build + " -Dtask=cart" + Builds.EXTENSION);
        awaitLive("complains\n\n.* cart\n.*1/2 goals.*\n.*\n.* cart .*work:work\n\n.* Counting\n.40%.*4/10\n.*");
        assertThat(without(COUNTED, without("✔ cart  2 goals.*", finish()))).isEqualTo(usual);
    }

    @Test
    void aPluginWithANewerGyrePrintsLinesAboveTheRing() throws IOException {
        builds.shop("999");

        start(Builds.maven("3.9.16") + " -o package -pl cart -Dhold=cart -Dtask=cart" + Builds.EXTENSION);
        assertThat(awaitLive("complains\n\n.* cart\n.*\n.*\n.*work:work")).contains("\nCounting: started at 40%\n");

        assertThat(finish()).contains("\nCounting: done, 100%").doesNotContainPattern("[⠁-⣿]");
    }

    @Test
    void theDemoPluginRuns() throws IOException {
        builds.shop(Builds.VERSION);
        builds.install(
                "com.example:checksum-maven-plugin:1.0",
                Shell.ROOT.resolve("demos/maven-plugin/target/checksum-maven-plugin-1.0.jar"),
                "dev.gyre:gyre:" + Builds.VERSION);
        builds.write("data/abc", "abc");

        assertThat(run(Builds.maven("3.9.16") + " -o com.example:checksum-maven-plugin:1.0:checksum -Dfolder=data"
                        + Builds.EXTENSION))
                .contains("[INFO] 3a985da74fe225b2  abc\n✔ Checksums  3 B in ", "✔ shop  1 goal");
    }

    @MavenIT.OnEachMaven
    void aModulesRowFollowsItsTestsWhileTheirOutputScrollsAbove(String version) throws IOException {
        writeTests();
        String build = "rm -rf target; " + Builds.maven(version) + " -o test -Dsurefire.runOrder=alphabetical";
        String usual = run(build);

        start(build + Builds.EXTENSION);
        awaitLive("4/5 goals.*\n.*\n.* talker .*4/5 .* 1/2 classes, 2 passed, WaitTest");

        assertThat(without("✔ talker  5 goals in [0-9.: s]+ · tests: 3 passed", finish()))
                .isEqualTo(usual)
                .contains("line 500");
        assertThat(builds.record()).containsPattern("\tclass\t-\ttest:talker\tWaitTest\n");
    }

    /** With no summaries in the log, only the report files tell of the classes, and they do not name a running one. */
    @ParameterizedTest
    @CsvSource({"-DforkCount=2, ', WaitTest'", "-Dsurefire.printSummary=false, ''"})
    void failuresAreCountedWithParallelForksAndWithASilentLog(String option, String running) throws IOException {
        writeTests();

        start(Builds.maven("3.9.16") + " -o test -Dsurefire.runOrder=alphabetical -Dbroken " + option
                + Builds.EXTENSION);

        awaitLive(" talker .* 1/2 classes, 1 failed, 1 passed" + running);
        assertThat(finish()).containsPattern("✘ talker  failed at .* · tests: 2 passed, 1 failed in TalkTest\n");
        assertThat(builds.record()).contains("\tsurefire:test@default-test\n", "\tWaitTest\n");
    }

    @MavenIT.OnEachMaven
    void aDownloadHasARowWithBytesAndRate(String version) throws IOException {
        builds.shop(Builds.VERSION);
        try (SlowRepository server = new SlowRepository(folder.resolve("go"))) {
            builds.write(
                    "settings.xml",
                    "<settings><mirrors><mirror><id>slow</id><mirrorOf>*</mirrorOf><url>" + server.url()
                            + "</url></mirror></mirrors></settings>");
            builds.write(
                    "pom.xml",
                    Files.readString(folder.resolve("pom.xml"))
                            .replace(
                                    "<executions>",
                                    "<dependencies><dependency><groupId>test</groupId><artifactId>big</artifactId><version>1</version></dependency></dependencies><executions>"));
            String build = "rm -rf repository/test/big; " + Builds.maven(version)
                    + " -s settings.xml -N validate -Daether.remoteRepositoryFilter.prefixes=false";
            String usual = run(build);

            start(build + Builds.EXTENSION);
            awaitLive("big-1.jar .*\\d [kM]B / 3.0 MB +[\\d.]+ [kM]B/s.*");

            assertThat(without("✔ shop  1 goal.*", finish()))
                    .isEqualTo(usual)
                    .contains("Downloaded from slow: " + server.url() + "test/big/1/big-1.jar");
        }
    }

    /** The plugins are those that this project's own build has put in the local repository. */
    private void writeTests() throws IOException {
        builds.copy("java.xml", "pom.xml");
        builds.write(".mvn/maven.config", "-Dmaven.repo.local=" + System.getProperty("gyre.repository") + "\n");
        builds.write("src/test/java/Tests.java", """
            import org.junit.jupiter.api.Test;

            abstract class BaseTest {}

            @org.junit.jupiter.api.DisplayName("A talker")
            class TalkTest extends BaseTest {
                @Test
                void talks() {
                    for (int line = 1; line <= 500; line++) System.out.println("line " + line);
                }

                @Test
                void failsIfBroken() {
                    assert !Boolean.getBoolean("broken");
                }
            }

            class WaitTest {
                @Test
                void waits() throws InterruptedException {
                    while (!new java.io.File("go").exists()) Thread.sleep(10);
                }
            }
            """);
    }
}
