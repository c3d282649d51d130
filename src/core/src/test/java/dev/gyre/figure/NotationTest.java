package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.cell.grid.Grid;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @Test
    void theNotationAndJavaMakeTheSameFigure() {
        Figure parsed = Figures.parse("  RING Rows=6 thickness=20% CAP=Round color=rgb(255, 99, 71) text=\"a b\" ");
        Figure built = Figures.ring()
                .rows(6)
                .thickness(Length.percent(20))
                .cap(Cap.ROUND)
                .color(Color.parse("tomato"))
                .text(Text.literal("a b"));
        Grid grid = Pictures.grid(parsed, Moment.of(0.4));

        assertThat(grid.toString())
                .contains("a b")
                .isEqualTo(Pictures.grid(built, Moment.of(0.4)).toString());
        assertThat(Pictures.colorAt(grid, 7, 0)).isEqualTo("#ff6347");
    }

    @Test
    void aChangeLeavesTheOriginalAlone() {
        Gauge ring = Figures.ring();

        assertThat(ring.rows(9).rows()).isEqualTo(9);
        assertThat(ring.rows()).isEqualTo(3);
    }

    @Test
    void durationAndEasingMakeTheGlide() {
        assertThat(Figures.parse("bar duration=2s easing=easeInQuad")
                        .glide(0)
                        .toward(1, 0)
                        .valueAt(1))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    rnig                | did you mean 'ring'?
                    ring thikness=2     | ring has no property 'thikness'; did you mean 'thickness'?
                    ring d=M0           | ring has no property 'd'
                    ring thickness=fat  | thickness takes a length in dots or percent, from 0 to 1000, not 'fat'
                    ring thickness=-1   | thickness takes a length
                    ring cap=rund       | cap takes butt, round or square, not 'rund'; did you mean 'round'?
                    ring color=tomatoe  | color takes a paint: 'tomatoe' is not a colour; did you mean 'tomato'?
                    ring rows=0         | rows takes a whole number from 1 to 500, not '0'
                    ring rows           | rows needs a value
                    ring text=precent   | did you mean 'percent'?
                    ring text={pct}     | 'pct' is not percent
                    ring text="a b      | the " in 'text="a b' is never closed
                    ring color=rgb(1, 2 | the ( in 'color=rgb(1, 2' is never closed
                    path                | path needs an outline
                    path d="M0 0 L5"    | d takes SVG path data: expected a number at position 8
                    path d="M3 3"       | this path has no length
                    ``                  | the figure is empty
                    """)
    void aMistakeIsNamed(String notation, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse(notation))
                .withMessageContaining(message);
    }

    @Test
    void javaArgumentsGetTheSameChecks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.ring().thickness(Length.dots(Double.NaN)))
                .withMessageStartingWith("thickness takes a length");
    }
}
