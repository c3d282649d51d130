package dev.gyre.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenSuspensionsTest {
    @ParameterizedTest
    @CsvSource({
        "spring-boot, run, true, true",
        "gpg, sign, false, true",
        "exec, exec, true, true",
        "exec, exec, false, false",
        "antrun, run, false, false",
        "invoker, run, false, false",
        "invoker, run, true, false"
    })
    void onlyGoalsThatWriteToTheTerminalTakeTheRingAway(String prefix, String goal, boolean named, boolean needs) {
        assertThat(ScreenSuspensions.needsScreen(prefix, goal, named)).isEqualTo(needs);
    }
}
