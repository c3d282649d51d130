package dev.gyre.bench.jobs;

import dev.gyre.Gyre;
import dev.gyre.display.Display;
import java.io.IOException;
import java.time.Duration;

/** The job of {@link GyreJob}, on a display whose delay is longer than the job. */
public final class DelayedJob {
    private DelayedJob() {}

    /** See {@link Job}. */
    public static void main(String[] args) throws IOException {
        Gyre.use(Display.builder().delay(Duration.ofMinutes(1)).build());
        GyreJob.main(args);
    }
}
