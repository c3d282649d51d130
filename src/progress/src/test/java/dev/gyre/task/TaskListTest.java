package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tallies are kept between frames, and must follow every change all the same. */
class TaskListTest {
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
    void theHostHearsOfTheFirstChangeAfterEachCountAlone() {
        TaskList list = new TaskList();
        TaskState root = (TaskState) host.task("root");
        list.add(root);
        Task leaf = root.subtask("middle", 5).subtask("leaf", 100);
        List<Runnable> changes = List.of(
                leaf::step,
                () -> leaf.message("a"),
                () -> root.label("b"),
                leaf::pause,
                () -> leaf.subtask("c"),
                leaf::done);
        for (Runnable change : changes) {
            list.count();
            host.changes = 0;
            change.run();
            leaf.step();

            assertThat(host.changes).isEqualTo(1);
        }
    }
}
