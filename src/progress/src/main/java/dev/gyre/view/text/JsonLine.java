package dev.gyre.view.text;

import dev.gyre.syntax.Numbers;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** A snapshot as one JSON object. It is pure ASCII, so it survives any charset. */
public final class JsonLine {
    private JsonLine() {}

    /** Returns the object, with no line end. */
    public static String of(Snapshot task) {
        return "{\"task\":" + string(task.path())
                + ",\"label\":" + string(task.label())
                + ",\"value\":" + (task.value() < 0x1p53 ? number(task.value()) : Long.toString(task.count()))
                + ",\"total\":" + number(task.total())
                + ",\"percent\":" + number(task.percent())
                + ",\"message\":" + (task.message().isEmpty() ? "null" : string(task.message()))
                + ",\"status\":" + string(Field.STATUS.text(task))
                + ",\"elapsed\":" + seconds(task.elapsed())
                + ",\"eta\":" + seconds(task.eta())
                + ",\"rate\":" + number(task.rate())
                + "}";
    }

    /** Returns the object with the fields that an outer {@code gyre run} needs too. {@code id} tells tasks of one path apart. */
    public static String forOuterDisplay(TaskSnapshot task, int id, boolean isStep) {
        Unit unit = task.unit();
        String name = unit.equals(Unit.BYTES) ? "bytes" : unit.equals(Unit.SI_BYTES) ? "si-bytes" : unit.word(2);
        String line = of(task);
        return line.substring(0, line.length() - 1) + ",\"id\":" + id + ",\"unit\":" + string(name) + ",\"counts\":"
                + string(Phrases.PLAIN.counts(task))
                + (isStep ? ",\"step\":" + string(task.isPending() ? "pending" : "begun") : "")
                + (task.isOutcomeUnknown() ? ",\"outcome\":\"unknown\"}" : "}");
    }

    /** Returns the object that tells an outer display only that a task exists. */
    public static String declaring(Snapshot task, int id, boolean isStep) {
        return "{\"task\":" + string(task.path()) + ",\"label\":" + string(task.label())
                + ",\"value\":0,\"total\":null,\"percent\":null,\"status\":\"running\",\"id\":" + id
                + (isStep ? ",\"step\":\"pending\"}" : "}");
    }

    /** Returns the object that stands for ends which were left out. */
    public static String ofLeftOut(long ends, long failures) {
        return "{\"leftOut\":" + ends + ",\"failuresLeftOut\":" + failures + "}";
    }

    private static String seconds(double seconds) {
        return Double.isFinite(seconds) ? Numbers.rounded(seconds, 3) : "null";
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        return value == Math.rint(value) && value <= 0x1p63 ? Long.toString((long) value) : Double.toString(value);
    }

    private static String string(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }
}
