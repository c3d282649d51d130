package dev.gyre.display.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusTextTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        0,     true,  ⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀ 0% · a · b
        0.57,  true,  ⣿⣿⣿⣿⣿⣇⣀⣀⣀⣀ 57% · a · b
        0.999, true,  ⣿⣿⣿⣿⣿⣿⣿⣿⣿⣇ 99% · a · b
        0.9999999999999999, true, ⣿⣿⣿⣿⣿⣿⣿⣿⣿⣇ 99% · a · b
        1,     true,  ⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿ 100% · a · b
        0.57,  false, [#####-----] 57% | a | b
        NaN,   true,  a · b
        """)
    void rows(double fraction, boolean braille, String row) {
        assertThat(new StatusText(braille).row(fraction, "a", "", "b")).isEqualTo(row);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        # LANG,      LC_ALL, TERM,  glyphs,  native encoding, Braille
        en_US.UTF-8, '',     xterm, '',      UTF-8,           true
        en_US.UTF-8, C,      xterm, '',      UTF-8,           false
        en_US.UTF-8, '',     xterm, '',      ANSI_X3.4-1968,  false
        en_US.UTF-8, '',     linux, '',      UTF-8,           false
        en_US.UTF-8, '',     xterm, ASCII,   UTF-8,           false
        '',          '',     '',    '',      Cp1252,          false
        '',          '',     '',    braille, Cp1252,          true
        """)
    void brailleOnlyWhereItIsSureToShow(
            String lang, String all, String term, String glyphs, String encoding, boolean braille) {
        assertThat(StatusText.of(Map.of("LANG", lang, "LC_ALL", all, "TERM", term), glyphs, encoding)
                        .braille())
                .isEqualTo(braille);
    }
}
