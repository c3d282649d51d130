package dev.gyre.cli.pipe;

import dev.gyre.figure.Moment;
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

    private static final String LETTERS = "pteIrabNTA";

    /** The long name of each letter, as in {@code %{timer}}. */
    private static final List<String> NAMES = List.of(
            "progress",
            "timer",
            "eta",
            "fineta",
            "rate",
            "average-rate",
            "bytes",
            "name",
            "buffer-percent",
            "last-written");

    /** Stands for the bar until the room that is left for it is known. */
    private static final String BAR = "\0";

    /** There is one more literal than there are fields, and they alternate. */
    private final List<String> literals = new ArrayList<>();

    private final StringBuilder fields = new StringBuilder();

    /** Parses a format. Whatever is no field stands for itself, as it does in pv. */
    public PvFormat(String format) {
        StringBuilder literal = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            int name = at + 1;
            while (name < format.length() && Character.isDigit(format.charAt(name))) {
                name++;
            }
            int end = format.startsWith("{", name) ? format.indexOf('}', name) + 1 : name + 1;
            boolean mayBeField = format.charAt(at) == '%' && end > name && end <= format.length();
            int field = mayBeField ? field(format.substring(name, end)) : -1;
            if (field >= 0) {
                literals.add(literal.toString());
                literal.setLength(0);
                fields.append(LETTERS.charAt(field));
                at = end - 1;
            } else {
                literal.append(format.charAt(at));
                at += format.startsWith("%%", at) ? 1 : 0;
            }
        }
        literals.add(literal.toString());
    }

    /** Tells whether it has any field at all. */
    public boolean hasFields() {
        return !fields.isEmpty();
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
        return fill(task).replace(BAR + " ", "").replace(BAR, "").strip();
    }

    /** Returns pv's line, in which the bar takes all the room that is left. */
    String line(Snapshot task, int width) {
        String text = fill(task);
        int room = Math.max(3, width - text.length() - 1);
        if (Double.isNaN(task.percent())) {
            int place = (int) (task.elapsed() * 10) % (room - 2);
            return text.replace(BAR, "[" + " ".repeat(place) + "<=>" + " ".repeat(room - 3 - place) + "]");
        }
        int filled = (int) ((room - 1) * Math.min(1, task.fraction()));
        return text.replace(BAR, "[" + "=".repeat(filled) + ">" + " ".repeat(room - 1 - filled) + "]");
    }

    /** Returns what {@code pv -n} prints: the time if the format has it, and then the amount or else the percent. */
    String numbers(Snapshot task, boolean hasPercent) {
        boolean counts = fields.indexOf("b") >= 0 || !hasPercent || Double.isNaN(task.percent());
        return (fields.indexOf("t") >= 0 ? Numbers.fixed(task.elapsed(), 4) + " " : "")
                + (counts ? task.count() : Moment.wholePercent(task.fraction()));
    }

    private static int field(String name) {
        if (name.length() == 1) {
            return LETTERS.indexOf(name);
        }
        String word = name.substring(1, name.length() - 1);
        return NAMES.indexOf(word.equals("transferred") ? "bytes" : word);
    }

    private String fill(Snapshot task) {
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int i = 0; i < fields.length(); i++) {
            text.append(value(fields.charAt(i), task)).append(literals.get(i + 1));
        }
        return text.toString();
    }

    private static String value(char field, Snapshot task) {
        double mean = task.value() / task.elapsed();
        return switch (field) {
            case 'p' ->
                Double.isNaN(task.percent())
                        ? BAR
                        : BAR + String.format(Locale.ROOT, " %2d%%", Moment.wholePercent(task.fraction()));
            case 't' -> clock(task.elapsed());
            case 'e' -> eta(task, clock(task.eta()));
            case 'I' -> eta(task, task.eta() >= 0 ? timeOfEnd(task) : "00:00:00");
            case 'r' -> "[" + amount(Double.isNaN(task.rate()) ? mean : task.rate(), task.unit()) + "/s]";
            case 'a' -> "[" + amount(mean, task.unit()) + "/s]";
            case 'b' -> amount(task.value(), task.unit());
            case 'N' -> task.label().isEmpty() ? "" : String.format(Locale.ROOT, "%9s:", task.label());
            default -> "";
        };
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
