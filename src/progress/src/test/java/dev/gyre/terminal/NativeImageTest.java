package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeImageTest {
    @ParameterizedTest
    @CsvSource({
        "C.UTF-8, UTF-8",
        "en_US.utf8, UTF-8",
        "UTF-8, UTF-8",
        "de_DE.ISO-8859-15@euro, ISO-8859-15",
        "de_DE.iso88591, ISO-8859-1",
        "ja_JP.eucJP, EUC-JP",
        "ru_RU.KOI8-R, KOI8-R",
        "C, US-ASCII",
        "POSIX, US-ASCII",
        "en_US, US-ASCII",
        "en_US., US-ASCII",
        "'', US-ASCII"
    })
    void theLocalesNameGivesTheCharset(String locale, Charset charset) {
        assertThat(NativeImage.charsetOfLocale(new Environment(Map.of("LANG", locale))))
                .isEqualTo(charset);
    }

    @Test
    void lcAllComesFirst() {
        assertThat(NativeImage.charsetOfLocale(new Environment(Map.of("LC_ALL", "C", "LANG", "C.UTF-8"))))
                .isEqualTo(US_ASCII);
    }
}
