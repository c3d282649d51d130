package dev.gyre.bench.micro;

import com.github.ajalt.mordant.animation.progress.ProgressBarAnimationKt;
import com.github.ajalt.mordant.animation.progress.ProgressTask;
import dev.gyre.bench.jobs.Mordant;
import dev.gyre.task.Task;
import java.util.concurrent.atomic.LongAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One step of a task that all threads share, while its display runs. */
public class Steps {
    private static final long TOTAL = 100_000_000_000L;

    /** The least that a shared counter can cost. */
    @State(Scope.Benchmark)
    public static class Adder {
        final LongAdder adder = new LongAdder();
    }

    /** A live task of Gyre's. */
    @State(Scope.Benchmark)
    public static class Live {
        final Task task = Screens.builder().build().task("Working", TOTAL);
    }

    /** A bar of me.tongfei's progressbar. */
    @State(Scope.Benchmark)
    public static class Bar {
        final ProgressBar bar = new ProgressBarBuilder()
                .setInitialMax(TOTAL)
                .setConsumer(new DelegatingProgressBarConsumer(line -> {}))
                .build();
    }

    /** A task of Mordant's. */
    @State(Scope.Benchmark)
    public static class Animation {
        final ProgressTask<?> task;

        /** Starts it. */
        public Animation() {
            try {
                Mordant mordant = new Mordant();
                task = mordant.task(TOTAL);
                mordant.start();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Adds one. */
    @Benchmark
    public void longAdder(Adder state) {
        state.adder.increment();
    }

    /** Steps once. */
    @Benchmark
    public void gyre(Live state) {
        state.task.step();
    }

    /** Steps once. */
    @Benchmark
    public void tongfei(Bar state) {
        state.bar.step();
    }

    /** Steps once. */
    @Benchmark
    public void mordant(Animation state) {
        ProgressBarAnimationKt.advance(state.task, 1L);
    }
}
