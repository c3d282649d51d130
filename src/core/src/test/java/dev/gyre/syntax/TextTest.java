package dev.gyre.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private final Graphemes graphemes = new Graphemes(null);

    @Test
    void controlsAreRemovedAndWordsKept() {
        assertThat(SafeText.of("\033[1;31mred\033[m\r\nnext\ttab\007\2330m")).isEqualTo("red next tab");
        assertThat(SafeText.of("a\033]0;title\007b\033]8;;link\033\\c\033d")).isEqualTo("abcd");
        assertThat(SafeText.of("\033]never ended")).isEqualTo("]never ended");
        assertThat(SafeText.of("gpj\u202e.exe\u2066 \ud800")).isEqualTo("gpj.exe ");
    }

    @Test
    void harmlessTextIsUntouched() {
        String text = "naïve 日本語 👩‍👩‍👧 {x}";

        assertThat(SafeText.of(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"abc,3", "日本,4", "e\u0301,1", "👩‍👩‍👧,2", "🇩🇪🇫🇷,4", "❤️,2", "1️⃣,2", "👍🏽,2", "☝🏽,2"})
    void measuresByGrapheme(String text, int cells) {
        assertThat(graphemes.width(text)).isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource({"abcdef,6,abcdef", "abcdef,4,abc…", "日本語,4,日…", "a👩‍👩‍👧bc,4,a👩‍👩‍👧…", "abc,1,a", "日,1,''"})
    void cutsBetweenGraphemes(String text, int cells, String cut) {
        assertThat(graphemes.cut(text, cells, "…")).isEqualTo(cut);
    }

    @Test
    void aTemplateNamesItsMistakes() {
        assertThat(Template.split("{{{LABEL}}} x{'}':red}")).containsExactly("{", "LABEL", "} x", "'}':red", "");
        assertThat(Text.template("{VALUE} x").parts(Moment.of(0))).containsExactly("", "value", " x");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Text.template("{valeu}"))
                .withMessage("'valeu' is not percent, value, total or max; did you mean 'value'?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Template.split("a {rate"))
                .withMessage("the '{' at position 3 is never closed");
    }
}
