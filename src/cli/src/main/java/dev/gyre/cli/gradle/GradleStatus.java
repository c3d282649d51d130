package dev.gyre.cli.gradle;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the Gradle plugin's {@code FrontFile} says about a build. The plugin may be of another release, so further fields at
 * the end of a line are ignored. Fields have tabs between them, and a number that is unknown is NaN.
 *
 * <pre>
 * gyre-gradle 1
 * running|ended  TASKS_DONE  TASKS_OR_-1
 * NAME  FRACTION  SECONDS_LEFT  IS_GUESS  MESSAGE      for the build, and then for each running task
 * </pre>
 */
record GradleStatus(boolean ended, long done, long total, Row whole, List<Row> tasks) {
    record Row(String name, double fraction, double secondsLeft, boolean isGuess, String message) {}

    /** Returns null for any other text. */
    static @Nullable GradleStatus parse(String text) {
        String[] lines = text.split("\n", -1);
        try {
            if (!lines[0].equals("gyre-gradle 1")) {
                return null;
            }
            List<Row> tasks = new ArrayList<>();
            for (int i = 3; i < lines.length - 1; i++) {
                tasks.add(row(lines[i]));
            }
            String[] fields = lines[1].split("\t", -1);
            return new GradleStatus(
                    fields[0].equals("ended"),
                    Long.parseLong(fields[1]),
                    Long.parseLong(fields[2]),
                    row(lines[2]),
                    tasks);
        } catch (NumberFormatException | ArrayIndexOutOfBoundsException damaged) {
            return null;
        }
    }

    private static Row row(String line) {
        String[] fields = line.split("\t", -1);
        return new Row(
                fields[0],
                Double.parseDouble(fields[1]),
                Double.parseDouble(fields[2]),
                fields[3].equals("true"),
                fields[4]);
    }
}
