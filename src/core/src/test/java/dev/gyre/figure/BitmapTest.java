package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.svg.Drawing;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bitmaps, as files of their own and inside SVG files. */
class BitmapTest {
    private static final String LOGOS = "src/test/resources/logos/";
    private static final String TRIANGLE = """
                  ⢠⣆
                 ⢠⣿⣿⣆
                ⢠⣿⣿⣿⣿⡆
                """;

    /** A bitmap of 12 pixels whose top left quarter is red, and the rest transparent or white. */
    private static final String CORNER = "⣿⣿⣿\n⠛⠛⠛\n\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"triangle.ico", "embedded-png.svg", "image-as-pattern-fill.svg"})
    void aTriangleIsDrawnAndRevealedFromAnyKindOfFile(String name) {
        assertThat(Pictures.braille(LOGOS + name, 100)).isEqualTo(TRIANGLE);
        assertThat(Pictures.braille(LOGOS + name, 50))
                .isNotEqualTo(TRIANGLE)
                .isEqualTo(Pictures.braille(LOGOS + "triangle.ico", 50));
    }

    @Test
    void aGifIsDrawn() {
        assertThat(Pictures.braille(LOGOS + "triangle.gif", 100)).isEqualTo("""
                  ⢠⣆
                 ⢠⣿⣿⣄
                ⢠⣿⣿⣿⣿⡆
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp", "tiff"})
    void aFileIsKnownByItsContent(String format) throws IOException {
        for (String name : List.of("logo", "logo.svg", "my logo.dat")) {
            Path file = Files.write(
                    folder.resolve(name), encode(format, 12, (x, y) -> x < 6 && y < 6 ? 0xff0000 : 0xffffff));

            assertThat(Pictures.braille(file + " rows=3", 100)).isEqualTo(CORNER);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 8, 16, 24, 32})
    void anIconOfAnyDepthIsCutByItsMask(int bits) throws IOException {
        ByteBuffer icon = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        icon.putInt(0x10000).putShort((short) 1).putLong(0x0c0c).putInt(0).putInt(22);
        icon.putInt(40)
                .putInt(12)
                .putInt(24)
                .putShort((short) 1)
                .putShort((short) bits)
                .put(new byte[24]);
        icon.position(icon.position() + (bits <= 8 ? 4 << bits : 0) + 12 * ((12 * bits + 31) / 32 * 4));
        for (int y = 11; y >= 0; y--) {
            icon.putInt(y < 6 ? 0xffffff03 : -1);
        }

        assertThat(Pictures.braille(
                        Files.write(folder.resolve("a.ico"), icon.array()).toString(), 100))
                .isEqualTo(CORNER);
    }

    @Test
    void anIconShowsItsLargestPictureWhichMayBeAPng() throws IOException {
        byte[] png = encode("png", 256, (x, y) -> x < 128 && y < 128 ? 0xff0000 : 0xffffff);
        ByteBuffer icon = ByteBuffer.allocate(38 + png.length).order(ByteOrder.LITTLE_ENDIAN);
        icon.putInt(0x10000).putShort((short) 2).putLong(0x3030).putLong(0);
        icon.putLong(0).putInt(png.length).putInt(38).put(png);

        assertThat(Pictures.braille(
                        Files.write(folder.resolve("a.ico"), icon.array()).toString(), 100))
                .isEqualTo(CORNER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"triangle.ico", "triangle.gif"})
    void aFileThatIsCutShortIsRefused(String name) throws IOException {
        Path file = Files.write(folder.resolve(name), Arrays.copyOf(Files.readAllBytes(Path.of(LOGOS + name)), 70));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse(file.toString()))
                .withMessageContaining("the image is broken");
    }

    @Test
    void webpIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse(LOGOS + "triangle.webp"))
                .withMessageEndingWith("triangle.webp: WebP files cannot be read; convert it to PNG");
    }

    @ParameterizedTest
    @CsvSource({"....ftypavif, AVIF", "....ftypheic, HEIC", "%PDF-1.7, PDF", "%!PS-Adobe, PostScript", "8BPS, Photoshop"
    })
    void soAreOtherFormats(String start, String format) throws IOException {
        Path file = Files.writeString(folder.resolve("logo.png"), start);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse(file.toString()))
                .withMessageContainingAll(format, "cannot be read", "PNG");
    }

    @Test
    void aMissingFileIsNoUnknownFigure() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse("missing.gif rows=4"))
                .withMessageEndingWith("no such file or folder");
    }

    @Test
    void aSoftBitmapOnWhiteHasNoHalo() {
        Figure disc = Figures.parse(LOGOS + "small-soft-on-white.png rows=10");
        Map<Point, Color> dots = dots(disc, Moment.of(1), Glyphs.BRAILLE);

        assertThat(Pictures.braille(LOGOS + "small-soft-on-white.png rows=4", 100))
                .isEqualTo("""
                  ⣀⣤⣤⣀
                 ⣼⣿⣿⣿⣿⣧
                 ⢻⣿⣿⣿⣿⡟
                  ⠉⠛⠛⠉
                """);
        assertThat(Pictures.blobs(dots.keySet())).isEqualTo(1);
        assertThat(dots.values()).allMatch(color -> color.red() < 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aPaleAreaOrGradientOnWhiteIsNoHalo(int slope) throws IOException {
        byte[] png = encode(
                "png",
                48,
                (x, y) -> Math.min(x, y) < 8 || Math.max(x, y) >= 40
                        ? 0xffffff
                        : slope == 0 && x >= 24 ? 0xff0000 : 0xff0000 + 0x101 * (0xc8 - slope * x));
        Path file = Files.write(folder.resolve("pale.png"), png);

        assertThat(Pictures.extent(Pictures.dots(file + " rows=12", 100), Point::x))
                .containsExactly(-16L, 16L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            its own size | <image href='RED'/>
            one side | <image height='6' href='RED'/>
            stretched | <image width='6' height='3' preserveAspectRatio='none' transform='scale(1 2)' href='RED'/>
            sliced | <image width='6' height='3' preserveAspectRatio='xMidYMid slice' transform='scale(1 2)' href='RED'/>
            turned | <image href='RED' transform='rotate(90) translate(0 -6)'/>
            clipped | <clipPath id='c'><path d='M0 0h6v6H0z'/></clipPath><image width='12' height='12' href='RED' clip-path='url(#c)'/>
            on a backdrop | <rect width='12' height='12' fill='#fff'/><image href='RED'/>
            as a mask | <mask id='m' mask-type='alpha'><image href='RED'/></mask><rect width='12' height='12' fill='blue' mask='url(#m)'/>
            as Sketch's pattern | <pattern id='p' patternUnits='userSpaceOnUse' x='-6' y='-6' width='6' height='6'><image href='RED'/></pattern><path d='M0 0h6v6H0z' fill='url(#p)'/>
            as tiles | <pattern id='p' width='.5' height='.5' viewBox='0 0 6 6'><image href='RED'/></pattern><pattern id='q' href='#p'/><path d='M0 0h6v6H0z' fill='url(#q)'/>
            """)
    void anEmbeddedBitmapIsPlaced(String how, String body) throws IOException {
        Drawing drawing = parse(body);

        assertThat(drawing.warnings()).isEmpty();
        assertThat(Figures.drawing(drawing).toText(Moment.of(1), Glyphs.BRAILLE))
                .as(how)
                .isEqualTo(CORNER);
    }

    @Test
    void aBitmapIsRevealedWhileTheShapesRoundItAreTraced() throws IOException {
        Sketch logo = Figures.drawing(parse(
                "<rect width='12' height='12' fill='blue'/><image x='4' y='4' width='4' height='4' href='RED'/>"));

        assertThat(logo.toText(Moment.of(1), Glyphs.BRAILLE)).isEqualTo("⡏⠉⠉⠉⠉⢹\n⡇ ⣿⣿ ⢸\n⣇⣀⣀⣀⣀⣸\n");
        assertThat(logo.underlay(Color.NONE).toText(Moment.of(0.5), Glyphs.BRAILLE))
                .containsOnlyOnce("⣿");
    }

    @Test
    void anEmbeddedSvgIsDrawn() throws IOException {
        Drawing drawing = parse(
                "<image width='6' height='6' href='data:image/svg+xml,%3Csvg viewBox=%220 0 1 1%22%3E%3Ccircle r=%229%22/%3E%3C/svg%3E'/>");

        assertThat(Figures.drawing(drawing).paint(Sketch.Mode.ORIGINAL).toText(Moment.of(1), Glyphs.BRAILLE))
                .isEqualTo(CORNER);
    }

    @Test
    void anImageThatCannotBeDrawnIsSkippedWithItsCause() throws IOException {
        Path beside = Files.write(folder.resolve("red.png"), encode("png", 6, (x, y) -> 0xff0000));
        byte[] huge = Files.readAllBytes(beside);
        ByteBuffer.wrap(huge).putInt(16, 30_000).putInt(20, 30_000);
        Drawing drawing = parse(image(beside.toString())
                + image(beside.toUri().toString())
                + image(url(Files.readAllBytes(Path.of(LOGOS + "triangle.webp"))))
                + image(url(huge)));

        assertThat(drawing.shapes()).isEmpty();
        assertThat(drawing.warnings()).hasSize(3);
        assertThat(String.join("\n", drawing.warnings()))
                .contains("not in the file", "WebP files cannot be read", "30000 x 30000");
    }

    @Test
    void theBitmapsOfOneFileShareALimit() throws IOException {
        String images = image(url(encode("png", 512, (x, y) -> 0xff0000))).repeat(33);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(images))
                .withMessageStartingWith("the bitmaps have more than");
    }

    @Test
    void aFinePatternOrOneThatUsesItselfIsSkipped() throws IOException {
        String shape = "<rect width='12' height='12' fill='url(#p)'/>";

        for (String size : List.of(".01", "1")) {
            assertThat(parse("<pattern id='p' width='" + size + "' height='1'>" + shape + "</pattern>" + shape)
                            .warnings())
                    .containsExactly("skipped fine patterns, and those on strokes");
        }
    }

    @Test
    void aPhotographKeepsEveryDot() throws IOException {
        Random random = new Random(1);
        Path file = Files.write(folder.resolve("photo.png"), encode("png", 48, (x, y) -> random.nextInt(0x1000000)));

        assertThat(Pictures.braille(file + " rows=3", 100)).isEqualTo("⣿⣿⣿⣿⣿⣿\n".repeat(3));
    }

    private static String image(String href) {
        return "<image width='6' height='6' href='" + href + "'/>";
    }

    /** Parses a page of 12 units, where RED stands for a red bitmap of 6 pixels. */
    private static Drawing parse(String body) throws IOException {
        String red = url(encode("png", 6, (x, y) -> 0xff0000));
        return Drawing.parse("<svg viewBox='0 0 12 12'>" + body.replace("'RED'", "'" + red + "'") + "</svg>");
    }

    private static String url(byte[] file) {
        return "data:image/png;base64," + Base64.getMimeEncoder().encodeToString(file);
    }

    private static byte[] encode(String format, int side, IntBinaryOperator colors) throws IOException {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, side * side)
                .forEach(i -> image.setRGB(i % side, i / side, colors.applyAsInt(i % side, i / side)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }
}
