package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges a build's ring by its JSON output, which has a line each second and one at the end. */
final class RingSamples {
    static final String TITLE = "\nMean distance of the ring from elapsed time over total time, in points";

    /** Matches a line of the build's own task, whose path has no slash. A command's task has an empty one. */
    private static final Pattern SAMPLE =
            Pattern.compile("\\{\"task\":\"(?!:)[^\"/]*\".*\"value\":(\\d+),\"total\":(\\w+),"
                    + "\"percent\":([^,]+),.*\"elapsed\":([^,]+),");

    /** The positions are in points. The second is where a ring that only counted steps would stand. */
    private record Sample(double seconds, double ring, double steps) {}

    private RingSamples() {}

    static void print(String title, Path output) throws IOException {
        List<Sample> samples = read(output);
        double total = samples.remove(samples.size() - 1).seconds;
        double ring = 0;
        double counting = 0;
        for (Sample sample : samples) {
            double truth = 100 * sample.seconds / total;
            ring += Math.abs(sample.ring - truth) / samples.size();
            counting += Math.abs(sample.steps - truth) / samples.size();
        }
        System.out.printf(
                Locale.ROOT, "  %-44s %5.1f   (counting steps: %.1f; %.0f s)%n", title, ring, counting, total);
    }

    private static List<Sample> read(Path output) throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String line : Files.readAllLines(output)) {
            Matcher fields = SAMPLE.matcher(line);
            if (fields.find()) {
                double steps = 100 * number(fields.group(1)) / Math.max(1, number(fields.group(2)));
                samples.add(new Sample(number(fields.group(4)), number(fields.group(3)), steps));
            }
        }
        if (samples.size() < 2) {
            throw new IOException("the build reported no progress");
        }
        return samples;
    }

    private static double number(String json) {
        return json.equals("null") ? 0 : Double.parseDouble(json);
    }
}
