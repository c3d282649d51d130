package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.task.Task;
import dev.gyre.testing.VirtualTerminal;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random histories of steps, skips, totals and pauses. The numbers are read back from the screen and compared. */
class AgreementTest {
    private static final Pattern PERCENT = Pattern.compile("(\\d+)%");
    private static final Pattern COUNT = Pattern.compile("([\\d,]+)/([\\d,]+)");
    private static final Pattern RATE = Pattern.compile("([\\d.,]+)/(s|min|h)");
    private static final Pattern LEFT = Pattern.compile("([\\d:]+) left");
    private static final Map<String, Integer> SECONDS = Map.of("s", 1, "min", 60, "h", 3600);

    private long count;
    private long total = 500;
    private boolean paused;

    /** The time since the last real step. The time left counts down for up to that long before the next. */
    private double silence;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void percentCountRateAndTimeLeftAgree(int seed) {
        Random random = new Random(seed);
        int compared = 0;
        try (VirtualTerminal terminal = new VirtualTerminal(80, 8)) {
            Task task = terminal.display().task("Work", total);
            for (int turn = 0; turn < 200; turn++) {
                int millis = 30 + random.nextInt(900);
                terminal.clock().advance(Duration.ofMillis(millis));
                silence += paused ? 0 : millis / 1000.0;
                change(task, random);
                compared += check(terminal.screen()) ? 1 : 0;
            }
        }
        assertThat(compared).as("screens with a time left").isGreaterThan(50);
    }

    private void change(Task task, Random random) {
        int choice = random.nextInt(20);
        if (paused) {
            paused = choice >= 10;
            if (!paused) {
                task.resume();
            }
        } else if (choice == 0) {
            paused = true;
            task.pause();
        } else if (choice <= 2) {
            total = count + 1 + random.nextInt(choice == 1 ? 30 : 3000);
            task.total(total);
        } else if (choice <= 5) {
            for (int i = random.nextInt(40); i > 0 && count < total; i--) {
                count++;
                task.stepSkipped();
            }
        } else if (count < total) {
            long steps = Math.min(total - count, 1 + random.nextInt(10));
            count += steps;
            silence = 0;
            task.step(steps);
        }
    }

    /** Returns whether there was a time left to compare. */
    private boolean check(String screen) {
        Matcher counted = find(COUNT, screen);
        assertThat(number(counted.group(1))).as(screen).isEqualTo((double) count);
        assertThat(number(counted.group(2))).as(screen).isEqualTo((double) total);
        assertThat(Long.parseLong(find(PERCENT, screen).group(1))).as(screen).isEqualTo(count * 100 / total);
        if (paused || count == total) {
            assertThat(screen).doesNotContain("left");
        }
        Matcher left = LEFT.matcher(screen);
        if (!left.find()) {
            return false;
        }
        Matcher rate = find(RATE, screen);
        double perSecond = number(rate.group(1)) / SECONDS.get(rate.group(2));
        assertThat(perSecond).as("at most 10 real steps in 30 ms").isLessThan(334);
        double shown = 0;
        for (String part : left.group(1).split(":", -1)) {
            shown = 60 * shown + Integer.parseInt(part);
        }
        // The rate has two digits, and the time is rounded up to a second.
        double expected = (total - count) / perSecond;
        assertThat(shown).as(screen).isCloseTo(expected, within(0.1 * expected + silence + 1));
        return true;
    }

    private static Matcher find(Pattern pattern, String screen) {
        Matcher matcher = pattern.matcher(screen);
        assertThat(matcher.find()).as("%s in %s", pattern, screen).isTrue();
        return matcher;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(",", ""));
    }
}
