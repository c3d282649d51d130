package dev.gyre.display.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The last frame began at 10 s, and asked for the next in 0.1 s, or in 1 s if nothing changes. */
class FramePolicyTest {
    private static final Schedule RESTING = Schedule.every(0.1).withTimeIfUnchanged(1);

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "nothing happens,                    false, false,   0,     0, 11",
        "a step,                             false, true,    0,     0, 10.1",
        "a line,                             false, false,   1, 10.05, 10.051",
        "a line just after another's redraw, true,  false,   1, 10.002, 10.008",
        "lines that do not pause,            false, true,  200, 10.1,  10.1",
        "a flood that pauses,                false, true,  201, 10.1,  10.12",
        "a flood that goes on,               false, true, 9999, 10.19, 10.2"
    })
    void theNextFrameIsDue(
            String what, boolean followedText, boolean changed, int prints, double printedAt, double due) {
        FramePolicy.LastFrame last = new FramePolicy.LastFrame(10, RESTING, followedText);

        assertThat(FramePolicy.nextFrameAt(last, new FramePolicy.Since(changed, prints, printedAt)))
                .isCloseTo(due, within(1e-9));
    }

    @Test
    void aPlayerKeepsItsRateInAFlood() {
        FramePolicy.LastFrame last = new FramePolicy.LastFrame(10, RESTING.withCallbacksEvery(0.04), true);

        assertThat(FramePolicy.nextFrameAt(last, new FramePolicy.Since(false, 9999, 10.04)))
                .isCloseTo(10.04, within(1e-9));
    }
}
