package dev.gyre.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.ColorDepth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimerCommandTest {
    @ParameterizedTest
    @CsvSource({"false, 18:45, 0.75", "true, 6:15, 0.25"})
    void aTimersFaceTellsTheTime(boolean up, String time, double filled) {
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE);

        assertThat(Still.of(
                                TimerCommand.face(Figures.ring(), 0, 1500, up),
                                Moment.of(0.25).at(375),
                                renderer)
                        .toString())
                .isEqualTo(Still.of(Figures.ring().rows(5).text(Text.literal(time)), Moment.of(filled), renderer)
                        .toString());
    }

    @Test
    void aTimersDotsLeaveAsTimeRunsOut() {
        Figure dots = Figures.dots().rows(5).text(Text.NONE);
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE);

        assertThat(Still.of(
                        TimerCommand.face(dots, 0, 60, false), Moment.of(0.25).at(15), renderer))
                .hasToString(Still.of(dots, Moment.of(0.25), renderer).toString());
    }
}
