package dev.gyre.figure;

import static dev.gyre.figure.Pictures.braille;
import static dev.gyre.figure.Pictures.colorAt;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.draw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GaugeTest {
    @Test
    void theDefaultRingHoldsItsPercent() {
        assertThat(braille("ring", 62)).isEqualTo("""
                ⢠⠒⠉⠛⢶⡄
                ⡇62% ⣿
                ⠘⠴⣤⣤⠾⠃
                """);
    }

    @Test
    void almostCompleteRoundsDownAndKeepsAGap() {
        assertThat(braille("ring", 99.9)).isEqualTo("""
                ⢠⡶⠃⠛⢶⡄
                ⣿99% ⣿
                ⠘⠷⣤⣤⠾⠃
                """);
        assertThat(braille("ring", 29)).contains("29%");
    }

    @Test
    void theValueTakesACellThatItSharesWithTheTrack() {
        Grid grid = draw("ring", 1, Glyphs.BRAILLE, ColorDepth.TRUECOLOR);

        assertThat(grid.text(0)).isEqualTo("⢠⠒⠉⠁⠒⡄");
        assertThat(List.of(colorAt(grid, 2, 0), colorAt(grid, 3, 0))).containsExactly("ansi-245", "ansi-33");
    }

    @Test
    void halfBlocksUseBothColoursOfACell() {
        Grid grid = draw("ring color=red track=blue", 62, Glyphs.HALF, ColorDepth.TRUECOLOR);

        assertThat(grid).hasToString("""
                ▄█▀▀█▄
                █62% █
                ▀▀▄▄█▀
                """);
        assertThat(colorAt(grid, 1, 2)).isEqualTo("#0000ff");
        assertThat(Color.of(grid.background(1, 2))).hasToString("#ff0000");
        assertThat(grid.background(0, 0)).isEqualTo(Ink.NONE);
    }

    @Test
    void halfBlocksAreAntialiasedOnlyOnAKnownBackground() {
        Figure ring = Figures.parse("ring rows=8 color=red text=none track=none");
        Renderer half = Renderer.of(Glyphs.HALF, ColorDepth.TRUECOLOR);

        assertThat(colors(Still.of(ring, Moment.of(1), half))).containsExactly("#ff0000");
        assertThat(colors(Still.of(ring, Moment.of(1), half.withBackground(Color.parse("black")))))
                .hasSizeGreaterThan(4)
                .allMatch(color -> color.endsWith("0000"));
    }

    @Test
    void asciiTellsValueFromTrackWithoutColour() {
        assertThat(draw("ring", 62, Glyphs.ASCII, ColorDepth.NONE)).hasToString("""
                .:'"#o
                :62% #
                'ooo#"
                """);
    }

    @Test
    void withoutColourATrackAsThickAsTheValueIsDotted() {
        assertThat(draw("ring", 0, Glyphs.HALF, ColorDepth.NONE)).hasToString("""
                  ▀▀
                █ 0% █
                  ▄▄
                """);
    }

    @Test
    void aBarFillsRightwards() {
        assertThat(braille("bar rows=1 columns=8", 50)).isEqualTo("⣿⣿⣿⣿⠶⠶⠶⠶\n");
        assertThat(braille("bar rows=1 columns=8 cap=round track=none", 100)).isEqualTo("⢾⣿⣿⣿⣿⣿⣿⡷\n");
    }

    @Test
    void aPathFillsEvenlyByLength() {
        assertThat(braille("path d='M0 0 V10 H10' rows=2 thickness=1 track=none", 75))
                .isEqualTo("""
                ⡇
                ⣇⣀
                """);
    }

    @Test
    void thicknessIsInDotsOrPercent() {
        assertThat(dots("ring rows=10 thickness=25% track=none", 100))
                .isEqualTo(dots("ring rows=10 thickness=10 track=none", 100))
                .allMatch(dot -> Pictures.radius(dot) > 9.9)
                .hasSizeBetween(930, 955);
        assertThat(dots("ring rows=10 thickness=4 track-thickness=4", 0))
                .isEqualTo(dots("ring rows=10 thickness=4", 100));
    }

    @Test
    void capsReachPastTheEnds() {
        Set<Point> butt = dots("ring rows=10 thickness=6 track=none", 25);
        Set<Point> round = dots("ring rows=10 thickness=6 track=none cap=round", 25);

        assertThat(butt).allMatch(dot -> dot.x() > 0 && dot.y() < 0);
        assertThat(round).containsAll(butt).anyMatch(dot -> dot.x() < -2).anyMatch(dot -> dot.y() > 2);
        assertThat(dots("ring rows=10 thickness=6 track=none cap=square", 25)).hasSizeGreaterThan(round.size());
    }

    @ParameterizedTest
    @CsvSource({"percent,25%", "value,30", "fraction,30/120", "'{value} of {max}',30 of 120", "Hi,Hi"})
    void writesItsText(String text, String shown) {
        assertThat(braille("ring rows=7 text='" + text + "'", Moment.of(0.25).withAmounts(30, 120)))
                .contains(" " + shown + " ");
    }

    @Test
    void noDataIsAnEmptyTrackWithAQuestionMark() {
        assertThat(braille("ring", Double.NaN)).isEqualTo("""
                ⢠⠒⠉⠉⠒⡄
                ⡇ ?  ⢸
                ⠘⠤⣀⣀⠤⠃
                """);
    }

    @Test
    void theStatusIconReplacesTheText() {
        assertThat(braille("ring icon=status", 100)).isEqualTo("""
                ⢠⡶⠛⠛⢶⡄
                ⣿⠐⢄⠔⠁⣿
                ⠘⠷⣤⣤⠾⠃
                """);
        assertThat(braille("ring icon=status", Moment.of(0.5).withStatus(Status.FAILED)))
                .contains("⡇ ⡱⢎ ⣿");
        assertThat(braille("ring icon=status", 50)).contains("50%");
    }

    @Test
    void workOfUnknownLengthShowsALoaderThatSwellsAndTurns() {
        Moment busy = Moment.of(Double.NaN);
        int full = dots("ring rows=10 track=none", 100).size();

        assertThat(dots("ring rows=10 track=none", busy.at(1), Glyphs.BRAILLE).size())
                .isCloseTo(full * 4 / 5, withinPercentage(3));
        assertThat(dots("ring rows=10 track=none", busy.at(0.25), Glyphs.BRAILLE))
                .isNotEmpty()
                .allMatch(dot -> Math.abs(Pictures.angle(dot) - 90) < 23);
        assertThat(Figures.ring().isMoving(busy.at(1))).isTrue();
        assertThat(Figures.ring().isMoving(Moment.of(0.5).at(1))).isFalse();
    }

    @Test
    void coloursAndTextCanFollowTheMoment() {
        Gauge gauge = Figures.ring()
                .color(moment -> moment.fraction() < 0.5 ? Color.ANSI_RED : Color.ANSI_GREEN)
                .text(moment -> "{\033[2J" + (int) moment.time());
        Grid grid = Pictures.grid(gauge, Moment.of(0.6).at(7));

        assertThat(colorAt(grid, 5, 1)).isEqualTo("ansi-green");
        assertThat(grid.text(1)).isEqualTo("⡇ {7 ⣿");
    }

    @Test
    void circlesStayRoundInTallCells() {
        Renderer tall = Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE).withCellAspect(2.4);

        assertThat(Still.of(Figures.ring().rows(10), Moment.of(1), tall).columns())
                .isEqualTo(24);
    }

    private static Set<String> colors(Grid grid) {
        Set<String> colors = new TreeSet<>();
        for (int i = 0; i < grid.rows() * grid.columns(); i++) {
            colors.add(colorAt(grid, i % grid.columns(), i / grid.columns()));
        }
        colors.remove("none");
        return colors;
    }

    @Test
    void aPieOfOneRowFillsQuarterByQuarter() {
        assertThat(List.of(0, 5, 25, 50, 75, 100))
                .map(value -> Pictures.braille("pie rows=1", value).strip())
                .containsExactly("⠆⠰", "⠆⠱", "⠆⠳", "⠆⡷", "⢦⡷", "⢾⡷");
    }

    @ParameterizedTest
    @EnumSource
    void aPieOfOneRowNeverLosesADot(ColorDepth depth) {
        int[] before = {0, 0};
        for (int value = 0; value <= 100; value++) {
            String cells =
                    Pictures.draw("pie rows=1", value, Glyphs.BRAILLE, depth).toString();
            for (int i = 0; i < 2; i++) {
                assertThat(cells.charAt(i) & before[i]).as(value + "%").isEqualTo(before[i]);
                before[i] = cells.charAt(i);
            }
        }
    }
}
