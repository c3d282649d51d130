package dev.gyre.cli.pipe;

import dev.gyre.syntax.Numbers;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;
import dev.gyre.view.Column;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A format of pv's, such as {@code %b %t %p}. Each field is spelled as pv spells it, since scripts read them. */
public final class PvFormat implements Column {
    /** The unit of a task that counts bits. */
    public static final Unit BITS = Unit.of("bit", "bits");

    private static final int WIDEST = 4000;

    /** What a format can ask for: by a letter, as in {@code %t}, or by a name, as in {@code %{timer}}. */
    private enum Field {
        PROGRESS("p progress"),
        BAR("progress-bar-only bar-plain bar-block bar-granular bar-shaded"),
        PERCENT("progress-amount-only"),
        TIMER("t timer"),
        ETA("e eta"),
        TIME_OF_END("I fineta"),
        RATE("r rate"),
        MEAN_RATE("a average-rate"),
        AMOUNT("b bytes transferred"),
        NAME("N name"),
        /** The buffer's contents, and colours. */
        NOTHING("T buffer-percent A last-written L previous-line sgr"),
        /** Whatever is no field. */
        TEXT("");

        private final String spellings;

        Field(String spellings) {
            this.spellings = " " + spellings + " ";
        }

        /** Takes a letter, or a name in braces. */
        static Field of(String spelling) {
            String word = spelling.length() == 1 ? spelling : spelling.substring(1, spelling.length() - 1);
            boolean isMisspelt = word.contains(" ") || (spelling.length() > 1 && word.length() <= 1);
            for (Field field : values()) {
                if (!isMisspelt && field.spellings.contains(" " + (word.startsWith("sgr:") ? "sgr" : word) + " ")) {
                    return field;
                }
            }
            return TEXT;
        }
    }

    /** A field with its width, which is 0 if none was given, or some text. */
    private record Part(Field field, int width, String text) {
        boolean hasBar() {
            return field == Field.PROGRESS || field == Field.BAR;
        }
    }

    private final List<Part> parts = new ArrayList<>();

    /** Parses a format. Whatever is no field stands for itself, as it does in pv. */
    public PvFormat(String format) {
        for (int at = 0; at < format.length(); at++) {
            int name = at + 1;
            int width = 0;
            for (; name < format.length() && format.charAt(name) >= '0' && format.charAt(name) <= '9'; name++) {
                width = Math.min(WIDEST, 10 * width + format.charAt(name) - '0');
            }
            int end = format.startsWith("{", name) ? format.indexOf('}', name) + 1 : name + 1;
            boolean mayBeField = format.charAt(at) == '%' && end > name && end <= format.length();
            Field field = mayBeField ? Field.of(format.substring(name, end)) : Field.TEXT;
            parts.add(new Part(field, width, format.substring(at, at + 1)));
            at = field != Field.TEXT ? end - 1 : format.startsWith("%%", at) ? at + 1 : at;
        }
    }

    /** Tells whether it has any field at all. */
    public boolean hasFields() {
        return parts.stream().anyMatch(part -> part.field != Field.TEXT);
    }

    /** Returns the time of day at which a task will end, or nothing if that is unknown. */
    public static String timeOfEnd(Snapshot task) {
        if (!(task.eta() < Integer.MAX_VALUE)) {
            return "";
        }
        LocalTime end = LocalTime.now(ZoneId.systemDefault()).plusSeconds(Math.round(task.eta()));
        return String.format(Locale.ROOT, "%02d:%02d:%02d", end.getHour(), end.getMinute(), end.getSecond());
    }

    /** Returns the text to go beside a figure, which takes the place of pv's bar. */
    @Override
    public String text(Snapshot task) {
        StringBuilder text = new StringBuilder();
        boolean followsBar = false;
        for (Part part : parts) {
            String value = value(part, task);
            boolean isGap = (followsBar || part.hasBar()) && value.startsWith(" ");
            text.append(isGap ? value.substring(1) : value);
            followsBar = part.hasBar() && value.isEmpty();
        }
        return text.toString().strip();
    }

    /** Returns pv's line. */
    String line(Snapshot task, int width) {
        return withBars(parts.stream().map(part -> value(part, task)).toList(), task, width);
    }

    /** Returns what {@code pv -n} prints, in which numbers are bare. With no total, the amount stands for the percent. */
    String numbers(Snapshot task, int width, boolean hasPercent) {
        List<String> values = new ArrayList<>();
        for (Part part : parts) {
            values.add(
                    switch (part.field) {
                        case TIMER -> Numbers.fixed(task.elapsed(), 4);
                        case RATE -> Numbers.fixed(rate(task), 4);
                        case MEAN_RATE -> Numbers.fixed(meanRate(task), 4);
                        case AMOUNT -> Long.toString(task.count());
                        case PERCENT ->
                            Long.toString(
                                    hasPercent && !Double.isNaN(task.percent())
                                            ? Numbers.wholePercent(task.fraction())
                                            : task.count());
                        default -> value(part, task);
                    });
        }
        return withBars(values, task, width);
    }

    /** Joins the parts' values. Each bar that has no width gets an equal share of the room that is left. */
    private String withBars(List<String> values, Snapshot task, int width) {
        int room = width;
        int sharers = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            room -= part.hasBar() && part.width > 0 ? part.width : values.get(i).length();
            sharers += part.hasBar() && part.width == 0 ? 1 : 0;
        }
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.hasBar()) {
                int cells = part.width > 0 ? part.width - values.get(i).length() : room / sharers;
                line.append(part.field == Field.BAR ? bar(task, cells) : "[" + bar(task, cells - 2) + "]");
            }
            line.append(values.get(i));
        }
        return line.toString();
    }

    private static String bar(Snapshot task, int cells) {
        int room = Math.max(3, cells);
        if (Double.isNaN(task.percent())) {
            int place = (int) (task.elapsed() * 10) % (room - 2);
            return " ".repeat(place) + "<=>" + " ".repeat(room - 3 - place);
        }
        int filled = (int) ((room - 1) * Math.min(1, task.fraction()));
        return "=".repeat(filled) + ">" + " ".repeat(room - 1 - filled);
    }

    /** Returns a part's text, without its bar. */
    private static String value(Part part, Snapshot task) {
        return switch (part.field) {
            case PROGRESS -> percent(part.width > 0 ? " %3d%%" : " %2d%%", task);
            case PERCENT -> percent("%3d%%", task);
            case TIMER -> clock(task.elapsed());
            case ETA -> eta(task, clock(task.eta()));
            case TIME_OF_END -> eta(task, task.eta() >= 0 ? timeOfEnd(task) : "00:00:00");
            case RATE -> "[" + amount(rate(task), task.unit()) + "/s]";
            case MEAN_RATE -> "[" + amount(meanRate(task), task.unit()) + "/s]";
            case AMOUNT -> amount(task.value(), task.unit());
            case NAME -> task.label().isEmpty() ? "" : String.format(Locale.ROOT, "%9s:", task.label());
            case BAR, NOTHING -> "";
            case TEXT -> part.text;
        };
    }

    private static String percent(String format, Snapshot task) {
        return Double.isNaN(task.percent())
                ? ""
                : String.format(Locale.ROOT, format, Numbers.wholePercent(task.fraction()));
    }

    private static double rate(Snapshot task) {
        return Double.isFinite(task.rate()) ? task.rate() : meanRate(task);
    }

    private static double meanRate(Snapshot task) {
        return task.elapsed() > 0 ? task.value() / task.elapsed() : 0;
    }

    /** With a total, pv keeps the room of a time that it does not know, so that its line has one length. */
    private static String eta(Snapshot task, String time) {
        String text = Double.isNaN(task.percent()) ? "" : "ETA " + time;
        return task.eta() >= 0 && !task.status().hasEnded() ? text : " ".repeat(text.length());
    }

    private static String clock(double time) {
        long seconds = (long) time;
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** pv writes four characters, then the prefix and the unit. It takes the next prefix from 97% of it on. */
    private static String amount(double amount, Unit unit) {
        boolean isBinary = unit.equals(Unit.BYTES) || unit.equals(BITS);
        double base = isBinary ? 1024 : 1000;
        double scaled = Double.isFinite(amount) ? amount : 0;
        int power = 0;
        for (; scaled > 0.97 * base && power < 6; power++) {
            scaled /= base;
        }
        String number = scaled > 99.9
                ? String.format(Locale.ROOT, "%4d", (long) scaled)
                : Numbers.fixed(scaled, scaled < 9.995 ? 2 : 1);
        String prefix =
                power == 0 ? " " : isBinary ? "KMGTPE".charAt(power - 1) + "i" : "" + "kMGTPE".charAt(power - 1);
        return number + prefix + (unit.equals(BITS) ? "b" : isBinary || unit.equals(Unit.SI_BYTES) ? "B" : "");
    }
}
