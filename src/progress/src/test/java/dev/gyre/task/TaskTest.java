package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.display.Rig;
import dev.gyre.figure.Status;
import dev.gyre.view.Field;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TaskTest {
    private final Host host = new Host();

    @Test
    void zeroAndUnknownTotalsDiffer() {
        assertThat(host.task("zero", 0).snapshot().percent()).isEqualTo(100);
        assertThat(host.task("unknown").snapshot().percent()).isNaN();
    }

    @Test
    void aTotalMayComeLateOrChange() {
        Task task = host.task("t");
        task.step(29);

        assertThat(task.total(100).snapshot().percent()).isEqualTo(29);
        assertThat(task.total(58).snapshot().percent()).isEqualTo(50);
        assertThat(task.total(Task.UNKNOWN).snapshot().percent()).isNaN();
    }

    @Test
    void theLargestTotalIsCompleteOnlyAtItsEnd() {
        Task task = host.task("t", Long.MAX_VALUE).startAt(Long.MAX_VALUE - 1);
        assertThat(Field.PERCENT.text(task.snapshot())).isEqualTo("99%");

        task.step(5);
        assertThat(task.snapshot().percent()).isEqualTo(100);
        assertThat(Field.VALUE.text(task.snapshot())).isEqualTo("9223372036854775807");
    }

    @Test
    void stepsFromManyThreadsAllCount() {
        Task task = host.task("t");
        IntStream.range(0, 200_000).parallel().forEach(i -> task.step());

        assertThat(task.snapshot().value()).isEqualTo(200_000);
    }

    @Test
    void theFirstOutcomeIsFinal() {
        Task task = host.task("t", 10);
        task.step(4);
        task.fail("disk full");
        task.step();
        task.done();
        task.reset();

        assertThat(task.snapshot())
                .extracting(Snapshot::status, Snapshot::value, Snapshot::message)
                .containsExactly(Status.FAILED, 4.0, "disk full");
    }

    @Test
    void doneAndWarnedMeanComplete() {
        Task done = host.task("t", 10);
        done.done();
        Task warned = host.task("t");
        warned.percent(40);
        warned.warn("hm");

        assertThat(done.snapshot().value()).isEqualTo(10);
        assertThat(warned.snapshot())
                .extracting(Snapshot::status, Snapshot::percent)
                .containsExactly(Status.WARNED, 100.0);
    }

    @Test
    void resetStartsOver() {
        Task task = host.task("t", 10);
        task.stepFailed();
        host.seconds = 5;
        task.reset();
        task.step(2);
        host.seconds = 6;

        assertThat(task.snapshot())
                .extracting(Snapshot::value, Snapshot::failed, Snapshot::elapsed)
                .containsExactly(2.0, 0L, 1.0);
    }

    @Test
    void subtasksRollUpByWeightAtEveryLevel() {
        Task build = host.task("build");
        Task compile = build.subtask("compile").weight(3);
        compile.subtask("a", 10).step(10);
        compile.subtask("b", 10);
        Task test = build.subtask("test", 4);
        test.step();
        assertThat(build.snapshot().percent()).isEqualTo(43.75);

        test.skip(null);
        assertThat(build.snapshot().percent()).isEqualTo(62.5);
        compile.remove();
        assertThat(build.snapshot().percent()).isEqualTo(100);
        build.subtask("late", 1);
        assertThat(build.snapshot().percent()).isEqualTo(50);
    }

    @Test
    void aParentWithAUnitAddsUpAmounts() {
        Task all = host.task("all").unit(Unit.BYTES);
        all.subtask("small", 100).unit(Unit.BYTES).done();
        all.subtask("large", 900).unit(Unit.BYTES).step(100);

        assertThat(all.snapshot())
                .extracting(Snapshot::value, Snapshot::total, Snapshot::percent)
                .containsExactly(200.0, 1000.0, 20.0);
    }

    @Test
    void closingAParentEndsItsSubtasksAsTheyHaveEarned() {
        Task parent = host.task("parent");
        Task complete = parent.subtask("complete", 0);
        Task unfinished = parent.subtask("unfinished", 2);
        parent.close();

        assertThat(List.of(complete, unfinished, parent, parent.subtask("too late")))
                .map(task -> task.snapshot().status())
                .containsExactly(Status.DONE, Status.STOPPED, Status.STOPPED, Status.STOPPED);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void endedSubtasksAreNotKeptByTheirParentOrTheDisplay() throws InterruptedException {
        Rig rig = new Rig(60, 8);
        Task all = rig.open().task("all");
        WeakReference<Task> first = new WeakReference<>(all.subtask("first", 1));
        rig.run(0);
        for (int i = 0; i < 100_000; i++) {
            all.subtasks().get(0).done();
            all.subtask("next", 1);
        }

        assertThat(rig.run(0).screen()).contains("100,000/100,001 subtasks").hasLineCount(5);
        while (!first.refersTo(null)) {
            Garbage.collect();
        }
    }

    @Test
    void unitsWriteAmountsAndRates() {
        assertThat(List.of(
                        Unit.BYTES.format(999),
                        Unit.BYTES.format(1023),
                        Unit.BYTES.format(1.5 * (1 << 30), 0x1p63),
                        Unit.SI_BYTES.formatRate(48_400),
                        Unit.of("files").format(3, 10),
                        Unit.of("files").formatRate(1 / 20.0),
                        Unit.COUNT.formatRate(1 / 300.0),
                        Unit.COUNT.format(0.25, 1)))
                .containsExactly(
                        "999 B",
                        "1.0 KiB",
                        "1.5 GiB / 8.0 EiB",
                        "48 kB/s",
                        "3/10 files",
                        "3.0 files/min",
                        "12/h",
                        "0.25/1");
    }

    @Test
    void subtasksTakeTheirParentsUnitAndPauseWithIt() {
        Task parent = host.task("parent").unit(Unit.BYTES);
        Task child = parent.subtask("child", 10);
        parent.pause();

        assertThat(child.snapshot())
                .extracting(Snapshot::unit, Snapshot::status)
                .containsExactly(Unit.BYTES, Status.PAUSED);
    }
}
