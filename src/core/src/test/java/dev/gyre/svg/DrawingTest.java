package dev.gyre.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.canvas.FillRule;
import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Sketch;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Color;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    <circle r='10'/>                                                    | 62.832
                    <ellipse rx='10'/>                                                  | 62.832
                    <rect width='10' height='50%'/>                                     | 120
                    <rect width='10' height='10' ry='99'/>                              | 31.416
                    <line x2='3' y2='4' stroke='red'/><line x2='9'/>                    | 5
                    <polyline points='0,0 3,0 3,4'/><polygon points='0 0 3 0 3 4 9'/>   | 19
                    <g transform='matrix(2 0 0 1 5 5),skewX(45)'><path d='M0 0 v3'/></g> | 6.708
                    <defs><path id='a' d='M0 0 h7'/></defs><use href='#a'/><use xlink:href='#a' transform='scale(2)'/> | 21
                    <symbol id='s' viewBox='0 0 1 1'><path d='M0 0 h1'/></symbol><use href='#s' width='9' height='9'/> | 9
                    <switch><foreignObject requiredExtensions='x'/><path d='M0 0 h1'/><path d='M0 0 h2'/></switch> | 1
                    <g display='none'><path d='M0 0 h1' display='block'/></g><path d='M0 0 h2' fill='none'/> | 0
                    <g visibility='hidden'><path d='M0 0 h1'/><path d='M0 0 h2' visibility='visible'/></g> | 2
                    <metadata><path d='M0 0 h1'/></metadata><sodipodi:namedview/><title>t</title><a><path d='M0 0 h4'/></a> | 4
                    """)
    void theVisibleLength(String body, double length) {
        Drawing drawing = parse(body);

        assertThat(drawing.length()).isCloseTo(length, within(0.002));
        assertThat(drawing.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    ""                                      | ""                                  | #000000
                    ""                                      | fill='currentColor'                 | default
                    ""                                      | fill='currentColor' color='red'     | #ff0000
                    g{fill:red}                             | ""                                  | #ff0000
                    path{fill:red}                          | fill='blue'                         | #ff0000
                    .b{fill:red} /* x */ path{fill:blue}    | class='a b'                         | #ff0000
                    "*,#p{fill:red}.a{fill:blue}"           | id='p' class='a'                    | #ff0000
                    svg > path{fill:blue} svg g>.a{fill:red} | class='a'                          | #ff0000
                    .a{fill:blue}                           | class='a' style='fill: red'         | #ff0000
                    .a{fill:red !important}                 | class='a' style='fill:blue'         | #ff0000
                    @import url(x.css); @media x{path{fill:blue}} path{fill:red} | ""             | #ff0000
                    g{opacity:.5}                           | fill='red' fill-opacity='50%'       | #ff000040
                    """)
    void theCascade(String css, String attributes, String fill) {
        Drawing drawing = parse("<style><![CDATA[" + css + "]]></style><g><path d='M0 0 h1' " + attributes + "/></g>");

        assertThat(drawing.shapes().get(0).fill()).hasToString(fill);
    }

    @Test
    void thePenAndItsDashes() {
        Shape shape = parse("""
                        <g stroke='red' stroke-width='3pt' stroke-linecap='square' stroke-linejoin='bevel' stroke-miterlimit='9' fill-rule='evenodd'>
                        <path d='M0 0 H40' pathLength='4' stroke-dasharray='1, 2' stroke-dashoffset='.5'/></g>""").shapes().get(0);

        assertThat(shape.pen()).isEqualTo(new Stroke(4, Cap.SQUARE, Join.BEVEL, 9));
        assertThat(shape.fillRule()).isEqualTo(FillRule.EVEN_ODD);
        assertThat(shape.strokedGeometry()).hasToString("M0 0 L5 0 M25 0 L35 0");
    }

    @Test
    void gradientsFollowTheirShapeOrTheUserSpace() {
        Drawing drawing = parse("""
                <linearGradient id='stops'><stop stop-color='red'/><stop offset='100%' style='stop-color:blue'/></linearGradient>
                <radialGradient id='r' href='#stops' gradientUnits='userSpaceOnUse' cx='0' cy='0' r='40' gradientTransform='scale(2)'/>
                <rect x='50' width='20' height='9' fill='url(#stops)'/><rect width='9' height='9' fill='url("#r")'/>""");
        BiFunction<Integer, Point, String> at = (shape, point) -> Color.of(drawing.shapes()
                        .get(shape)
                        .fill()
                        .shader(new Box(0, 0, 50, 50), Outline.parse("").flatten(1), 1)
                        .inkAt(point.x() / 2, point.y() / 2))
                .toString();

        assertThat(List.of(
                        at.apply(0, new Point(50, 0)),
                        at.apply(0, new Point(60, 5)),
                        at.apply(1, new Point(0, 40)),
                        at.apply(1, new Point(90, 0))))
                .containsExactly("#ff0000", "#800080", "#800080", "#0000ff");
    }

    @Test
    void withoutAViewBoxTheSizeOrTheShapesGiveOne() {
        assertThat(Drawing.parse("<svg width='1in' height='20'/>").viewBox()).isEqualTo(new Box(0, 0, 96, 20));
        assertThat(Drawing.parse("<svg width='100%'><path d='M2 3 h4' stroke='red' stroke-width='2'/></svg>")
                        .viewBox())
                .isEqualTo(new Box(1, 2, 6, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, ''",
        "UTF-8, \ufeff",
        "UTF-16, ''",
        "UTF-16LE, \ufeff",
        "UTF-16LE, ''",
        "UTF-32, ''",
        "ISO-8859-1, '\r\n\r\n'",
        "windows-1252, ''"
    })
    void anIllustratorFileInAnyEncoding(Charset charset, String start) throws IOException {
        String svg = start + """
                <?xml version="1.0" encoding="%s"?>
                <!-- Généré -->
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "missing.dtd" [
                  <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY st0 "fill:#00f;">
                ]>
                <svg:svg xmlns:svg="&ns_svg;" viewBox="0 0 9 9"><i:pgf>data</i:pgf><svg:path style="&st0;" d="M0 0 h5"/></svg:svg>
                """.formatted(charset);
        Drawing drawing = Drawing.read(Files.write(folder.resolve("a.svg"), svg.getBytes(charset)));

        assertThat(drawing.shapes())
                .map(shape -> shape.fill() + " " + shape.length())
                .containsExactly("#0000ff 5.0");
    }

    @Test
    void nothingOutsideTheFileIsLoaded() throws IOException {
        Path shape = Files.writeString(folder.resolve("shape.xml"), "<path id='p' d='M0 0 h5'/>");
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "this would be an error");
        Drawing drawing = Drawing.parse("""
                <!DOCTYPE svg SYSTEM "%2$s" [<!ENTITY shape SYSTEM "%1$s"> <!ENTITY %% more SYSTEM "%2$s"> %%more;]>
                <svg>&shape;<use href="%1$s#p"/><image href="%1$s"/><g filter="url(#f)"/></svg>""".formatted(shape.toUri(), dtd.toUri()));

        assertThat(drawing.shapes()).isEmpty();
        assertThat(drawing.warnings())
                .containsExactly(
                        "skipped 'use' of something that is not in the file",
                        "skipped an image that is not in the file (embed it)",
                        "skipped filters");
    }

    @Test
    void brokenXmlGivesItsLineAndColumn() {

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.parse("<svg>\n  <g a=1/>"))
                .withMessageStartingWith("broken XML at line 2, column 8: ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.parse("<html/>"))
                .withMessageContaining("'html', not svg");
        assertThatIllegalArgumentException().isThrownBy(() -> Drawing.parse("")).withMessageContaining("line 1");
    }

    @Test
    @Timeout(60)
    void whatIsPastALimitIsRefused() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "<g id='u%d'><use href='#u%d'/><use href='#u%2$d'/></g>".formatted(i, i - 1))
                .collect(Collectors.joining());
        String entities = IntStream.range(1, 40)
                .mapToObj(i -> "<!ENTITY e%d '&e%d;&e%2$d;'>".formatted(i, i - 1))
                .collect(Collectors.joining());
        Map<String, String> refused = Map.of(
                "<svg>" + "<g>".repeat(5000),
                "200 deep",
                "<svg><g id='u0'/>" + doubling + "</svg>",
                "'use' expands",
                "<!DOCTYPE svg [<!ENTITY e0 'x'>" + entities + "]><svg id='&e39;'/>",
                "expand too far",
                "<svg><path d='M0 0" + "h1".repeat(200_001) + "'/></svg>",
                "200000 path segments",
                "<svg><path d='M0 0 h9' stroke='red' stroke-dasharray='1e-9'/></svg>",
                "dashes",
                " ".repeat(17 << 20),
                "16 MiB");

        refused.forEach((svg, cause) -> assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.parse(svg))
                .withMessageContaining(cause));
        assertThat(parse("<g id='a'><use href='#a'/></g>").warnings())
                .containsExactly("skipped a 'use' that refers to itself");
    }

    private static Drawing parse(String body) {
        return Drawing.parse("<svg viewBox='0 0 100 100'>" + body + "</svg>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<clipPath id='c'><rect width='4' height='4'/></clipPath><defs><rect id='r' width='9' height='9'/></defs><use href='#r' x='4' y='4' clip-path='url(#c)'/>",
                "<svg x='4' y='4' width='4' height='4'><rect x='-9' y='-9' width='99' height='99'/></svg>",
                "<symbol id='s' viewBox='0 0 1 1'><rect x='-1' width='9' height='9'/></symbol><use href='#s' x='4' y='4' width='4' height='4'/>",
                "<defs><svg id='s' width='1' height='1' viewBox='0 0 1 1'><rect width='1' height='1'/></svg></defs><use href='#s' x='4' y='4' width='4' height='4'/>"
            })
    void usesAndInnerViewportsArePlacedAndClipped(String content) {
        Figure figure = Figures.drawing(Drawing.parse("<svg viewBox='0 0 12 12'>" + content + "</svg>"))
                .paint(Sketch.Mode.ORIGINAL);

        assertThat(figure.toText(Moment.of(1), Glyphs.BRAILLE)).isEqualTo("\n  ⣿⣿\n\n");
    }
}
