package dev.gyre.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TweenTest {
    @Test
    void followsItsEasingFromRest() {
        Tween tween = Tween.resting(10, 2, Easing.parse("easeInQuad")).toward(20, 5);

        assertThat(List.of(tween.valueAt(4), tween.valueAt(6), tween.valueAt(7)))
                .containsExactly(10.0, 12.5, 20.0);
        assertThat(tween.isSettled(6.9)).isFalse();
        assertThat(tween.isSettled(7)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "easeOut", "easeInOutSine", "ease"})
    void keepsItsPlaceAndSpeedWhenRetargeted(String easing) {
        Tween first = Tween.resting(0, 1, Easing.parse(easing)).toward(1, 0);
        Tween second = first.toward(5, 0.4);
        double before = (first.valueAt(0.4) - first.valueAt(0.3999)) / 0.0001;
        double after = (second.valueAt(0.4001) - second.valueAt(0.4)) / 0.0001;

        assertThat(second.valueAt(0.4)).isEqualTo(first.valueAt(0.4));
        assertThat(after).isCloseTo(before, within(0.01));
        assertThat(second.valueAt(1.4)).isEqualTo(5);
    }

    @Test
    void withNoDurationItJumps() {
        assertThat(Tween.resting(0, 0, t -> t).toward(3, 1).valueAt(1)).isEqualTo(3);
    }

    @Property(tries = 200, seed = "4")
    void neverRunsAheadOfARisingTargetOrFallsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Tween tween = Tween.resting(0, 0.4, Easing.parse("easeOut"));
        double shown = 0;
        for (int frame = 0; frame < 100; frame++) {
            double now = frame / 30.0;
            if (random.nextInt(3) == 0) {
                tween = tween.toward(tween.target() + Math.pow(random.nextDouble(), 6), now);
            }
            assertThat(tween.valueAt(now)).isBetween(shown - 1e-9, tween.target() + 1e-9);
            shown = tween.valueAt(now);
        }
    }
}
