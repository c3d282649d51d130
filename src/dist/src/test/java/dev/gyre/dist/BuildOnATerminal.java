package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of build tools share: a folder, a terminal, and a run without Gyre to compare with. */
abstract class BuildOnATerminal {
    @TempDir
    Path folder;

    Builds builds;
    Tmux tmux;

    @BeforeEach
    void open() {
        builds = new Builds(folder);
        tmux = new Tmux(folder, 200, 30);
    }

    @AfterEach
    void close() {
        tmux.close();
    }

    /** Starts a build whose waiting steps go on after {@link #finish}. */
    void start(String command) throws IOException {
        Files.deleteIfExists(folder.resolve("go"));
        tmux.restart(command + "; echo status $?");
    }

    /** Returns all that the terminal has shown, without times. */
    String finish() throws IOException {
        builds.write("go", "");
        return Builds.timeless(tmux.awaitPrompt());
    }

    String run(String command) throws IOException {
        start(command);
        return finish();
    }

    /** Returns the rows at the bottom of the screen, once they match. */
    String awaitLive(String regex) {
        Pattern live = Pattern.compile(regex + "\\n\\z");
        String screen = tmux.await(text -> live.matcher(text).find() || text.endsWith("\n$\n"));
        assertThat(screen).containsPattern(live);
        return screen;
    }

    /** Asserts that a screen has one line that matches, and returns it without that line. */
    static String without(String regex, String screen) {
        assertThat(screen.lines().filter(line -> line.matches(regex)))
                .as(screen)
                .hasSize(1);
        return screen.replaceAll("(?m)^" + regex + "\\n", "");
    }
}
