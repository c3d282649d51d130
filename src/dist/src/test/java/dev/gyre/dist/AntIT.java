package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Ant builds on a real terminal. Each is compared with the same build without Gyre. */
class AntIT extends BuildOnATerminal {
    private static final String LOGGER =
            " -lib '" + Builds.EXT.resolve("gyre-ant.jar") + "' -logger dev.gyre.ant.GyreLogger";

    @BeforeEach
    void shop() throws IOException {
        Shell.need("ant");
        builds.copy("build.xml", "build.xml");
    }

    @Test
    void countsTargetsAndKeepsEveryLineInOrder() throws IOException {
        String usual = run("ant");

        start("ant" + LOGGER);
        awaitLive("shop\n.*\\d%.*1/4 targets.*\n.*\n.* compile .*antcall\n.* wait .*waitfor");

        assertThat(without("✔ shop  4 targets in [0-9.: s]+.*", finish()))
                .isEqualTo(usual)
                .contains("café", "[exec] 60");
        tmux.assertNormal();
    }

    @Slow
    @Test
    void aFailedBuildEndsWithACrossAndTheTarget() throws IOException {
        assertThat(without(
                        "✘ shop  failed at \\d+% \\(1/4 targets\\) after [0-9.: s]+ · compile",
                        run("ant -Dbroken=1" + LOGGER)))
                .isEqualTo(run("ant -Dbroken=1"))
                .endsWith("status 1\n$\n");
        assertThat(builds.record()).contains("\tinit\n").doesNotContain("\tcompile\n");
    }

    @Slow
    @Test
    void anInterruptedBuildKeepsItsPositionAndStatusAndRecordsNothing() throws IOException {
        String build = "(trap : INT; ant %s; exit $?)";
        start(build.formatted(""));
        tmux.await("\nwait:");
        tmux.press("C-c");
        String usual = tmux.awaitPrompt().replaceAll("\\^C\n?", "");

        start(build.formatted(LOGGER));
        awaitLive(" wait .*waitfor");
        tmux.press("C-c");

        assertThat(without(
                        "■ shop  stopped at \\d+% \\(1/4 targets\\) .*",
                        tmux.awaitPrompt().replaceAll("\\^C\n?", "")))
                .isEqualTo(usual)
                .endsWith("status 130\n$\n");
        assertThat(builds.record()).isEmpty();
        tmux.assertNormal();
    }

    @Slow
    @Test
    void theRecordOfOneBuildGivesTheNextItsTimeLeftUnlessTheCacheIsOff() throws IOException {
        run("GYRE_CACHE=off ant" + LOGGER);
        assertThat(builds.record()).isEmpty();
        run("ant" + LOGGER);
        builds.setRecordedMillis("build.xml\tall", 36_000_000);

        start("ant" + LOGGER);

        awaitLive("shop\n.* 0%.*1/4 targets.*\n.* \\d+:\\d\\d:\\d\\d left.*\n.*\n.*waitfor");
        finish();
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"-quiet", "2>&1 | cat", "misspelt"})
    void staysOutOfQuietPipedAndImpossibleBuilds(String way) throws IOException {
        assertThat(run("ant" + LOGGER + " " + way)).isEqualTo(run("ant " + way)).contains("BUILD");
        assertThat(builds.record()).isEmpty();
    }

    @Slow
    @Test
    void theVerboseLogIsUnchangedAndSettingsApply() throws IOException {
        String shown = run("ant -v init init -Dgyre.glyphs=ascii" + LOGGER);

        assertThat(without("\\+ shop  2 targets .*", shown)).isEqualTo(run("ant -v init init"));
    }

    @Slow
    @Test
    void aQuestionGetsTheScreen() throws IOException {
        start("ant ask" + LOGGER);
        awaitLive("Your name\\?");
        tmux.type("Ada");

        assertThat(finish()).contains("Your name?\nAda\n     [echo] Hello, Ada\n");
    }
}
