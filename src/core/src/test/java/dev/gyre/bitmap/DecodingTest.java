package dev.gyre.bitmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bitmap has the colours and the orientation that a browser gives it. */
class DecodingTest {
    /** Each file is one colour, written by ImageMagick. */
    @ParameterizedTest
    @CsvSource({
        "grey.png, ff5a5a5a",
        "grey16.png, ff5a5a5a",
        "grey-alpha.png, 805a5a5a",
        "grey.jpg, ff5a5a5a",
        "cmyk.jpg, ffdc3c28",
        "cmyk.tif, ffdc3c28"
    })
    void greysAndPrintColoursAreNotLightened(String name, String argb) throws IOException {
        int pixel = Bitmap.decode(Files.readAllBytes(Path.of("src/test/resources/bitmaps", name)))
                .pixel(1, 1);

        for (int shift = 0; shift < 32; shift += 8) {
            assertThat(pixel >>> shift & 0xff)
                    .as(Integer.toHexString(pixel))
                    .isCloseTo(Integer.parseUnsignedInt(argb, 16) >>> shift & 0xff, within(2));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 32x16 top left",
        "2, 32x16 top right",
        "3, 32x16 bottom right",
        "4, 32x16 bottom left",
        "5, 16x32 top left",
        "6, 16x32 top right",
        "7, 16x32 bottom right",
        "8, 16x32 bottom left",
        "9, 32x16 top left"
    })
    void aPhotographIsRotatedAsItsExifDataAsks(short code, String expected) throws IOException {
        assertThat(whiteCorner(exif(ByteOrder.BIG_ENDIAN, 8, code))).isEqualTo(expected);
        assertThat(whiteCorner(exif(ByteOrder.LITTLE_ENDIAN, 8, code))).isEqualTo(expected);
    }

    @Test
    void brokenExifDataIsIgnored() throws IOException {
        assertThat(whiteCorner(exif(ByteOrder.BIG_ENDIAN, 5000, (short) 6))).isEqualTo("32x16 top left");
        assertThat(whiteCorner(exif(ByteOrder.BIG_ENDIAN, -1, (short) 6))).isEqualTo("32x16 top left");
    }

    private static byte[] exif(ByteOrder order, int table, short code) {
        ByteBuffer segment = ByteBuffer.allocate(36).putShort((short) 0xffe1).putShort((short) 34);
        segment.put((order == ByteOrder.BIG_ENDIAN ? "Exif\0\0MM" : "Exif\0\0II").getBytes(StandardCharsets.US_ASCII));
        segment.order(order).putShort((short) 42).putInt(table).putShort((short) 1);
        return segment.putShort((short) 0x112)
                .putShort((short) 3)
                .putInt(1)
                .putShort(code)
                .array();
    }

    /** Puts a segment into a black JPEG whose top left corner is white, and tells its size and where that corner is. */
    private static String whiteCorner(byte[] segment) throws IOException {
        BufferedImage image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64; i++) {
            image.setRGB(i % 8, i / 8, 0xffffff);
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", plain);
        byte[] jpeg = plain.toByteArray();
        int afterHeader = 4 + jpeg[5];
        ByteBuffer file = ByteBuffer.allocate(jpeg.length + segment.length);
        file.put(jpeg, 0, afterHeader).put(segment).put(jpeg, afterHeader, jpeg.length - afterHeader);

        Bitmap bitmap = Bitmap.decode(file.array());
        StringBuilder found = new StringBuilder(bitmap.width + "x" + bitmap.height);
        for (int i = 0; i < 4; i++) {
            if ((bitmap.pixel(i % 2 * bitmap.width, i / 2 * bitmap.height) & 0xff) > 0x80) {
                found.append(i / 2 == 0 ? " top" : " bottom").append(i % 2 == 0 ? " left" : " right");
            }
        }
        return found.toString();
    }
}
