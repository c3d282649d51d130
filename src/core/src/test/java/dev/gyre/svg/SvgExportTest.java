package dev.gyre.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.export.SvgExport;
import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class SvgExportTest {
    @ParameterizedTest
    @EnumSource(names = "ASCII", mode = EnumSource.Mode.EXCLUDE)
    void thePictureHasTheCellsSamples(Glyphs glyphs) {
        Renderer renderer = Renderer.of(glyphs, ColorDepth.TRUECOLOR);
        Grid grid = Still.of(Figures.parse("bar rows=1 columns=4 color=red track=none"), Moment.of(0.5), renderer);
        Shape red = Drawing.parse(SvgExport.still(grid, renderer)).shapes().get(1);

        assertThat(glyphs == Glyphs.BRAILLE ? red.stroke() : red.fill()).isEqualTo(Color.parse("red"));
        assertThat(red.outline().subpaths()).hasSize(2 * glyphs.across() * glyphs.down());
    }

    @Test
    void textStaysText() throws Exception {
        Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR);
        Grid grid = Still.of(Figures.ring().rows(7).text(Text.literal("<a>&\033[m\"日")), Moment.of(0.5), renderer);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(SvgExport.still(grid, renderer).getBytes(UTF_8)));

        assertThat(svg.getDocumentElement().getTextContent().strip()).isEqualTo("<a>&\"日");
        assertThat(svg.getElementsByTagName("a").getLength()).isZero();
    }
}
