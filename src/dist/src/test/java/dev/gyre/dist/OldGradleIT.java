package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Debian's Gradle 4.4 is too old for the plugin, so the init script prints lines. */
@Slow
class OldGradleIT extends BuildOnATerminal {
    private static final String BUILD = "gyre run -N shop -- gradle --offline --no-daemon --init-script '"
            + Builds.EXT.resolve("gyre.gradle") + "' third";

    @BeforeEach
    void shop() throws IOException {
        Shell.need("gradle");
        builds.copy("build.gradle", "build.gradle");
    }

    @Test
    void theInitScriptFeedsTheRing() throws IOException {
        start(BUILD);
        awaitLive("shop\n.33%.*1/3.*\n.*\n.* second .*");

        assertThat(finish())
                .contains("first of three", "third of three", "BUILD SUCCESSFUL", "✔ shop  3 in ", "status 0")
                .doesNotContain("@", "[1/3]");
    }

    @Test
    void withoutGyreRunItPrintsNothing() throws IOException {
        assertThat(run("gradle --offline --no-daemon --console=plain -I " + Gradles.SCRIPT + " first"))
                .contains("first of three", "status 0")
                .doesNotContain("@");
    }

    @Test
    void aFailureNamesItsTask() throws IOException {
        assertThat(run(BUILD + " -Pbroken"))
                .contains("broken on purpose", "✘ second", "✘ shop  failed at 33% (1/3)", "status 1");
    }
}
