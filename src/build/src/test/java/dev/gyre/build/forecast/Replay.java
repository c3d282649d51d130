package dev.gyre.build.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.Work;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Plays the events of a real build to a forecast on a virtual clock, and samples the ring ten times a second. Each line of a
 * recording has the milliseconds since the build began, an event, and the event's words.
 */
final class Replay {
    record Sample(double seconds, double ring) {}

    private static final double FRAME_SECONDS = 0.1;

    final List<Sample> samples = new ArrayList<>();

    private final BuildTimes record;
    private final Map<String, Job> jobs = new HashMap<>();
    private final List<PlannedStep> plan = new ArrayList<>();
    private BuildForecast forecast;
    private boolean planned;
    private double now;

    /** Plays a recording with all its times multiplied by a factor. */
    Replay(String recording, BuildTimes record, double slowness) {
        this.record = record;
        for (String line : read(recording).lines().toList()) {
            if (!line.startsWith("#")) {
                List<String> words = List.of(line.split(" "));
                advanceTo(Long.parseLong(words.get(0)) * slowness / 1000);
                apply(words.get(1), words.subList(2, words.size()));
            }
        }
    }

    /** Returns the record that the next build would read. */
    BuildTimes recordAfter() {
        return record.with(forecast.timings());
    }

    /** Returns the mean distance, in points, between the ring and the elapsed time over the total time. */
    double meanDistance() {
        return samples.stream()
                .mapToDouble(sample -> 100 * Math.abs(sample.ring - sample.seconds / now))
                .average()
                .orElseThrow();
    }

    private void advanceTo(double time) {
        while ((samples.size() + 1) * FRAME_SECONDS < time) {
            now = (samples.size() + 1) * FRAME_SECONDS;
            samples.add(new Sample(now, planned ? forecast.fraction() : 0));
        }
        now = time;
    }

    private void apply(String event, List<String> words) {
        Job job = words.isEmpty() ? null : jobs.get(words.get(0));
        List<String> rest = words.isEmpty() ? words : words.subList(1, words.size());
        switch (event) {
            case "threads" ->
                forecast = new BuildForecast(() -> now, record, words.get(0), Integer.parseInt(words.get(0)));
            case "step" ->
                plan.add(new PlannedStep(
                        rest.get(0), kind(rest.get(0)), Work.valueOf(rest.get(1)), Integer.parseInt(rest.get(2))));
            case "module" -> {
                jobs.put(
                        words.get(0),
                        forecast.add(
                                words.get(0), plan, rest.stream().map(jobs::get).toList()));
                plan.clear();
            }
            case "begin" -> {
                planned = true;
                job.begin();
            }
            case "start" -> job.startStep(new PlannedStep(rest.get(0), kind(rest.get(0)), Work.FULL, 0));
            case "end" -> job.finishStep();
            case "finish" -> job.finish(true);
            case "classes" -> job.expectClasses(rest);
            case "class-start" -> job.startClass(rest.get(0));
            case "class-end" -> job.finishClass(rest.get(0));
            case "wait" -> forecast.beginWait();
            case "resume" -> forecast.endWait();
            case "done" -> {
                // This line gives the build's total time.
            }
            default -> throw new IllegalArgumentException(event);
        }
    }

    private static String kind(String step) {
        return step.split("@")[0];
    }

    private static String read(String recording) {
        try (InputStream in = Replay.class.getResourceAsStream("/recordings/" + recording + ".txt")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
