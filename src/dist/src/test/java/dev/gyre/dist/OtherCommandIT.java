package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command of {@code -Dgyre.bin} beside the one on the JVM, in whatever a native image does only with metadata or options. */
@EnabledIfSystemProperty(named = "gyre.bin", matches = ".+")
class OtherCommandIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "png," + BufferedImage.TYPE_INT_ARGB,
        "png," + BufferedImage.TYPE_BYTE_INDEXED,
        "png," + BufferedImage.TYPE_BYTE_BINARY,
        "png," + BufferedImage.TYPE_USHORT_GRAY,
        "jpg," + BufferedImage.TYPE_INT_RGB,
        "jpg," + BufferedImage.TYPE_BYTE_GRAY,
        "gif," + BufferedImage.TYPE_BYTE_INDEXED
    })
    void bitmaps(String format, int type) throws IOException {
        Path file = bitmap(format, type);

        assertThat(onBoth("gyre draw 100 --color truecolor --figure " + file).status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"png,60", "jpg,30", "jpg,900"})
    void bitmapsThatAreCutShort(String format, int length) throws IOException {
        Path file = bitmap(format, BufferedImage.TYPE_INT_RGB);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));

        assertThat(onBoth("gyre draw 100 --figure " + file).err()).contains("the image is broken");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | <?xml version="1.0" encoding="Shift_JIS"?><svg viewBox="0 0 9 9"><circle r="4" cx="4" cy="4"/></svg>
            0 | <!DOCTYPE svg [<!ENTITY r "4">]><svg viewBox="0 0 9 9"><circle r="&r;" cx="4" cy="4"/></svg>
            2 | <svg><g></svg>
            2 | <svg>&missing;</svg>
            """)
    void drawings(int status, String svg) throws IOException {
        Files.writeString(folder.resolve("a.svg"), svg, ISO_8859_1);

        assertThat(onBoth("gyre draw 100 --figure a.svg").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gyre --version",
                "gyre help run",
                "gyre completion bash",
                "gyre run --output off -- echo -Dkey=value -Xmx1 -XX:+PrintGC @file",
                "GYRE_FIGURE=$GYRE_ROOT/demos/logo.svg gyre draw 50",
                "echo data >café; LANG=C gyre pipe --output off café",
                "echo data >$'caf\\351'; gyre pipe --output off $'caf\\351'",
                "mkdir -p café; cd café; echo data >a; LANG=C gyre pipe --output off a",
                "printf '#!/bin/sh\\n[ -f \"$2\" ] && basename \"$2\"' >gradlew; gyre gradle --output off"
            })
    void commands(String script) {
        Shell.Result result = onBoth(script);

        assertThat(result.status()).isZero();
        assertThat(result.out()).isNotEmpty();
    }

    private Shell.Result onBoth(String script) {
        Shell.Result result = Shell.run(folder, script);
        assertThat(result).isEqualTo(Shell.run(folder, Shell.ON_THE_JVM + script));
        return result;
    }

    private Path bitmap(String format, int type) throws IOException {
        BufferedImage image = new BufferedImage(64, 64, type);
        for (int y = 0; y < 64; y++) {
            for (int x = 0; x < 64; x++) {
                image.setRGB(x, y, 0xff000000 | x << 18 | y << 10 | (x * y & 0xff));
            }
        }
        Path file = folder.resolve("a." + format);
        assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
        return file;
    }
}
