package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.svg.Drawing;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that uses a feature must give the picture of a plain file that does not. */
class SvgFeaturesTest {
    private static final String SQUARE = "<path d='M4 4h4v4h-4z' fill='red'/>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            an alpha mask | <mask id='m' style='mask-type:alpha'><path d='M4 4h4v4h-4z'/></mask><g mask='url(#m)'><rect width='12' height='12' fill='red'/></g>
            a luminance mask | <mask id='m'><path d='M4 4h8v4h-8z' fill='#fff'/><path d='M8 0h4v12h-4z'/></mask><rect width='12' height='12' fill='red' mask='url(#m)'/>
            a mask's region | <mask id='m' maskUnits='userSpaceOnUse' x='4' y='4' width='4' height='4'><rect width='12' height='12' fill='#fff'/></mask><rect width='12' height='12' fill='red' mask='url(#m)'/>
            a mask in the bounding box | <mask id='m' maskContentUnits='objectBoundingBox'><rect width='.5' height='.5' fill='#fff'/></mask><path d='M4 4h8v8h-8z' fill='red' mask='url(#m)'/>
            a clip's transform | <clipPath id='c' clipPathUnits='objectBoundingBox' transform='translate(4 4)'><rect width='.5' height='.5'/></clipPath><rect width='8' height='8' fill='red' clip-path='url(#c)'/>
            a clip of a clip | <clipPath id='a'><path d='M4 0h4v12h-4z'/></clipPath><clipPath id='b' clip-path='url(#a)'><path d='M0 4h12v4h-12z'/></clipPath><rect width='12' height='12' fill='red' clip-path='url(#b)'/>
            a clip in a clip | <clipPath id='a'><path d='M4 0h4v12h-4z'/></clipPath><clipPath id='b'><path d='M0 4h12v4h-12z' clip-path='url(#a)'/></clipPath><rect width='12' height='12' fill='red' clip-path='url(#b)'/>
            a stretched view box | <svg x='4' y='4' width='4' height='4' viewBox='0 0 1 9' preserveAspectRatio='none'><rect width='1' height='9' fill='red'/></svg>
            an aligned view box | <svg y='4' width='8' height='4' viewBox='0 0 1 1' preserveAspectRatio='xMaxYMid'><rect width='1' height='1' fill='red'/></svg>
            an origin | <path d='M5 5h2v2h-2z' fill='red' transform='scale(2)' transform-origin='center'/>
            an origin in the shape | <path d='M6 6h2v2h-2z' fill='red' style='transform:scale(2);transform-box:fill-box;transform-origin:100% 100%'/>
            font units | <g font-size='4'><rect x='1em' y='.25rem' width='2ex' height='1em' fill='red'/></g>
            Figma's colours | <path d='M4 4h4v4h-4z' style='fill:#f00;fill:color(display-p3 1 0 0)'/>
            Inkscape's colours | <path d='M4 4h4v4h-4z' fill='#ff0000 icc-color(x, 0, 1, 1, 0)'/>
            an unknown colour | <path d='M4 4h4v4h-4z' style='fill:red;fill:future(1)'/>
            a variable | <g style='--brand:red'><path d='M4 4h4v4h-4z' style='fill:var(--brand, blue)'/></g>
            a CSS animation | <style>path{opacity:0;animation:a 1s forwards}@keyframes a{to{opacity:1}}</style><path d='M4 4h4v4h-4z' fill='red'/>
            a SMIL animation | <rect x='4' y='4' width='0' height='4' fill='red'><animate attributeName='width' to='4' dur='1s' fill='freeze'/></rect>
            a matrix | <path d='M0 0h1v1h-1z' fill='red' transform='matrix(4 0 0 4 4 4)'/>
            a rotation about a point | <path d='M0 4h4v4h-4z' fill='red' transform='rotate(180 4 6)'/>
            CSS transforms | <path d='M0 0h2v1h-2z' fill='red' style='transform:translateX(8px) translateY(4px) rotate(.25turn) scaleX(2) scaleY(4)'/>
            a skew | <path d='M0 4h4l-4 4h-4z' fill='red' transform='skewX(45)'/>
            absolute units | <rect x='3pt' y='.25pc' width='1.05833mm' height='.0416667in' fill='red'/>
            path data in CSS | <style>path{d:path('M4 4h4v4h-4z')}</style><path fill='red'/>
            a colour in Oklab | <path d='M4 4h4v4h-4z' fill='oklab(0.62796 0.22486 0.12585)'/>
            a colour in Oklch | <path d='M4 4h4v4h-4z' fill='oklch(62.796% 0.25768 29.234)'/>
            a print colour | <path d='M4 4h4v4h-4z' fill='device-cmyk(0 1 1 0)'/>
            a colour for each theme | <path d='M4 4h4v4h-4z' fill='light-dark(red, blue)'/>
            a distant ancestor | <style>.a path{fill:red}.b>path{fill:blue}</style><g class='a b'><g><path d='M4 4h4v4h-4z'/></g></g>
            a reversed animation | <style>path{fill:blue;animation:a 1s both reverse}@keyframes a{from{fill:red}to{fill:lime}}</style><path d='M4 4h4v4h-4z'/>
            an animated transform | <path d='M0 0h4v4h-4z' fill='red'><animateTransform attributeName='transform' type='translate' values='0 0;9 9;4 4;' dur='1s' fill='freeze'/></path>
            a repeated gradient | <linearGradient id='g' gradientUnits='userSpaceOnUse' x1='-20' x2='0' spreadMethod='repeat'><stop offset='.5' stop-color='red'/><stop offset='.5' stop-color='blue'/></linearGradient><path d='M4 4h4v4h-4z' fill='url(#g)'/>
            a reflected gradient | <linearGradient id='g' gradientUnits='userSpaceOnUse' x1='-14' x2='-4' spreadMethod='reflect'><stop offset='.5' stop-color='red'/><stop offset='.5' stop-color='blue'/></linearGradient><path d='M4 4h4v4h-4z' fill='url(#g)'/>
            a backdrop | <rect width='100%' height='100%' fill='#fff'/><path d='M4 4h4v4h-4z' fill='red'/>
            a covered shape | <circle cx='6' cy='6' r='1' fill='blue'/><path d='M4 4h4v4h-4z' fill='red'/>
            """)
    void itIsARedSquareBothFilledAndTraced(String feature, String body) {
        assertThat(parse(body).warnings()).isEmpty();
        for (Sketch.Mode mode : Sketch.Mode.values()) {
            assertThat(picture(body, mode)).as(feature).isNotEmpty().isEqualTo(picture(SQUARE, mode));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            paints that are not in the file | <path d='M4 4h4v4h-4z' fill='url(other.svg#g) red'/>
            the transform 'spin(3)' | <path d='M4 4h4v4h-4z' fill='red' transform='spin(3)'/>
            a clipPath that is missing or refers to itself | <path d='M4 4h4v4h-4z' fill='red' clip-path='url(#c)'/>
            CSS shapes as a clipPath | <path d='M4 4h4v4h-4z' fill='red' clip-path='inset(1px)'/>
            CSS selectors other than by element, class and id | <style>[d]{fill:blue}</style><path d='M4 4h4v4h-4z' fill='red'/>
            markers | <path d='M4 4h4v4h-4z' fill='red' marker-end='url(#m)'/>
            foreignObject | <foreignObject width='9' height='9'/><path d='M4 4h4v4h-4z' fill='red'/>
            """)
    void whatIsSkippedIsNamedAndTheSquareStays(String skipped, String body) {
        assertThat(parse(body).warnings()).containsExactly("skipped " + skipped);
        assertThat(picture(body, Sketch.Mode.ORIGINAL)).isEqualTo(picture(SQUARE, Sketch.Mode.ORIGINAL));
    }

    @Test
    void effectsThatNestTooDeepAreSkippedAndTheirContentIsNot() {
        String clip = "<clipPath id='c'><rect width='12' height='12'/></clipPath>";
        String body = clip + "<g clip-path='url(#c)'>".repeat(30) + SQUARE + "</g>".repeat(30);

        assertThat(parse(body).warnings())
                .containsExactly("skipped opacity, clips and masks that nest more than 12 deep");
        assertThat(picture(body, Sketch.Mode.ORIGINAL)).isEqualTo(picture(SQUARE, Sketch.Mode.ORIGINAL));
    }

    @Test
    void aGroupFadesAsOne() {
        String covered = "<g opacity='.8'><path d='M4 4h4v4h-4z' fill='lime'/>" + SQUARE + "</g>";

        assertThat(picture(covered, Sketch.Mode.ORIGINAL))
                .isEqualTo(picture("<g opacity='.8'>" + SQUARE + "</g>", Sketch.Mode.ORIGINAL))
                .isNotEqualTo(picture(SQUARE, Sketch.Mode.ORIGINAL));
    }

    @Test
    void aLineThatDrawsItselfIsWhole() {
        String line = "<path d='M0 6h12' stroke='red' stroke-width='2'/>";
        String style =
                "<style>path{stroke-dasharray:12;stroke-dashoffset:12;animation:d 2s forwards}@keyframes d{to{stroke-dashoffset:0}}</style>";

        assertThat(picture(style + line, Sketch.Mode.STROKE)).hasSize(24).isEqualTo(picture(line, Sketch.Mode.STROKE));
    }

    @Test
    void aBadPathIsDrawnUpToItsErrorWithAWarning() {
        String body = "\n<path d='M4 4h4v4h-4z M5' fill='red'/>";

        assertThat(picture(body, Sketch.Mode.ORIGINAL)).isEqualTo(picture(SQUARE, Sketch.Mode.ORIGINAL));
        assertThat(parse(body).warnings())
                .singleElement()
                .asString()
                .startsWith("skipped the rest of the path on line 2 (expected a number");
    }

    private static Drawing parse(String body) {
        return Drawing.parse("<svg viewBox='0 0 12 12'>" + body + "</svg>");
    }

    private static Map<Point, Color> picture(String body, Sketch.Mode mode) {
        return dots(Figures.drawing(parse(body)).paint(mode), Moment.of(1), Glyphs.BRAILLE);
    }
}
