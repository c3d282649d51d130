package dev.gyre.bench.jobs;

import com.github.ajalt.mordant.animation.progress.ProgressBarAnimationKt;
import com.github.ajalt.mordant.animation.progress.ProgressTask;
import java.util.ArrayList;
import java.util.List;

/** The job, with Mordant. */
public final class MordantJob {
    private MordantJob() {}

    /** See {@link Job}. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Job job = new Job(args);
        try (Mordant mordant = new Mordant()) {
            List<ProgressTask<?>> tasks = new ArrayList<>();
            for (int i = 0; i < job.tasks; i++) {
                tasks.add(mordant.task(Job.TOTAL));
            }
            mordant.start();
            long start = System.nanoTime();
            for (int update = 0; job.awaitUpdate(update, start); update++) {
                for (ProgressTask<?> task : tasks) {
                    ProgressBarAnimationKt.advance(task, 1L);
                }
            }
        }
    }
}
