package dev.gyre.build.forecast;

import dev.gyre.build.history.Timing;
import dev.gyre.task.state.Forecast;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is shown of a Gradle build at one moment. The plugin writes it to a file for the {@code gyre} command. They may be of
 * different releases, so further fields at the end of a line are ignored. Fields have tabs between them.
 *
 * <pre>
 * gyre-gradle 1
 * running|ended  TASKS_DONE  TASKS_OR_-1
 * NAME  FRACTION  SECONDS_LEFT  IS_GUESS  MESSAGE      for the build, and then for each running task
 * </pre>
 *
 * @param total the number of tasks, or -1 until the build is planned
 * @param whole the row of the build itself. Once that has ended, its message names what failed and gives the tests' totals
 * @param tasks the rows of the running tasks
 */
public record BuildStatus(boolean ended, long done, long total, Row whole, List<Row> tasks) {
    private static final String FIRST_LINE = "gyre-gradle 1";

    /** Either number is NaN if it is unknown. */
    public record Row(String name, double fraction, double secondsLeft, boolean isGuess, String message)
            implements Forecast {
        private static Row parse(String line) {
            String[] fields = line.split("\t", -1);
            return new Row(
                    fields[0],
                    Double.parseDouble(fields[1]),
                    Double.parseDouble(fields[2]),
                    fields[3].equals("true"),
                    fields[4]);
        }

        private String line() {
            return Timing.field(name) + "\t" + fraction + "\t" + secondsLeft + "\t" + isGuess + "\t"
                    + Timing.field(message) + "\n";
        }
    }

    /** Returns the folder of such files for the command with this process number, which {@code GYRE_PARENT} gives. */
    public static File folder(String pid, Map<String, String> environment) {
        String temporary = environment.getOrDefault("TMPDIR", "");
        return new File(
                new File(temporary).isAbsolute() ? temporary : environment.getOrDefault("TEMP", "/tmp"),
                "gyre-gradle-" + pid);
    }

    /** Returns null for a text that is damaged or of another version. */
    public static @Nullable BuildStatus parse(String text) {
        String[] lines = text.split("\n", -1);
        if (!lines[0].equals(FIRST_LINE)) {
            return null;
        }
        try {
            List<Row> tasks = new ArrayList<>();
            for (int i = 3; i < lines.length - 1; i++) {
                tasks.add(Row.parse(lines[i]));
            }
            String[] fields = lines[1].split("\t", -1);
            return new BuildStatus(
                    fields[0].equals("ended"),
                    Long.parseLong(fields[1]),
                    Long.parseLong(fields[2]),
                    Row.parse(lines[2]),
                    tasks);
        } catch (NumberFormatException | ArrayIndexOutOfBoundsException damaged) {
            return null;
        }
    }

    /** Returns the text of the file. */
    public String text() {
        StringBuilder text =
                new StringBuilder(FIRST_LINE + (ended ? "\nended\t" : "\nrunning\t") + done + "\t" + total + "\n");
        text.append(whole.line());
        tasks.forEach(task -> text.append(task.line()));
        return text.toString();
    }
}
