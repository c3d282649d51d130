package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.figure.Figures;
import dev.gyre.figure.Gauge;
import dev.gyre.figure.Place;
import dev.gyre.figure.Segment;
import dev.gyre.geometry.Outline;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A bar of ten cells, whose turn takes ten seconds. */
class PlayerTest {
    private static final Gauge BAR = Figures.bar().rows(1).columns(10).track(Color.NONE);

    private final Rig rig = new Rig(40, 6);
    private final Display display = rig.open();
    private final Player player = display.player(BAR).duration(seconds(10));
    private final List<String> events = new ArrayList<>();

    @Test
    void playsToItsEndAndFreezesThere() {
        player.onStart(() -> events.add("start")).onComplete(() -> events.add("complete"));
        assertThat(rig.run(1).bytes()).isEmpty();

        player.play();
        assertThat(cells(3)).isEqualTo(3);
        assertThat(player.finished()).isNotDone();
        assertThat(rig.run(8).screen()).isEqualTo("⣿".repeat(10) + "\n");
        assertThat(rig.cursor()).containsExactly(0, 1);
        assertThat(events).containsExactly("start", "complete");
        assertThat(player.finished()).isCompleted();
    }

    @Test
    void speedDependsOnTimeAndNotOnFrames() {
        player.play();
        rig.clock.advance(seconds(6));

        assertThat(cells(0)).isEqualTo(6);
    }

    @Test
    void pausesResumesAndResets() {
        player.play();
        rig.run(2);
        player.pause();
        assertThat(cells(5)).isEqualTo(2);
        player.play();
        assertThat(cells(1)).isEqualTo(3);
        player.reset();
        assertThat(cells(1)).isZero();
    }

    @Test
    void stopsWhereItIsOrRemovesItself() {
        player.onComplete(() -> events.add("complete")).play();
        rig.run(4);
        player.stop();
        assertThat(rig.run(2).screen()).isEqualTo("⣿⣿⣿⣿\n");
        assertThat(player.finished()).isCompleted();
        assertThat(events).isEmpty();

        display.player(BAR).removeAtEnd().play();
        assertThat(rig.run(3).screen()).isEqualTo("⣿⣿⣿⣿\n");
    }

    @Test
    void aRunThatFollowsAStopHasAFutureOfItsOwn() {
        CompletableFuture<?> first = player.play().finished();
        rig.run(1);
        player.stop();
        CompletableFuture<?> second = player.play().finished();

        rig.run(1);
        assertThat(first).isCompleted();
        assertThat(second).isNotDone();
        rig.run(9);
        assertThat(second).isCompleted();
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPlayThatRacesAStopLeavesAPlayerThatIsTicked() throws InterruptedException {
        Display silent = rig.open(rig.builder().output(Output.OFF));
        for (int round = 0; round < 3000; round++) {
            Player raced = silent.player(BAR).duration(seconds(1)).play();
            AtomicInteger ticks = new AtomicInteger();
            raced.onProgress(value -> ticks.incrementAndGet());
            Thread stopper = new Thread(raced::stop);
            stopper.start();
            while (stopper.isAlive()) {
                raced.play();
            }
            raced.play();
            rig.run(0.1);

            ticks.set(0);
            rig.run(0.1);
            assertThat(ticks).as("round %d", round).hasValue(1);
            raced.stop();
        }
    }

    @Test
    void reversesAndThenEndsAtTheStart() {
        player.play();
        rig.run(5);
        player.reverse();

        assertThat(cells(2)).isEqualTo(3);
        rig.run(3);
        assertThat(player.finished()).isCompleted();
    }

    @Test
    void seeksByValueTimeOrFramesWhilePaused() {
        player.seek(0.7);
        assertThat(cells(1)).isEqualTo(7);
        player.seek(seconds(2));
        assertThat(cells(1)).isEqualTo(2);
        player.seekFrames(90).seekFrames(-30);
        assertThat(cells(1)).isEqualTo(4);
    }

    @Test
    void animatesToAValueToFullOrToEmpty() {
        CompletableFuture<?> overtaken = player.fill(seconds(5));
        assertThat(cells(1)).isEqualTo(2);
        CompletableFuture<?> arrival = player.animateTo(0.6, seconds(2), Easing.parse("easeInQuad"));
        assertThat(cells(1)).isEqualTo(3);
        assertThat(cells(3)).isEqualTo(6);
        assertThat(arrival).isCompleted();
        assertThat(overtaken).isCancelled();
        CompletableFuture<?> interrupted = player.empty(seconds(6));
        assertThat(cells(5)).isEqualTo(1);
        player.pause();
        assertThat(cells(1)).isEqualTo(1);
        assertThat(interrupted).isCancelled();
    }

    @Test
    void loopsAfterADelayAndCountsItsTurns() {
        player.loop(3).delay(seconds(2)).onStart(() -> events.add("start")).play();
        rig.run(1.9);
        assertThat(events).isEmpty();

        assertThat(cells(14.1)).isEqualTo(4);
        assertThat(List.of(player.iteration(), player.turns())).containsExactly(1L, 1.4);
        assertThat(player.value()).isCloseTo(0.4, within(1e-9));
        rig.run(16);
        assertThat(player.finished()).isCompleted();
        assertThat(events).containsExactly("start");
    }

    @Test
    void aLoaderPlaysForEverUnlessItHasIterations() {
        Player endless = display.player(Figures.arc()).play();
        Player twice = display.player(Figures.arc().iterations(2)).play();
        rig.run(30);

        assertThat(endless.turns()).isEqualTo(20);
        assertThat(twice.finished()).isCompleted();
        display.close();
        assertThat(endless.finished()).isCompleted();
    }

    @Test
    void reportsProgressAndSwapsItsFigureOnAnInterval() {
        List<Double> values = new ArrayList<>();
        player.onProgress(values::add)
                .every(seconds(2), self -> self.figure(BAR.reverse(true)))
                .play();

        assertThat(rig.run(1).rows().get(1)).isEqualTo("⣿");
        assertThat(rig.run(1).rows().get(1)).isEqualTo("        ⣿⣿");
        assertThat(values).hasSize(21).isSorted().endsWith(0.2);
    }

    @Test
    void aChangeTellsWhenItIsOnTheScreen() {
        CompletableFuture<String> seen = player.seek(0.5).shown().thenApply(nothing -> rig.screen());
        assertThat(seen).isNotDone();

        rig.run(0);
        assertThat(seen).isCompletedWithValue("\n⣿⣿⣿⣿⣿\n");
    }

    @Test
    void aCallbackThatThrowsIsReportedOnce() {
        player.onProgress(value -> Integer.parseInt("x")).play();

        assertThat(rig.run(2).screen())
                .containsOnlyOnce("a player's callback threw")
                .contains("⣿⣿");
    }

    @Test
    void aSegmentMovesToANewRangeFromWhereverItIs() {
        Segment line = Figures.segment(Outline.line(0, 0, 100, 0)).range(Place.parse("0"), Place.parse("20%"));
        Segment moved = line.range(Place.parse("40%"), Place.parse("100%"));
        Player segment = display.player(line).seek(1);
        CompletableFuture<?> arrival = segment.morphTo(moved, seconds(4), seconds(1), share -> share);
        rig.run(3);
        assertThat(((Segment) segment.figure()).range()).containsExactly(0.2, 0.6);

        segment.figure(moved.outline(Outline.line(0, 0, 10, 0)));
        assertThat(((Segment) segment.figure()).length()).isCloseTo(4, within(1e-9));
        assertThat(segment.morphTo(line, seconds(2), Duration.ZERO, share -> share))
                .isNotDone();
        rig.run(1);
        assertThat(((Segment) segment.figure()).range()).containsExactly(0.1, 0.4);
        assertThat(arrival).isCancelled();
    }

    @Test
    void aTimelineSequencesAndStaggersAndIsControlledAsOne() {
        Gauge bar = BAR.columns(4);
        Player all = display.player(Figures.sequence(bar)
                .then(bar)
                .stagger(Duration.ofMillis(500), bar, bar)
                .with(bar));
        all.seek(Duration.ofMillis(3500));

        assertThat(rig.run(1).rows().get(1)).isEqualTo("⣿⣿⣿⣿ ⣿⣿⣿  ⣿⣿   ⣿    ⣿");
        all.play();
        rig.run(1.5);
        assertThat(all.finished()).isCompleted();
    }

    @Test
    void anyLoaderStandsForATaskOfUnknownLength() {
        display.task("Waiting").figure(Figures.infinity().rows(1));
        String first = rig.run(0.3).rows().get(1);

        assertThat(rig.run(0.3).rows().get(1)).isNotEqualTo(first).contains("Waiting");
    }

    private long cells(double afterSeconds) {
        return rig.run(afterSeconds).screen().chars().filter(c -> c == '⣿').count();
    }

    private static Duration seconds(long seconds) {
        return Duration.ofSeconds(seconds);
    }
}
