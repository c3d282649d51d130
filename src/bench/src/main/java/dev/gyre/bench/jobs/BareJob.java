package dev.gyre.bench.jobs;

/** The job with no display: it prints its label. */
public final class BareJob {
    private BareJob() {}

    /** See {@link Job}. */
    public static void main(String[] args) {
        System.err.println(Job.LABEL);
        Job job = new Job(args);
        long start = System.nanoTime();
        int update = 0;
        while (job.awaitUpdate(update, start)) {
            update++;
        }
    }
}
