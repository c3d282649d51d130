package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.Drawing;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input at the edge of what numbers and memory hold gives a picture or a clear refusal. */
@Timeout(60)
class ExtremeInputTest {
    private static final Renderer RENDERER = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR);

    @Test
    void anErrorDoesNotRepeatTheControlCharactersOfAFileName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figures.parse("a\033[2J\0b.svg"))
                .withMessageEndingWith("ab.svg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<svg viewBox='0 0 1e38 1e38'><path d='M0 0h9' stroke='red' transform='scale(1e-150)'/></svg>",
                "<svg viewBox='0 0 1e-300 1e-300'><path d='M0 0h9' stroke='red'/></svg>",
                "<svg width='1e-300' height='1e-300'><path d='M0 0h9' stroke='red'/></svg>",
                "<svg><path d='M0 0L1e-300 1e-300'/></svg>",
                "<svg><path d='M0 0h9L4 1e32' stroke='red'/></svg>",
                "<svg viewBox='0 0 9 9'><path d='M0 0h1e38' transform='scale(1e38 1e-38)scale(1e38 1e-38)'/></svg>"
            })
    void aDrawingFarOutOfScaleStillDraws(String svg) {
        assertThatNoException().isThrownBy(() -> draw(svg));
    }

    @Test
    void aLongPathIsRefusedBeforeItsEnd() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Outline.parse("M0 0" + "h1".repeat(200_000) + "?"))
                .withMessageContaining("200000 path segments");
        assertThat(Outline.parse("M0 0" + "h1".repeat(199_999)).segmentCount()).isEqualTo(200_000);
    }

    @Test
    void textThatIsAppliedOverAndOverIsRefused() {
        assertRefused(
                "<path id='a' d='M0 0" + " ".repeat(100_000) + "h1'/>" + "<use href='#a'/>".repeat(700), "characters");
        assertRefused("<style>" + "g{a:b}".repeat(9000) + "</style>" + "<g/>".repeat(9000), "characters");
        assertRefused("<style>" + "g{}".repeat(20_001) + "</style>", "CSS selectors");
        assertRefused("<g class='" + "a ".repeat(1_000_000) + "'/>", "style values");
        assertRefused("<g stroke-dasharray='" + "1,".repeat(1_000_000) + "'><path d='M0 0h1'/></g>", "style values");
        assertRefused(
                "<linearGradient id='g'>" + "<stop/>".repeat(1000) + "</linearGradient>"
                        + "<path d='M0 0h1v1' fill='url(#g)'/>".repeat(1000),
                "style values");
    }

    @Test
    void outlinesThatAreKeptTogetherShareTheirPieces() {
        AtomicInteger edges = new AtomicInteger();
        Outline.parse("M0 0C1e9 0 0 1e9 9 9")
                .flatten(0.1, 20_000)
                .fillEdges((x0, y0, x1, y1) -> edges.incrementAndGet());

        assertThat(edges).hasValueBetween(4, 11);
    }

    @Test
    void aWidePenRoundsVeryManyCornersWithFewEdges() {
        AtomicInteger edges = new AtomicInteger();
        Outline.parse("M0 0" + "h1h-1".repeat(50_000))
                .flatten(0.1)
                .strokeEdges(
                        new Stroke(1e6, Cap.ROUND, Join.ROUND),
                        0,
                        100_000,
                        (x0, y0, x1, y1) -> edges.incrementAndGet());

        assertThat(edges).hasValueLessThan(1_000_000);
    }

    @Test
    void moreClipsThanAreKeptCutAsOneDoes() {
        String start = "<svg viewBox='0 0 9 9'><clipPath id='l'><rect width='4' height='9'/></clipPath>"
                + "<clipPath id='r'><rect x='5' width='4' height='9'/></clipPath>";
        String pair =
                "<path d='M0 2h9' stroke='red' clip-path='url(#l)'/><path d='M0 7h9' stroke='red' clip-path='url(#r)'/>";

        assertThat(draw(start + pair.repeat(99) + "</svg>")).isEqualTo(draw(start + pair + "</svg>"));
    }

    @Test
    void aDrawingOfManySegmentsKeepsItsDashes() {
        String start = "<svg viewBox='0 0 9 9' stroke='red'><path d='M1 1h7v7h-7z' stroke-dasharray='3'/>";

        assertThat(draw(start + "<path d='M99 0" + "h1".repeat(600) + "'/></svg>"))
                .isEqualTo(draw(start + "</svg>"));
    }

    private static void assertRefused(String body, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.parse("<svg>" + body + "</svg>"))
                .withMessageContaining(cause);
    }

    private static String draw(String svg) {
        return Still.of(Figures.drawing(Drawing.parse(svg)), Moment.of(1), RENDERER)
                .toString();
    }
}
