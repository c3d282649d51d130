package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.canvas.raster.Srgb;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.svg.Drawing;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogoTest {
    private static final String CROSS =
            "<svg viewBox='0 0 12 12'><rect width='12' height='12' fill='red'/><path d='M5 2h2v3h3v2h-3v3h-2v-3h-3v-2h3z' fill='#fff'/></svg>";

    private static final String CROSS_PICTURE = """
            ⣿⣿⡟⢻⣿⣿
            ⣿⣉⡁⢈⣉⣿
            ⣿⣿⣧⣼⣿⣿
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "#232f3e, #121418",
        "#232f3e, none",
        "#ffe600, white",
        "#ffe600, none",
        "white, white",
        "black, #121418",
        "navy, #002b36"
    })
    void aColourMovesUntilItShows(String fill, String background) {
        Color known = Color.parse(background);
        Sketch logo = drawing("<path d='M0 0h12v12H0z' fill='" + fill + "'/>").paint(Sketch.Mode.ORIGINAL);
        int ink = Still.of(
                        logo,
                        Moment.of(1),
                        Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR).withBackground(known))
                .foreground(2, 1);

        for (int behind : known.alpha() > 0 ? List.of(known.ink()) : List.of(Ink.rgb(0x121418), Ink.rgb(0xffffff))) {
            assertThat(Srgb.contrast(Ink.toRgb(ink, behind), behind)).isGreaterThanOrEqualTo(3);
        }
    }

    @Test
    void aColourKeepsItsHueAndStaysAsItIsWhereItShows() {
        Sketch yellow = drawing("<path d='M0 0h12v12H0z' fill='#ff0'/>");
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR);

        assertThat(List.of("black", "white"))
                .map(background -> Pictures.colorAt(
                        Still.of(yellow, Moment.of(1), renderer.withBackground(Color.parse(background))), 0, 0))
                .containsExactly("#ffff00", "#9a9a00");
    }

    @ParameterizedTest
    @EnumSource
    void aWhiteCrossOnRedShowsAtEveryDepth(ColorDepth depth) {
        Sketch flag = Figures.drawing(Drawing.parse(CROSS)).paint(Sketch.Mode.ORIGINAL);

        assertThat(Still.of(flag, Moment.of(1), Renderer.of(Glyphs.BRAILLE, depth)))
                .hasToString(CROSS_PICTURE);
    }

    @Test
    void aThinLineKeepsTheCellsThatItSharesWithALargeShape() {
        Sketch logo = drawing("<path d='M0 0h12v10H0z' fill='#36c'/><path d='M0 11h12v1H0z' fill='red'/>");
        Grid grid = Pictures.grid(logo.paint(Sketch.Mode.ORIGINAL), Moment.of(1));

        assertThat(grid).hasToString("⣿⣿⣿⣿⣿⣿\n⣿⣿⣿⣿⣿⣿\n⣀⣀⣀⣀⣀⣀\n");
        assertThat(Pictures.colorAt(grid, 2, 2)).isEqualTo("#ff0000");
    }

    @ParameterizedTest
    @EnumSource
    void aTintReplacesEveryColour(Sketch.Mode mode) {
        Sketch flag = Figures.drawing(Drawing.parse(CROSS)).paint(mode).tint(Color.parse("lime"));

        assertThat(dots(flag, Moment.of(1), Glyphs.BRAILLE).values())
                .hasSizeBetween(50, 130)
                .containsOnly(Color.parse("lime"));
    }

    @Test
    void whatIsStillToComeIsDottedAndSubpathsFollowTheSchedule() {
        Sketch lines = drawing("<path d='M0 .5h12M0 4.5h12M0 8.5h12' stroke='red'/>");

        assertThat(lines.schedule(Schedule.SYNC).toText(Moment.of(0.5), Glyphs.BRAILLE))
                .isEqualTo("⠉⠉⠉⠁⠁⠁\n".repeat(3));
        assertThat(lines.schedule(Schedule.ONE_BY_ONE).toText(Moment.of(0.5), Glyphs.BRAILLE))
                .isEqualTo("⠉⠉⠉⠉⠉⠉\n⠉⠉⠉⠁⠁⠁\n⠁⠁⠁⠁⠁⠁\n");
    }

    @ParameterizedTest
    @EnumSource
    void noScheduleEndsEarlyOnAnOddCount(Schedule schedule) {
        Sketch lines = drawing("<path d='M0 .5h12M0 4.5h12M0 8.5h12' stroke='red'/>")
                .rows(12)
                .underlay(Color.NONE)
                .schedule(schedule);

        assertThat(dots(lines, Moment.of(0.97), Glyphs.BRAILLE))
                .hasSizeLessThan(dots(lines, Moment.of(1), Glyphs.BRAILLE).size());
    }

    @Test
    void aSmallLogoOnALargePageIsCropped() {
        Sketch page = Figures.drawing(
                        Drawing.parse("<svg viewBox='0 0 210 297'><path d='M25 25h30v30h-30z' fill='red'/></svg>"))
                .paint(Sketch.Mode.ORIGINAL);

        assertThat(page.toText(Moment.of(1), Glyphs.BRAILLE)).isEqualTo("⣿⣿⣿⣿⣿⣿\n".repeat(3));
        assertThat(dots(page.crop(false), Moment.of(1), Glyphs.BRAILLE)).hasSizeLessThan(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <image href='logo.png'/>               | skipped an image that is not in the file (embed it)
            <g/>                                   | it has no shape with a fill or a stroke
            <rect x='99' width='5' height='5'/>    | its shapes are transparent, clipped away or outside the view box
            """)
    void aFileThatWouldDrawNothingSaysWhy(String body, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("empty.svg"), "<svg viewBox='0 0 9 9'>" + body + "</svg>");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse(file.toString()))
                .withMessageEndingWith("empty.svg: nothing to draw: " + cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=b.svg", "it's.svg", "my logo (1).SVG", "size=2 'x.svg", "packed.svgz"})
    void anyFileNameWorksWithKeysAfterIt(String name) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out =
                name.endsWith("z") ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
            out.write(CROSS.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(Pictures.braille(file + " paint=original", 100)).isEqualTo(CROSS_PICTURE);
    }

    @Test
    void aCompressedFileIsHeldToTheSizeLimit() throws IOException {
        Path file = folder.resolve("huge.svgz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(new byte[17 << 20]);
        }

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse(file.toString()))
                .withMessageEndingWith("the unpacked file is larger than 16 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg"})
    void aBitmapIsRevealedFromTheLeft(String format) throws IOException {
        BufferedImage image = new BufferedImage(48, 16, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 48 * 16; i++) {
            image.setRGB(i % 48, i / 48, 0xff0000);
        }
        Path file = folder.resolve("logo." + format);
        ImageIO.write(image, format, file.toFile());

        assertThat(List.of(0, 50, 99, 100))
                .map(value -> Pictures.braille(file + " rows=1", value))
                .containsExactly("⠅⠅⠅⠅⠅⠅\n", "⣿⣿⣿⠅⠅⠅\n", "⣿⣿⣿⣿⣿⡇\n", "⣿⣿⣿⣿⣿⣿\n");
    }

    @ParameterizedTest
    @CsvSource({
        "#0a1833, #122a55, #1c3f7a, #121418",
        "#2c2c2c, #404040, #585858, black",
        "#ffc030, #ffd870, #ffeeb0, white"
    })
    void neighbouringTonesStayApartWhenTheyMove(String dark, String middle, String light, String background) {
        Sketch stripes = drawing(
                "<path d='M0 0h12v4H0z' fill='%s'/><path d='M0 4h12v4H0z' fill='%s'/><path d='M0 8h12v4H0z' fill='%s'/>"
                        .formatted(dark, middle, light));
        Color behind = Color.parse(background);
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR).withBackground(behind);
        Grid grid = Still.of(stripes.paint(Sketch.Mode.ORIGINAL), Moment.of(1), renderer);

        for (int row = 0; row < 3; row++) {
            assertThat(Srgb.contrast(grid.foreground(2, row), behind.ink())).isGreaterThanOrEqualTo(3);
        }
        for (int row = 1; row < 3; row++) {
            assertThat(Srgb.luminance(grid.foreground(2, row)))
                    .isGreaterThan(1.15 * Srgb.luminance(grid.foreground(2, row - 1)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDetailsOfATwoToneIconAreSolidAndItsFillIsSparse(ColorDepth depth) {
        Sketch icon = drawing("<path d='M0 0h12v12H0z' opacity='.3'/><path d='M4 4h4v4H4z'/>");
        Grid grid = Still.of(icon.paint(Sketch.Mode.ORIGINAL), Moment.of(1), Renderer.of(Glyphs.BRAILLE, depth));

        assertThat(grid.text(1, 2, 4)).isEqualTo("⣿⣿");
        assertThat(Integer.bitCount(grid.codePoint(0, 0) - '⠀')).isBetween(2, 4);
    }

    private static Sketch drawing(String body) {
        return Figures.drawing(Drawing.parse("<svg viewBox='0 0 12 12'>" + body + "</svg>"));
    }

    @Test
    void aLineThatChangesFromWhiteToAColourIsNeverAPaleMixture() {
        Sketch logo = drawing(
                "<linearGradient id='g'><stop offset='.42' stop-color='#fff'/><stop offset='.42' stop-color='red'/></linearGradient><path d='M0 1h12v2H0z' stroke='url(#g)' fill='none'/>");
        Grid grid = Pictures.grid(logo, Moment.of(1));

        assertThat(List.of(1, 2, 3))
                .map(x -> Pictures.colorAt(grid, x, 0))
                .containsExactly("default", "default", "#ff0000");
    }

    @Test
    void withSixteenColoursBlackBesideWhiteIsTheForeground() {
        Sketch logo = drawing("<path d='M0 0h4v12H0z'/><path d='M8 0h4v12H8z' fill='#fff'/>");
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.ANSI_16);
        Grid grid = Still.of(logo.paint(Sketch.Mode.ORIGINAL), Moment.of(1), renderer);

        assertThat(List.of(0, 5)).map(x -> Pictures.colorAt(grid, x, 1)).containsOnly("default");
    }
}
