package dev.gyre.figure;

import static dev.gyre.figure.Pictures.blobs;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.canvas.FillRule;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.Drawing;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Icons, pictures, panels and masks. The ring has a radius of 24 dots, of which 20 are free. */
class LayersTest {
    private static final String RING = "ring rows=12 thickness=4 color=red track=none ";
    private static final String ICON = RING + "icon-color=lime ";
    private static final Moment FULL = Moment.of(1);

    @TempDir
    Path folder;

    @Test
    void iconsAreDistinctAtThreeRows() {
        List<String> icons = Stream.of("play", "pause", "stop", "check", "cross", "exclamation", "warning")
                .map(icon -> Pictures.braille("ring track=none icon=" + icon, 0))
                .toList();

        assertThat(String.join("", icons).replaceAll("(?m)^\n", "")).isEqualTo("""
                  ⢀
                  ⢸⡷
                  ⠈
                  ⡇⢸
                  ⣿⣿
                 ⠐⢄⠔⠁
                  ⡱⢎
                  ⢀⡀
                  ⠸⠇
                  ⠈⠁
                  ⢀⡀
                 ⢀⣾⣷⡀
                """);
        assertThat(icons).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"DONE,check", "FAILED,cross", "WARNED,warning", "PAUSED,pause", "RUNNING,play"})
    void theStatusChoosesTheIcon(Status status, String icon) {
        Moment moment = Moment.of(0.5).withStatus(status);

        assertThat(dots(ICON + "icon=status running-icon=play", moment, "lime"))
                .isNotEmpty()
                .isEqualTo(dots(ICON + "icon=" + icon, moment, "lime"));
    }

    @Test
    void anIconDrawsItselfIn() {
        String check = ICON + "icon=status icon-duration=2s";
        Set<Point> whole = dots(check, FULL, "lime");

        assertThat(dots(check, FULL.at(9).withStatus(Status.DONE, 0), "lime")).isEmpty();
        assertThat(dots(check, FULL.at(9).withStatus(Status.DONE, 0.7), "lime"))
                .isNotEmpty()
                .allMatch(dot -> dot.x() < 0);
        assertThat(dots(check, FULL.at(9).withStatus(Status.DONE, 2), "lime")).isEqualTo(whole);
    }

    @Test
    void anIconTakesThePlaceOfTheText() {
        assertThat(Pictures.braille("ring rows=5 icon=check text=percent", 62))
                .isEqualTo(Pictures.braille("ring rows=5 icon=check", 62));
    }

    @Test
    void anIconsSizeAndPen() {
        String pause = ICON + "icon=pause ";

        assertThat(extent(dots(pause, FULL, "lime"), Point::y)).containsExactly(-11L, 11L);
        assertThat(extent(dots(pause + "icon-size=30%", FULL, "lime"), Point::y))
                .containsExactly(-5L, 5L);
        assertThat(extent(dots(pause + "icon-margin=10", FULL, "lime"), Point::y))
                .containsExactly(-5L, 5L);
        assertThat(dots(pause + "icon-thickness=2 icon-cap=butt", FULL, "lime")).hasSize(2 * 2 * 22);
        assertThat(dots(pause + "icon-thickness=6 icon-cap=round", FULL, "lime"))
                .hasSizeBetween(2 * 6 * 22 - 24, 2 * 6 * 22 - 8);
        assertThat(blobs(dots(ICON + "icon=warning", FULL, "lime"))).isEqualTo(3);
        assertThat(extent(dots(ICON + "icon=warning icon-radius=4", FULL, "lime"), Point::y)
                        .get(0))
                .isEqualTo(extent(dots(ICON + "icon=warning", FULL, "lime"), Point::y)
                                .get(0)
                        + 4);
    }

    @Test
    void anIconsDiscLiesInsideOverOrUnderTheChart() {
        String disc = ICON + "icon=stop icon-background=blue ";

        assertThat(extent(dots(disc, FULL, "blue"), Pictures::radius).get(1)).isEqualTo(19);
        assertThat(dots(disc + "icon-full", FULL, "red")).isEmpty();
        assertThat(dots(disc + "icon-full icon-behind", FULL, "red")).isEqualTo(dots(RING, FULL, "red"));
        assertThat(dots(ICON + "icon=stop hide-chart", FULL, "red")).isEmpty();
        assertThat(dots(ICON + "icon=status hide-chart", Moment.of(0.5), "red")).isNotEmpty();
    }

    @Test
    void anIconWithNoColourIsCutOutOfWhatIsBehindIt() {
        assertThat(dots("pie rows=12 icon=stop", 100)).isNotEmpty().noneMatch(dot -> Pictures.radius(dot) < 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "svg"})
    void anImageFitsInsideOrIsCutToACircle(String kind) throws IOException {
        String ring = RING + "image='" + image(kind) + "' ";
        Function<String, Set<Point>> blue = more -> bluish(Figures.parse(ring + more));

        assertThat(extent(blue.apply(""), Point::x)).containsExactly(-15L, 15L);
        assertThat(extent(blue.apply("image-clip"), Pictures::radius)).containsExactly(0L, 20L);
        assertThat(blue.apply("image-full")).hasSize(48 * 48);
        assertThat(blue.apply("image-full image-behind"))
                .hasSize(48 * 48 - dots(RING, FULL, "red").size());
    }

    @Test
    void aBadImageIsNamed() throws IOException {
        Path png = image("png");
        Path jpg = image("jpg");
        byte[] huge = Files.readAllBytes(png);
        ByteBuffer.wrap(huge).putInt(16, 30_000).putInt(20, 30_000);
        Map<Path, String> files = Map.of(
                folder.resolve("missing.png"), "no such file",
                Files.writeString(folder.resolve("text.png"), "hello"), "not an SVG, PNG, JPEG, GIF, BMP, ICO or TIFF",
                Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(png), 60)), "broken",
                Files.write(
                                folder.resolve("cut.jpg"),
                                Arrays.copyOf(Files.readAllBytes(jpg), (int) Files.size(jpg) - 20)),
                        "broken",
                Files.write(folder.resolve("huge.png"), huge), "30000 x 30000",
                Files.writeString(folder.resolve("bad.svg"), "<svg>\n<g></svg>"), "line 2");

        files.forEach((file, cause) -> assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse("ring image='" + file + "'"))
                .withMessageContainingAll("image", file.getFileName().toString(), cause));
    }

    @Test
    void aPanelCoversThePaddingButNotTheMargin() {
        String ring = "ring rows=7 margin=4 padding=4 panel=navy panel-border=lime";
        Grid grid = Pictures.draw(ring, 50, Glyphs.HALF, ColorDepth.TRUECOLOR);

        assertThat(grid.text(0)).isEmpty();
        assertThat(Pictures.colorAt(grid, 3, 3)).isEqualTo("#000080");
        assertThat(dots(ring, FULL, "lime"))
                .hasSize(4 * 19)
                .allMatch(dot -> Math.max(Math.abs(dot.x()), Math.abs(dot.y())) == 9.5);
    }

    @Test
    void aMaskShowsOrCutsTheLayerRightBehindByItsBrightness() {
        String pie = "pie rows=12 icon=stop icon-color=lime icon-behind ";
        Moment quarter = Moment.of(0.25);
        int square = dots(pie + "track=none", Moment.of(0), "lime").size();

        assertThat(dots(pie + "mask=show", quarter, Glyphs.BRAILLE))
                .hasSize(square / 4)
                .allMatch(dot -> dot.x() > 0 && dot.y() < 0);
        assertThat(dots(pie + "mask=cut", quarter, Glyphs.BRAILLE))
                .hasSize(square * 3 / 4)
                .noneMatch(dot -> dot.x() > 0 && dot.y() < 0);
        assertThat(dots(Figures.parse(pie + "mask=show color=gray"), quarter, Glyphs.BRAILLE)
                        .values())
                .isNotEmpty()
                .allMatch(color -> Math.abs(color.alpha() - 0.5) < 0.02);
        assertThat(dots(pie + "mask=show panel-border=blue", quarter, "blue"))
                .as("a layer further back")
                .hasSize(4 * 47);
    }

    @Test
    void contentsOfYourOwnStackAndAreToldTheFreeRadius() {
        Function<String, Content> disc = color -> (canvas, moment, center, radius) -> canvas.fill(
                Outline.circle(center, color.equals("blue") ? 24 : radius), FillRule.NON_ZERO, Color.parse(color));
        Gauge ring = ((Gauge) Figures.parse(RING + "text=none"))
                .behind(disc.apply("blue"))
                .inFront(disc.apply("white"))
                .inFront(disc.apply("lime"));
        Map<Point, Color> dots = dots(ring, Moment.of(0.5), Glyphs.BRAILLE);

        assertThat(Stream.of(new Point(19.5, 0.5), new Point(20.5, 0.5), new Point(-20.5, 0.5))
                        .map(dots::get))
                .containsExactly(Color.parse("lime"), Color.parse("red"), Color.parse("blue"));
    }

    private static Set<Point> bluish(Figure figure) {
        Map<Point, Color> dots = dots(figure, FULL, Glyphs.BRAILLE);
        dots.values().removeIf(color -> color.blue() < 240);
        return dots.keySet();
    }

    private Path image(String kind) throws IOException {
        Path file = folder.resolve("blue square." + kind);
        if (kind.equals("svg")) {
            return Files.writeString(file, "<svg viewBox='0 0 9 9'><rect width='9' height='9' fill='blue'/></svg>");
        }
        BufferedImage image = new BufferedImage(700, 700, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 700 * 700).forEach(i -> image.setRGB(i % 700, i / 700, 0x0000ff));
        ImageIO.write(image, kind, file.toFile());
        return file;
    }

    @Test
    void aPanelsBorderHasAWidth() {
        assertThat(Pictures.braille("ring track=none text=none panel-border-width=2", 0))
                .isEqualTo("⣿⠛⠛⠛⠛⣿\n⣿    ⣿\n⣿⣤⣤⣤⣤⣿\n");
    }

    @Test
    void anImageMayCoverThePaddingAndASecondMayLieBehind() {
        Gauge ring = Figures.ring().rows(6).padding(Length.dots(4));
        Picture red = Picture.of(Drawing.parse("<svg viewBox='0 0 1 1'><rect width='1' height='1' fill='red'/></svg>"));
        Picture blue =
                Picture.of(Drawing.parse("<svg viewBox='0 0 1 1'><rect width='1' height='1' fill='gray'/></svg>"));
        Grid both = Pictures.grid(ring.image(red).backgroundImage(blue), Moment.of(0));

        assertThat(ring.image(red).imagePadded(true).toText(Moment.of(0), Glyphs.BRAILLE))
                .isEqualTo(("⣿".repeat(12) + "\n").repeat(6));
        assertThat(List.of(Pictures.colorAt(both, 0, 0), Pictures.colorAt(both, 6, 3)))
                .containsExactly("#808080", "#ff0000");
    }
}
