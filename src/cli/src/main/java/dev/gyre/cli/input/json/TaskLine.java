package dev.gyre.cli.input.json;

import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import dev.gyre.syntax.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code --output json}.
 *
 * @param key what tells the task from the others of its process
 * @param path the task's path, which is empty for the main task of a command
 * @param unit what it counts, or empty
 * @param report its numbers and its message
 */
public record TaskLine(String key, String path, String label, String status, String unit, Report report) {
    private static final String START = "{\"task\":\"";
    private static final List<String> FIELDS = List.of("task", "label", "value", "total", "percent", "status");
    private static final List<String> STATUSES =
            List.of("running", "paused", "done", "warned", "failed", "skipped", "stopped");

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
                new Report(kind, value, total, percent, message, "", Visibility.ADDRESSED, false));
    }

    private static double number(Map<String, String> fields, String name) {
        return Numbers.parseOrNaN(fields.getOrDefault(name, ""));
    }

    /** Reads an object of strings, numbers and nulls with no spaces, in which null is empty. Any other has no fields. */
    private static Map<String, String> fields(String line) {
        Map<String, String> fields = new HashMap<>();
        int at = 0;
        do {
            StringBuilder name = new StringBuilder();
            StringBuilder value = new StringBuilder();
            at = readString(line, at + 1, name);
            if (at < 0 || !line.startsWith(":", at)) {
                return Map.of();
            }
            at = line.startsWith("\"", at + 1) ? readString(line, at + 1, value) : readBare(line, at + 1, value);
            fields.put(name.toString(), value.toString());
        } while (line.startsWith(",", at));
        return at == line.length() - 1 && line.endsWith("}") ? fields : Map.of();
    }

    /** Returns the index after a number or a null. */
    private static int readBare(String line, int start, StringBuilder value) {
        if (line.startsWith("null", start)) {
            return start + "null".length();
        }
        int at = start;
        while (at < line.length() && "0123456789+-.eE".indexOf(line.charAt(at)) >= 0) {
            value.append(line.charAt(at++));
        }
        return at;
    }

    /** Returns the index after a string, or -1. It takes only the escapes that Gyre writes. */
    private static int readString(String line, int start, StringBuilder value) {
        if (!line.startsWith("\"", start)) {
            return -1;
        }
        for (int at = start + 1; at < line.length(); at++) {
            char next = line.charAt(at);
            if (next == '"') {
                return at + 1;
            }
            if (next != '\\') {
                value.append(next);
            } else if (line.startsWith("\"", at + 1) || line.startsWith("\\", at + 1)) {
                value.append(line.charAt(++at));
            } else if (line.startsWith("u", at + 1) && hexadecimal(line, at + 2) >= 0) {
                value.append((char) hexadecimal(line, at + 2));
                at += 5;
            } else {
                return -1;
            }
        }
        return -1;
    }

    /** Returns the value of four hexadecimal digits, or -1. */
    private static int hexadecimal(String line, int start) {
        try {
            return Integer.parseInt(line, start, start + 4, 16);
        } catch (NumberFormatException | IndexOutOfBoundsException notDigits) {
            return -1;
        }
    }
}
