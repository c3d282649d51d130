package dev.gyre.figure;

import static dev.gyre.figure.Pictures.blobs;
import static dev.gyre.figure.Pictures.braille;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextContentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    text=value max=5              | 3.5    | 3.5
                    text=fraction min=-10 max=10  | -2     | -2/10
                    text=stacked max=80           | 30     | 30;──;80
                    text=on-arc max=80            | 60     | 80;60
                    ''                            | 150    | 100%
                    unconstrained                 | 150    | 150%
                    text=value min=10             | 5      | 10
                    text=value min=10 unconstrained | 5    | 5
                    ''                            | -30    | -30%
                    unit=MB                       | 62     | 62MB
                    unit=MB unit-below            | 62     | 62;MB
                    unit=transactions             | 62     | 62;transactions
                    caption='of {max}'            | 62     | 62%;of 100
                    counter=3.5                   | 70     | 3.5
                    digits=0000,00                | 62.5   | 0062,50
                    digits=#,### max=1e7          | 1234567 | 1,234,567
                    digits=#.##0,0# max=1e4       | 1234.5 | 1.234,5
                    digits=0:00 max=9999          | 3725   | 1:02:05
                    digits=0.0 text=percent       | 99.99  | 99.9%
                    unknown-text=n/a              | NaN    | n/a
                    """)
    void whatIsWritten(String settings, double value, String lines) {
        assertThat(words(braille("ring rows=7 " + settings, value))).isEqualTo(lines);
    }

    @Test
    void textMovesAndTakesAColour() {
        Grid moved = Pictures.draw(
                "ring rows=7 text-offset=4,4 text-color=value color=gold", 62, Glyphs.BRAILLE, ColorDepth.TRUECOLOR);

        assertThat(moved.text(4).indexOf("62%")).isEqualTo(7);
        assertThat(Pictures.colorAt(moved, 7, 4)).isEqualTo("#ffd700");
        assertThat(Pictures.colorAt(
                        Pictures.draw("ring text-color=red", 62, Glyphs.BRAILLE, ColorDepth.TRUECOLOR), 1, 1))
                .isEqualTo("#ff0000");
    }

    @Test
    void aSemicirclesTextSitsOnItsBase() {
        assertThat(braille("semicircle rows=5 cap=round", 62).lines())
                .last()
                .asString()
                .contains("62%");
    }

    @Test
    void largeFiguresDrawTheirDigitsAsStrokes() {
        String hidden = "ring rows=12 color=none track=none text=value ";

        assertThat(words(braille("ring rows=12", 62))).isEmpty();
        assertThat(words(braille("ring rows=12 text-size=cell", 62))).isEqualTo("62%");
        assertThat(blobs(dots(hidden, 62))).isEqualTo(2);
        assertThat(extent(dots(hidden + "text-size=20", 8), Point::y)).containsExactly(-10L, 10L);
        assertThat(Stream.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9).map(digit -> dots(hidden + "text-size=7", digit)))
                .doesNotHaveDuplicates()
                .allMatch(digit -> blobs(digit) == 1);
    }

    @Test
    void aTitleIsWordsForThePicture() {
        assertThat(Figures.parse("ring title='Disk is {percent} full'").describe(Moment.of(0.62)))
                .isEqualTo("Disk is 62% full");
    }

    private static String words(String picture) {
        return picture.replaceAll("[⠀-⣿]", " ")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(";"));
    }

    @Test
    void aCommaAfterFourZerosIsDecimal() {
        assertThat(Pictures.braille("ring rows=6 counter=100.45 digits=0000,000", 50))
                .contains("0100,450");
        assertThat(Pictures.braille("ring rows=6 counter=100.45 digits=0,000", 50))
                .contains("0,100");
    }

    @Test
    void theStrokedPercentSignHasTwoRings() {
        assertThat(Pictures.braille("ring thickness=0 track=none columns=4 text=% text-size=12", 0))
                .isEqualTo("""
⡤⡄⢀⠄
⠉⢡⠊
⡰⠁⣖⡆
""");
    }

    @Test
    void aUnitStandsBesideStrokedDigitsUnlessItIsToldNotTo() {
        String figure = "ring rows=10 thickness=0 track=none unit=MB";

        assertThat(Pictures.braille(figure, 62).lines()).anyMatch(line -> line.matches(" *[⠁-⣿][⠁-⣿ ]+MB"));
        assertThat(Pictures.braille(figure + " unit-below", 62).lines()).anyMatch(line -> line.matches(" *MB"));
    }

    @Test
    void theWholeAmountHasAPaintOfItsOwn() {
        Grid cells = Pictures.draw(
                "bar columns=6 text=fraction text-color=red max-color=blue", 62, Glyphs.BRAILLE, ColorDepth.TRUECOLOR);
        Map<Point, Color> strokes = Pictures.dots(
                Figures.parse("ring rows=12 thickness=0 track=none text=fraction text-color=red max-color=blue"),
                Moment.of(0.62),
                Glyphs.BRAILLE);

        assertThat(cells.toString()).startsWith("62/100");
        assertThat(List.of(0, 2, 3, 5))
                .map(x -> Pictures.colorAt(cells, x, 0))
                .containsExactly("#ff0000", "#ff0000", "#0000ff", "#0000ff");
        assertThat(strokes)
                .isNotEmpty()
                .allSatisfy((dot, color) -> assertThat(color).hasToString(dot.x() < 0 ? "#ff0000" : "#0000ff"));
    }

    @Test
    void aDescriptionFollowsTheTitle() {
        assertThat(Figures.parse("ring title=Disk description='{percent} is in use'")
                        .describe(Moment.of(0.62)))
                .isEqualTo("Disk - 62% is in use");
        assertThat(Figures.parse("ring description=Disk").describe(Moment.of(0.62)))
                .isEqualTo("Disk");
    }
}
