package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.task.state.Roster;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tallies are kept between frames, and must follow every change all the same. */
class RosterTest {
    private final Host host = new Host();

    @Test
    void aParentFollowsRandomChangesToHundredsOfGrandchildren() {
        Random random = new Random(1);
        Task root = host.task("root");
        List<Task> parents = List.of(root.subtask("left"), root.subtask("right"));
        List<Task> leaves = IntStream.range(0, 400)
                .mapToObj(i -> parents.get(i % 2).subtask("leaf", 100))
                .toList();
        for (int round = 0; round < 300; round++) {
            Task leaf = leaves.get(random.nextInt(leaves.size()));
            switch (random.nextInt(4)) {
                case 0 -> leaf.step();
                case 1 -> leaf.set(random.nextInt(50));
                case 2 -> leaf.total(100 + random.nextInt(100));
                default -> leaf.done();
            }

            assertThat(root.snapshot().percent())
                    .isCloseTo(
                            leaves.stream()
                                    .mapToDouble(each -> each.snapshot().percent())
                                    .average()
                                    .orElseThrow(),
                            within(1e-9));
        }
    }

    @Test
    void stepsThatRaceWithTalliesAreNeverMissed() throws InterruptedException {
        Task root = host.task("root");
        for (int round = 1; round <= 200; round++) {
            Task leaf = root.subtask("leaf", 2000);
            Thread worker = new Thread(() -> IntStream.range(0, 2000).forEach(i -> leaf.step()));
            worker.start();
            while (worker.isAlive()) {
                root.snapshot();
            }
            worker.join();

            assertThat(root.snapshot().percent()).isEqualTo(100);
        }
    }

    @Test
    void activeTasksAreChosenFromAmongThousandsThatWait() {
        Roster roster = new Roster();
        TaskState root = (TaskState) host.task("root");
        roster.add(root);
        List<TaskState> parts = IntStream.range(0, 5000)
                .mapToObj(i -> root.subtask("part " + i, 10))
                .toList();
        roster.count();
        parts.get(4321).step();
        parts.get(77).step();

        roster.count();
        List<TaskState> chosen = new ArrayList<>();
        roster.chooseBelow(4, chosen);

        assertThat(roster.countBelow()).isEqualTo(5000);
        assertThat(chosen)
                .map(task -> task.snapshot().label())
                .containsExactly("root", "part 0", "part 1", "part 77", "part 4321");
    }

    @Test
    void theHostHearsOfTheFirstChangeAfterEachCountAlone() {
        Roster roster = new Roster();
        TaskState root = (TaskState) host.task("root");
        roster.add(root);
        Task leaf = root.subtask("middle", 5).subtask("leaf", 100);
        List<Runnable> changes = List.of(
                leaf::step,
                () -> leaf.message("a"),
                () -> root.label("b"),
                leaf::pause,
                () -> leaf.subtask("c"),
                leaf::done);
        for (Runnable change : changes) {
            roster.count();
            host.changes = 0;
            change.run();
            leaf.step();

            assertThat(host.changes).isEqualTo(1);
        }
    }
}
