package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Four lines of one dot's height, 10, 10, 20 and 40 dots long, one on each row of dots. */
class SketchTest {
    private static final String LINES = """
            <svg viewBox='0 0 40 4' stroke='#1e1e1e'><path d='M0 .5 h10'/><path d='M0 1.5 h10'/>
            <path d='M0 2.5 h20'/><path d='M0 3.5 h40' stroke='red'/></svg>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "schedule=sync, 6, 5 5 10 20",
        "schedule=one-by-one, 7.5, 10 10 10 0",
        "schedule=by-length, 7.5, 10 10 20 10",
        "schedule=delayed stagger=2s, 4.2, 7 4 1 0",
        "schedule=stagger stagger=2s, 9, 10 10 17 20",
        "schedule=stagger stagger=1h, 4.5, 10 5 0 0",
        "schedule=wave stagger=2s, 6, 9 1 2 35",
        "schedule=from-center stagger=2s, 5, 3 5 10 12",
        "schedule=converge stagger=2s, 4, 4 2 4 16",
        "schedule=sync easing=easeInQuad, 6, 3 3 5 10",
        "schedule=sync direction=reverse, 2.4, 8 8 16 32",
        "schedule=sync range=50%-2, 12, 3 3 8 18"
    })
    void schedules(String settings, double time, String lengths) throws IOException {
        assertThat(lengths(
                        figure("duration=12s " + settings),
                        Moment.of(Double.NaN).at(time)))
                .isEqualTo(lengths);
    }

    @Test
    void theRandomScheduleGivesEachASlotByItsSeed() throws IOException {
        Set<String> firsts = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            firsts.add(lengths(figure("schedule=random seed=" + seed * 7919), Moment.of(0.25)));
        }

        assertThat(firsts).hasSizeGreaterThan(1).isSubsetOf("10 0 0 0", "0 10 0 0", "0 0 20 0", "0 0 0 40");
    }

    @ParameterizedTest
    @EnumSource
    void everyShapeEndsInTimeAndNoneShowsAtZero(Schedule schedule) throws IOException {
        Figure figure = figure("stagger=9s schedule=" + Spelling.keyword(schedule));

        assertThat(lengths(figure, Moment.of(0))).isEqualTo("0 0 0 0");
        assertThat(lengths(figure, Moment.of(0.9999))).isEqualTo("10 10 20 40");
    }

    @Test
    void asAGaugeItGoesByLengthAndKeepsItsColours() throws IOException {
        Map<Point, Color> dots = dots(figure("color=lime"), Moment.of(0.75), Glyphs.BRAILLE);

        assertThat(lengths(figure(""), Moment.of(0.375))).isEqualTo("10 10 10 0");
        assertThat(List.of(dots.get(new Point(-19.5, -1.5)), dots.get(new Point(-19.5, 1.5))))
                .map(Color::toString)
                .containsExactly("#00ff00", "#ff0000");
    }

    @Test
    void itDrawsOutwardFromAStartRangeOverAnUnderlay() throws IOException {
        Map<Point, Color> dots =
                dots(figure("schedule=sync start-range='50% 50%' underlay=blue"), Moment.of(0.5), Glyphs.BRAILLE);

        assertThat(Stream.of(-10.5, -9.5, 9.5, 10.5)
                        .map(x -> dots.get(new Point(x, 1.5)).toString()))
                .containsExactly("#0000ff", "#ff0000", "#ff0000", "#0000ff");
    }

    @Test
    void forWorkOfUnknownLengthItDrawsAndErasesForEver() throws IOException {
        Figure figure = figure("schedule=sync duration=4s");

        assertThat(Stream.of(2.0, 4.5, 7.0, 11.0)
                        .map(time ->
                                lengths(figure, Moment.of(Double.NaN).at(time).endless())))
                .containsExactly("5 5 10 20", "10 10 20 40", "5 5 10 20", "5 5 10 20");
    }

    @Test
    void aFilledShapeIsTracedAndThenItsFillFadesIn() {
        Sketch square = Figures.drawing(Drawing.parse(
                "<svg viewBox='0 0 12 12'><rect x='1.5' y='1.5' width='9' height='9' fill='red'/></svg>"));
        Sketch original = square.paint(Sketch.Mode.ORIGINAL);
        Point middle = new Point(0.5, 0.5);

        assertThat(dots(square, Moment.of(1), Glyphs.BRAILLE)).hasSize(36).containsValue(Color.parse("red"));
        assertThat(dots(square.thickness(Length.dots(3)), Moment.of(1), Glyphs.BRAILLE))
                .hasSize(144 - 36);
        assertThat(dots(original, Moment.of(0.75), Glyphs.BRAILLE)).hasSize(36);
        assertThat(dots(original, Moment.of(0.875), Glyphs.BRAILLE).get(middle).alpha())
                .isCloseTo(0.5, within(0.01));
        assertThat(dots(original, Moment.of(1), Glyphs.BRAILLE).get(middle)).isEqualTo(Color.parse("red"));
    }

    @Test
    void aClipPathCutsItsGroup() {
        Drawing clipped = Drawing.parse("""
                <svg viewBox='0 0 12 12'><g clip-path='url(#c)'><rect width='12' height='12'/></g>
                <clipPath id='c'><rect width='3' height='4'/></clipPath></svg>""");

        assertThat(dots(Figures.drawing(clipped).paint(Sketch.Mode.ORIGINAL), Moment.of(1), Glyphs.BRAILLE))
                .hasSize(12);
    }

    private Figure figure(String settings) throws IOException {
        return Figures.parse("drawing rows=1 underlay=none file='"
                + Files.writeString(folder.resolve("lines.svg"), LINES) + "' " + settings);
    }

    private static String lengths(Figure figure, Moment moment) {
        Set<Point> dots = dots(figure, moment, Glyphs.BRAILLE).keySet();
        return Stream.of(-1.5, -0.5, 0.5, 1.5)
                .map(y -> "" + dots.stream().filter(dot -> dot.y() == y).count())
                .collect(Collectors.joining(" "));
    }
}
