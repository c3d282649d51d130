package dev.gyre.build.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BuildStatusTest {
    /** A plugin and a command of different releases meet in this text. */
    @Test
    void theTextIsThatOfVersionOne() {
        BuildStatus status = new BuildStatus(
                false,
                3,
                8,
                new BuildStatus.Row("shop", 0.625, 16, true, "tests: 41 passed"),
                List.of(new BuildStatus.Row(":cart:test", Double.NaN, Double.NaN, false, "a\tb\nc")));
        String text = """
                gyre-gradle 1
                running\t3\t8
                shop\t0.625\t16.0\ttrue\ttests: 41 passed
                :cart:test\tNaN\tNaN\tfalse\ta b c
                """;

        assertThat(status.text()).isEqualTo(text);
        assertThat(BuildStatus.parse(text).text()).isEqualTo(text);
    }
}
