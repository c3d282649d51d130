package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Box;
import dev.gyre.paint.Color;
import dev.gyre.svg.Drawing;
import dev.gyre.svg.Shape;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Text in SVG files. Which fonts a machine has is unknown, so only the built-in font's pictures are literal. */
class SvgTextTest {
    private static final String LOGOS = "src/test/resources/logos/";
    private static final String QUILL = """
                  ⣠⠴⠶⢤⡀      ⠆⢠⡄⢰⡄
                 ⢸⠃   ⢻ ⡇  ⣶ ⡆⢸⡇⢸⡇
                 ⠸⣆ ⠰⣄⡾ ⣇ ⢀⣿ ⡇⢸⡇⢸⡇
                  ⠈⠙⠛⠉⠳ ⠈⠛⠋⠋ ⠃⠈⠁⠘⠁
                """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aLetterShowsOnADisc(Sketch.Mode mode) {
        Sketch lettered = (Sketch) Figures.parse(LOGOS + "letter-on-disc.svg rows=10");
        Sketch bare = Figures.drawing(parse("<circle cx='50' cy='50' r='48' fill='teal'/>"))
                .rows(10);
        int difference =
                dots(lettered.paint(mode), Moment.of(1), Glyphs.BRAILLE).size()
                        - dots(bare.paint(mode), Moment.of(1), Glyphs.BRAILLE).size();

        assertThat(lettered.warnings()).isEmpty();
        assertThat(mode == Sketch.Mode.STROKE ? difference : -difference).isBetween(40, 300);
    }

    @Test
    void aWordShowsAsItsLetters() {
        // The dot of the i counts too.
        assertThat(Pictures.blobs(Pictures.dots(LOGOS + "text-only.svg rows=30 paint=original", 100)))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"start, 0", "middle, 0.5", "end, 1"})
    void theAnchorLiesOnThePosition(String anchor, double share) {
        Box box = bounds("<text x='50' y='60' font-size='20' text-anchor='" + anchor + "'>\n  HOH\n  </text>", 0);

        assertThat(box.x() + share * box.width()).isCloseTo(50, within(3.0));
        assertThat(box.y() + box.height()).isCloseTo(60, within(1.5));
        assertThat(box.height()).isBetween(12.0, 16.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <text style='font:32px sans-serif' x='9' y='50'>H H</text>
            <g font-size='200%'><text x='9' y='50'><tspan>H <![CDATA[  H]]></tspan></text></g>
            <text font-size='xx-large'><tspan x='4' dx='5' y='18' dy='1em'>H H</tspan></text>
            <text font-size='24pt' transform='translate(9 50)'><title>no</title>H H<tspan display='none'>no</tspan></text>
            <text font-size='32' x='9' y='50' style='text-transform:uppercase'>h h</text>
            <defs><path id='p' d='M0 50H200'/></defs><text font-size='32'><textPath href='#p' startOffset='9'>H H</textPath></text>
            <switch><foreignObject requiredFeatures='x'/><text font-size='32' x='9' y='50'>H H</text></switch>
            """)
    void thereAreManyWaysToWriteOneText(String body) {
        Box box = bounds(body, 0);
        Box plain = bounds("<text font-size='32' x='9' y='50'>H H</text>", 0);

        assertThat(parse(body).warnings()).isEmpty();
        assertThat(new double[] {box.x(), box.y(), box.width(), box.height()})
                .containsExactly(new double[] {plain.x(), plain.y(), plain.width(), plain.height()}, within(1e-6));
    }

    @Test
    void aSpanCarriesOnOrStartsALineInItsOwnStyle() {
        String body =
                "<text x='10' y='20'>H<tspan fill='red' font-size='32'>H</tspan><tspan x='10' dy='30'>H</tspan></text>";
        Shape red = parse(body).shapes().get(1);

        assertThat(List.of(red.fill(), red.stroke())).contains(Color.parse("red"));
        assertThat(bounds(body, 1).x())
                .isGreaterThan(bounds(body, 0).x() + bounds(body, 0).width());
        assertThat(bounds(body, 1).height()).isCloseTo(2 * bounds(body, 0).height(), within(1e-6));
        assertThat(bounds(body, 2).x()).isCloseTo(bounds(body, 0).x(), within(1e-6));
        assertThat(bounds(body, 2).y()).isCloseTo(bounds(body, 0).y() + 30, within(1e-6));
    }

    @Test
    void lettersAreSpacedStretchedAndCentred() {
        double plain = bounds("<text>HHH</text>", 0).width();

        assertThat(bounds("<text letter-spacing='.5em'>HHH</text>", 0).width()).isCloseTo(plain + 16, within(1e-6));
        assertThat(bounds("<text textLength='90'>HHH</text>", 0).width()).isBetween(85.0, 90.0);
        assertThat(bounds("<text x='0 30 70'>HHH</text>", 0).width())
                .isCloseTo(70 + bounds("<text>H</text>", 0).width(), within(1e-6));
        assertThat(bounds("<text y='50' dominant-baseline='central'>H</text>", 0)
                        .center()
                        .y())
                .isCloseTo(50, within(1.0));
    }

    @Test
    void whatCannotBeWrittenIsSkippedWithAWarning() {
        assertThat(parse("<text>a&#x10FFF0;</text>").warnings())
                .singleElement()
                .asString()
                .contains("no font");
        assertThat(parse("<text>" + "l".repeat(4001) + "</text>").warnings())
                .containsExactly("skipped text after the first 4000 letters");
    }

    @Test
    void withoutTheDesktopModuleTheBuiltInFontIsUsed() throws Exception {
        assertThat(drawInOwnJvm("text-only.svg rows=12", "--limit-modules=java.base,java.xml"))
                .isEqualTo("\n".repeat(4) + QUILL + "\n".repeat(4));
    }

    @Test
    void awtAndXmlAreLoadedOnlyForFilesThatNeedThem() throws Exception {
        assertThat(drawInOwnJvm("faint-watermark.svg", "-verbose:class"))
                .contains("javax.xml.")
                .doesNotContain("java.awt.");
        assertThat(drawInOwnJvm("triangle.ico", "-verbose:class"))
                .contains("IcoDecoder")
                .doesNotContain("javax.xml.", "java.awt.");
    }

    @Test
    void theBuiltInFontHasAsciiAndAccentedLetters() throws Exception {
        StringBuilder text = new StringBuilder("éÜñçåŠą©®™’—");
        IntStream.range(' ', 127).forEach(c -> text.append("&#").append(c).append(';'));
        Path file = Files.writeString(folder.resolve("all.svg"), "<svg><text>" + text + "Ж</text></svg>");
        Path known = Files.writeString(folder.resolve("known.svg"), "<svg><text>" + text + "</text></svg>");

        assertThat(drawInOwnJvm(known.toString(), "--limit-modules=java.base,java.xml"))
                .doesNotContain("skipped");
        assertThat(drawInOwnJvm(file.toString(), "--limit-modules=java.base,java.xml"))
                .contains("skipped letters that no font here has");
    }

    private static String drawInOwnJvm(String notation, String flag) throws Exception {
        String classPath = String.join(File.pathSeparator, locationOf(Figures.class), locationOf(Draw.class));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, flag, "-XX:TieredStopAtLevel=1", "-cp", classPath, Draw.class.getName(), notation)
                .directory(new File(LOGOS))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return output;
    }

    private static String locationOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private static Box bounds(String body, int shape) {
        return parse(body).shapes().get(shape).outline().bounds();
    }

    private static Drawing parse(String body) {
        return Drawing.parse("<svg viewBox='0 0 100 100'>" + body + "</svg>");
    }

    /** Prints a drawing and its warnings. */
    static final class Draw {
        private Draw() {}

        public static void main(String[] arguments) throws IOException {
            Sketch sketch = (Sketch) Figures.parse(arguments[0]);
            String text = sketch.toText(Moment.of(1), Glyphs.BRAILLE) + String.join("\n", sketch.warnings());
            System.out.write(text.getBytes(StandardCharsets.UTF_8));
            System.out.flush();
        }
    }
}
