package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.Drawing;
import dev.gyre.task.Task;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pictures that stay: kept figures, finished drawings and stills. */
class EndingTest {
    private final Rig rig = new Rig(60, 12);

    @ParameterizedTest
    @ValueSource(strings = {"ring color=green", "dots", "graph", "arc", "bar rows=1", "pie rows=1"})
    void aKeptFigureIsMarkedWhenItFails(String figure) {
        Task task = rig.open(rig.builder().ending(Ending.KEEP).figure(Figures.parse(figure)))
                .task("Copy", 4);
        task.step();
        rig.run(1);
        task.fail("disk full");

        assertThat(rig.screen()).contains("25%").endsWith("\n✘ Copy  failed at 25% (1/4) after 1.0 s · disk full\n");
    }

    @Test
    void aDrawingIsShownCompleteBeforeItsEndLineReplacesIt() throws InterruptedException {
        List<Moment> drawn = new CopyOnWriteArrayList<>();
        Figure picture = Figures.drawing(Drawing.parse("<svg viewBox='0 0 9 9'><path d='M0 0H9V9H0Z'/></svg>"))
                .color(moment -> {
                    drawn.add(moment);
                    return Color.ANSI_GREEN;
                });
        try (Display display = Display.builder().stream(rig, () -> 60, () -> 12)
                .environment(rig.environment)
                .figure(picture)
                .build()) {
            Task task = display.task("Logo", 100).startAt(90);
            display.refresh();
            Thread.sleep(1000);
            task.done();
        }

        assertThat(drawn).anyMatch(moment -> moment.status() == Status.DONE && moment.fraction() > 0.99);
        assertThat(rig.screen()).startsWith("✔ Logo").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"ring rows=20, 30, 15", "ring rows=5, 10, 5", "bar rows=2 columns=200, 30, 2"})
    void aStillShrinksToTheWindow(String notation, int columns, int rows) {
        Figure figure = Figures.parse(notation);
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE);

        assertThat(Still.of(figure, Moment.of(0.5), renderer, figure.rows(), 30))
                .extracting(Grid::columns, Grid::rows)
                .containsExactly(columns, rows);
    }
}
