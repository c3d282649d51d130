package dev.gyre.cli.input.report;

import dev.gyre.syntax.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code --output json}.
 *
 * @param key what tells the task from the others of its process
 * @param path the task's path, which is empty for the main task of a command
 * @param unit what it counts, or empty
 * @param report its numbers and its message
 * @param step "pending" or "begun" for a step of an inner program, and otherwise empty
 */
public record TaskLine(
        String key,
        String path,
        String label,
        String status,
        String unit,
        Report report,
        double elapsed,
        String step,
        boolean isOutcomeUnknown)
        implements Update {
    private static final String START = "{\"task\":\"";
    private static final List<String> FIELDS = List.of("task", "label", "value", "total", "percent", "status");
    private static final List<String> STATUSES =
            List.of("running", "paused", "done", "warned", "failed", "skipped", "stopped");

    /** The patterns are compiled only once such a line has come. They take only the escapes that Gyre writes. */
    private static final class Syntax {
        static final Pattern FIELD = Pattern.compile("\\G[{,]\"([^\"\\\\]*+)\":"
                + "(?:\"((?:[^\"\\\\]++|\\\\[\"\\\\]|\\\\u\\p{XDigit}{4})*+)\"|null|([-+.\\deE]*+))");
        static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(....)|(.))");
    }

    /** Reads a line. Returns null for any other, including JSON that Gyre did not write. */
    public static @Nullable TaskLine parse(String line) {
        Map<String, String> fields = line.startsWith(START) ? fields(line) : Map.of();
        String status = fields.getOrDefault("status", "");
        double value = number(fields, "value");
        if (!fields.keySet().containsAll(FIELDS) || !STATUSES.contains(status) || !(value >= 0)) {
            return null;
        }
        double total = number(fields, "total");
        double percent = number(fields, "percent");
        String unit = fields.getOrDefault("unit", "");
        Report.Kind kind = Report.Kind.COUNT;
        if (total == 100 && value == percent && unit.isEmpty()) {
            kind = Report.Kind.PERCENT;
        } else if (value == 0 && Double.isNaN(total) && Double.isNaN(percent)) {
            kind = Report.Kind.MESSAGE;
        }
        String path = fields.getOrDefault("task", "");
        String message = fields.getOrDefault("message", "");
        if (message.isEmpty()) {
            message = fields.getOrDefault("counts", "");
        }
        return new TaskLine(
                fields.getOrDefault("id", path),
                path,
                fields.getOrDefault("label", ""),
                status,
                unit,
                new Report(kind, value, total, percent, message, List.of()),
                number(fields, "elapsed"),
                fields.getOrDefault("step", ""),
                fields.containsKey("outcome"));
    }

    /** Tells whether the task is one of its parent's steps. */
    public boolean isStep() {
        return !step.isEmpty();
    }

    /** Tells whether it is a step that has not started, or that ended before it did. */
    public boolean isPending() {
        return step.equals("pending");
    }

    /** Tells whether this is the task's last line. */
    public boolean hasEnded() {
        return !status.equals("running") && !status.equals("paused");
    }

    private static double number(Map<String, String> fields, String name) {
        return Numbers.parseOrNaN(fields.getOrDefault(name, ""));
    }

    /** Reads an object of strings, numbers and nulls with no spaces, in which null is empty. Any other has no fields. */
    private static Map<String, String> fields(String line) {
        Map<String, String> fields = new HashMap<>();
        int end = 0;
        for (Matcher field = Syntax.FIELD.matcher(line); field.find(); end = field.end()) {
            String text = field.group(2);
            fields.put(field.group(1), text != null ? unescaped(text) : Objects.toString(field.group(3), ""));
        }
        return end == line.length() - 1 && line.endsWith("}") ? fields : Map.of();
    }

    private static String unescaped(String text) {
        return Syntax.ESCAPE
                .matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group(2)
                                : String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
}
