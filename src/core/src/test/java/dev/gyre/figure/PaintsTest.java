package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Paint;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaintsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    linear(red, blue)                  | 100 | -23.5 | 0.5   | #fc0003
                    linear(red, blue)                  | 100 | 23.5  | 0.5   | #0300fc
                    linear(to top, red, blue)          | 100 | 0.5   | 23.5  | #fc0003
                    linear(180deg, red 50%, blue 50%)  | 100 | 9.5   | -0.5  | #ff0000
                    radial(white, black)               | 100 | 0.5   | 11.5  | #858585
                    along(red, lime, blue)             | 100 | 0.5   | 11.5  | #03fc00
                    along(red, lime, blue)             | 30  | 11.5  | -0.5  | #837c00
                    by-value(red, gold, green)         | 50  | 11.5  | -0.5  | #ffd700
                    traffic                            | 25  | 0.5   | -11.5 | #c86400
                    traffic                            | 90  | 0.5   | -11.5 | #28c800
                    """)
    void theColourAtAPlace(String paint, double value, double x, double y, String expected) {
        Figure pie = Figures.parse("pie rows=12 color=" + paint);
        Color color = dots(pie, pie.momentOf(value), Glyphs.BRAILLE).get(new Point(x, y));
        Color wanted = Color.parse(expected);

        assertThat(Math.abs(color.red() - wanted.red())
                        + Math.abs(color.green() - wanted.green())
                        + Math.abs(color.blue() - wanted.blue()))
                .as("%s", color)
                .isLessThan(5);
    }

    @Test
    void aCapThatReachesBackPastTheStartHasTheFirstColour() {
        Map<Point, Color> dots = dots(
                Figures.parse("ring rows=12 thickness=8 cap=round track=none text=none color=along(red, blue)"),
                Moment.of(0.3),
                Glyphs.BRAILLE);

        assertThat(dots.get(new Point(-2.5, -19.5))).isEqualTo(Color.parse("red"));
    }

    @Test
    void opacityBlendsOrWithoutColourThinsTheDots() {
        Figure faded = Figures.parse("bar rows=1 columns=4 color=white track=none opacity=50%");
        Renderer onBlack = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR).withBackground(Color.parse("black"));

        assertThat(Pictures.colorAt(Still.of(faded, Moment.of(1), onBlack), 0, 0))
                .isEqualTo("#818181");
        assertThat(Still.of(faded, Moment.of(1), Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE)))
                .hasToString("⢕⢕⢕⢕\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "linear(red) | two colours",
                "liner(red, blue) | did you mean 'linear'?",
                "along(red, blu) | did you mean 'blue'?",
                "linear(to tpo, red, blue) | did you mean 'top'?"
            })
    void aMistakeIsNamed(String paint, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Paint.parse(paint))
                .withMessageContaining(message);
    }
}
