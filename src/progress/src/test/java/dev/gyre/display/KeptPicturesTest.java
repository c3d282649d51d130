package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.task.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A display shows a gauge's pictures again where it can. A figure that is chosen for each moment is always drawn. */
class KeptPicturesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ring",
                "ring rows=9 cap=round color=traffic",
                "pie rows=1",
                "bar",
                "ring rows=5 text=value",
                "ring rows=7 caption=日本é́",
                "ring spin=2s"
            })
    void aSettledPictureIsExact(String notation) {
        Figure figure = Figures.parse(notation);
        Rig kept = new Rig(80, 12);
        Rig fresh = new Rig(80, 12);
        Task one = kept.open().task("Work", 1000).figure(figure);
        Task other = fresh.open().task("Work", 1000).figure(Figures.varying(moment -> figure));
        Random random = new Random(notation.hashCode());
        for (int round = 0; round < 30; round++) {
            int steps = random.nextInt(12);
            one.step(steps);
            other.step(steps);

            assertThat(kept.run(0.6).rows().stream().map(KeptPicturesTest::dots))
                    .containsExactlyElementsOf(fresh.run(0.6).rows().stream()
                            .map(KeptPicturesTest::dots)
                            .toList());
        }
    }

    @Test
    void aGlidingRingShowsNearlyEveryPicture() {
        Figure ring = Figures.ring();

        assertThat(picturesOfFiveSeconds(ring))
                .isGreaterThanOrEqualTo(picturesOfFiveSeconds(Figures.varying(moment -> ring)) * 9 / 10);
    }

    @Test
    void tasksThatShareTheirPicturesEachShowTheirOwnValue() {
        Rig shared = new Rig(80, 12);
        Rig fresh = new Rig(80, 12);
        Display one = shared.open(shared.builder().compact());
        Display other = fresh.open(fresh.builder().compact());
        List<Task> tasks = new ArrayList<>();
        for (long total : List.of(40L, 41L, 90L, 500L, Task.UNKNOWN)) {
            tasks.add(one.task("Work", total));
            tasks.add(other.task("Work", total).figure(Figures.varying(moment -> Figures.pie())));
        }
        for (int round = 0; round < 20; round++) {
            tasks.forEach(task -> task.step(2));

            assertThat(dots(shared.run(0.6).screen()))
                    .isEqualTo(dots(fresh.run(0.6).screen()));
        }
    }

    @Test
    void theNumberInsideFollowsEveryStep() {
        Rig rig = new Rig(80, 12);
        Display display = rig.open();
        Task task = display.task("Work", 100);
        rig.run(1);
        for (int percent = 1; percent < 100; percent++) {
            task.step();
            rig.clock.advance(Duration.ofMillis(1));
            display.refresh();

            assertThat(rig.screen()).contains(percent + "%");
        }
    }

    private static int picturesOfFiveSeconds(Figure figure) {
        Rig rig = new Rig(80, 12);
        Display display = rig.open();
        Task task = display.task("Work", 150).figure(figure);
        Set<String> pictures = new HashSet<>();
        for (int frame = 0; frame < 150; frame++) {
            task.step();
            rig.clock.advance(Duration.ofMillis(33));
            display.refresh();
            pictures.add(dots(rig.screen()));
        }
        return pictures.size();
    }

    private static String dots(String text) {
        return text.replaceAll("[^\\u2801-\\u28ff日本]", "");
    }
}
