package dev.gyre.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapesTest {
    @ParameterizedTest
    @ValueSource(strings = {"\033[m", "\033[?1049h", "\033[38;5;1m", "\033]0;a b\007", "\033]9;4;0\033\\", "\033(B"})
    void aSequenceIsUnfinishedUpToItsLastCharacter(String sequence) {
        String text = "a" + sequence + "b";

        for (int limit = 2; limit <= sequence.length(); limit++) {
            assertThat(Escapes.end(text, 1, limit)).isEqualTo(Escapes.UNFINISHED);
        }
        assertThat(Escapes.end(text, 1, text.length() - 1)).isEqualTo(text.length() - 1);
        assertThat(Escapes.strip(text)).isEqualTo("ab");
    }

    @Test
    void aBrokenSequenceTakesNoWordsWithIt() {
        assertThat(Escapes.strip("\033More")).isEqualTo("More");
        assertThat(Escapes.strip("\033[1 word\033[3")).isEqualTo(" word");
        assertThat(Escapes.strip("\033]0;cut off")).isEqualTo("]0;cut off");
        assertThat(Escapes.strip("\033]0;cut\nerror\007")).isEqualTo("]0;cut\nerror\007");
    }

    @Test
    void onlyAWholeControlSequenceHasALetter() {
        assertThat(Escapes.letter("\033[2A", 0, 4)).isEqualTo('A');
        assertThat(Escapes.letter("\033[2", 0, 3)).isEqualTo('\0');
        assertThat(Escapes.letter("\033[", 0, 2)).isEqualTo('\0');
        assertThat(Escapes.letter("\033(B", 0, 3)).isEqualTo('\0');
    }
}
