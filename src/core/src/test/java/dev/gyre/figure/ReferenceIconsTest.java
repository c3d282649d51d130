package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Icons that belong to others, and so stay outside the project, with Chromium's lengths and masks for them. */
@EnabledIfSystemProperty(
        named = "gyre.reference",
        matches = ".+",
        disabledReason = "-Dgyre.reference names no folder of icons")
class ReferenceIconsTest {
    static Stream<String> icons() throws IOException {
        return Files.readAllLines(folder().resolve("icons.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("icons")
    void matchesChromium(String row) throws IOException {
        String[] fields = row.split("\t", -1);
        Drawing drawing = Drawing.read(folder().resolve(fields[0]));
        assertThat(drawing.warnings()).isEmpty();
        assertThat(drawing.shapes()).hasSize(Integer.parseInt(fields[1]));
        assertThat(drawing.length()).isCloseTo(Double.parseDouble(fields[2]), withinPercentage(0.1));

        Raster canvas = new Raster(
                Renderer.of(Glyphs.HALF, ColorDepth.TRUECOLOR)
                        .withBackground(Color.parse("white"))
                        .surface(),
                48,
                24);
        Figures.drawing(drawing).paint(Sketch.Mode.ORIGINAL).draw(canvas, Moment.of(1));
        List<String> mask = Call.words(Files.readString(folder().resolve(fields[0].replace(".svg", ".pgm"))));
        double error = IntStream.range(0, 48 * 48)
                .mapToDouble(i -> Math.abs(
                        255 * Ink.alpha(canvas.samples().ink(i % 48, i / 48)) - Integer.parseInt(mask.get(4 + i))))
                .average()
                .orElseThrow();
        assertThat(error).isLessThan(5);
    }

    private static Path folder() {
        return Path.of(System.getProperty("gyre.reference"));
    }
}
