package dev.gyre.bench.jobs;

import me.tongfei.progressbar.ProgressBar;

/** The job, with the defaults of me.tongfei's progressbar. */
public final class TongfeiJob {
    private TongfeiJob() {}

    /** See {@link Job}. */
    public static void main(String[] args) {
        Job job = new Job(args);
        ProgressBar[] bars = new ProgressBar[job.tasks];
        for (int i = 0; i < bars.length; i++) {
            bars[i] = new ProgressBar(Job.LABEL, Job.TOTAL);
        }
        long start = System.nanoTime();
        for (int update = 0; job.awaitUpdate(update, start); update++) {
            for (ProgressBar bar : bars) {
                bar.step();
            }
        }
        for (ProgressBar bar : bars) {
            bar.close();
        }
    }
}
