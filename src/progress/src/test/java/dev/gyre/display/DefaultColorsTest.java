package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.paint.Color;
import dev.gyre.testing.VirtualTerminal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultColorsTest {
    @ParameterizedTest
    @ValueSource(strings = {"#000000", "#1e1e1e", "#ffffff", "#002b36"})
    void theValueAndTheTrackReadOnEveryTheme(String background) {
        try (VirtualTerminal terminal = new VirtualTerminal(40, 6)) {
            terminal.display().task("Half", 2).step();
            terminal.advance(Duration.ofSeconds(1));
            Color value = terminal.colorAt(5, 2);
            Color track = terminal.colorAt(0, 2);

            assertThat(value).isNotEqualTo(track);
            assertThat(contrast(value, Color.parse(background))).isGreaterThan(3);
            assertThat(contrast(track, Color.parse(background))).isGreaterThan(3);
        }
    }

    @Test
    void theValueIsBoldAndTheTrackIsNot() {
        Rig rig = new Rig(40, 6);
        rig.open().task("Half", 2).step();

        assertThat(rig.run(1).bytes()).contains("1;38;5;33m").doesNotContain("1;38;5;245m");
    }

    @Test
    void sixteenColoursAreTheThemesOwn() {
        Rig rig = new Rig(40, 6);
        rig.environment.put("TERM", "xterm");
        rig.open().task("Half", 2).step();

        assertThat(rig.run(1).bytes()).contains("[36m", "[90m").doesNotContain("38;5");
    }

    /** The ratio that WCAG defines. */
    private static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color color) {
        return 0.2126 * linear(color.red()) + 0.7152 * linear(color.green()) + 0.0722 * linear(color.blue());
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}
