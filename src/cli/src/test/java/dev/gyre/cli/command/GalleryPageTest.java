package dev.gyre.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Moment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalleryPageTest {
    @ParameterizedTest
    @CsvSource({"79, 22, 5", "119, 38, 10", "199, 58, 10", "39, 22, 2", "15, 22, 1"})
    void thePagesFillTheWindowAndShowEveryNotationWhole(int columns, int rows, int leastTilesOnAPage) {
        List<GalleryPage> pages = GalleryPage.layOut(GalleryCommand.tiles(), columns, rows);

        assertThat(pages).hasSizeLessThanOrEqualTo(1 + (GalleryCommand.tiles().size() - 1) / leastTilesOnAPage);
        assertThat(pages.get(0).rows()).isGreaterThan(rows * 2 / 3);
        for (GalleryPage page : pages) {
            assertThat(page.rows()).isLessThanOrEqualTo(rows);
            assertThat(page.columns(page.rows(), 1)).isBetween(columns - 8, columns);
            assertThat(letters(page.toText(Moment.of(1), Glyphs.BRAILLE)))
                    .isEqualTo(letters(page.describe(Moment.of(1))));
        }
    }

    @Test
    void theFiguresThatSuitBlocksGetAPageOfTheirOwn() {
        GalleryPage whole = GalleryPage.layOut(GalleryCommand.tiles(), 119, 58).get(0);
        List<GalleryPage> parts = whole.splitByGlyphs(Glyphs.SEXTANT);

        assertThat(parts).extracting(part -> part.suitsBlocks(Glyphs.SEXTANT)).containsExactly(true, false);
        assertThat(parts)
                .flatExtracting(part -> part.describe(Moment.of(1)).lines().toList())
                .isEqualTo(whole.describe(Moment.of(1)).lines().toList());
        assertThat(parts.get(0).rows() + parts.get(1).rows()).isEqualTo(whole.rows());
    }

    private static List<Integer> letters(String text) {
        return text.chars().filter(Character::isLetter).sorted().boxed().toList();
    }
}
