package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.display.Rig;
import dev.gyre.display.screen.Activity;
import dev.gyre.display.screen.EndLines;
import dev.gyre.display.screen.PendingEnds;
import dev.gyre.display.screen.Screen;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.terminal.SharedTerminal;
import dev.gyre.terminal.Size;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text on a piped stdout. The test types it on the terminal, as {@code tee} would. */
class PipeGateTest {
    private final Rig terminal = new Rig(80, 8);
    private final Activity activity = new Activity();
    private final PendingEnds ends = new PendingEnds();
    private final Screen screen = new Screen(
            new Screen.Device(terminal, new Object(), UTF_8, true, new SharedTerminal()), new EndLines(ends), activity);
    private boolean readerPassesTextOn = true;
    private final PipeGate gate = new PipeGate(screen, ends, activity, () -> readerPassesTextOn);

    @BeforeEach
    void showAPicture() {
        activity.setWantsScreen(true);
        screen.resize(Size.of(80, 8, 0, 0), Size.of(80, 8, 0, 0), false);
        draw();
    }

    @Test
    void oneShortLineLeavesThePictureAndAsksForARepaint() {
        enter("one\n");
        assertThat(rows()).isEqualTo("|a long picture");

        terminal.type("one\n");
        gate.leave();

        assertThat(activity.prints()).isOne();
        assertThat(repainted()).isEqualTo("one||a long picture");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\nb\n", "a line that is so long that it may well wrap in a narrow window\n"})
    void textThatCouldLandOnThePictureErasesItFirst(String text) {
        enter(text);
        assertThat(rows()).isEmpty();
        assertThat(draw()).isEqualTo(Screen.Outcome.DROPPED);

        terminal.type(text);
        gate.leave();

        assertThat(repainted()).isEqualTo(text.replace('\n', '|') + "|a long picture");
    }

    @Test
    void aReaderThatKeepsItsInputDoesNotMakeThePictureBlink() {
        readerPassesTextOn = false;

        enter("a\nb\n");

        assertThat(rows()).isEqualTo("|a long picture");
        assertThat(draw()).isEqualTo(Screen.Outcome.SAME);
    }

    private void enter(String text) {
        assertThat(gate.enter(text.getBytes(UTF_8), 0, text.length())).isTrue();
    }

    private String repainted() {
        gate.awaitTransit();
        draw();
        return rows();
    }

    private Screen.Outcome draw() {
        Grid picture = new Grid(79, 1);
        Renderer.of(Glyphs.ASCII, ColorDepth.NONE).write("a long picture", Ink.DEFAULT, picture, 0, 0);
        return screen.draw(picture, true, false, "").outcome();
    }

    private String rows() {
        return terminal.screen().stripTrailing().replace('\n', '|');
    }
}
