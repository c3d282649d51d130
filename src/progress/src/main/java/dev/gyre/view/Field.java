package dev.gyre.view;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;

/** The built-in columns, which are also the fields of a template. What is unknown is written as {@code ?}. */
public enum Field implements Column {
    /** The label. */
    LABEL,
    /** The whole percent, rounded down: {@code 62%}. */
    PERCENT,
    /** The amount that is done: {@code 65} or {@code 1.2 GiB}. */
    VALUE,
    /** The whole amount. */
    TOTAL,
    /** Both, with the unit: {@code 65/120 files}; the value alone if there is no total. */
    AMOUNT,
    /** The amount per second: {@code 48 MiB/s}. */
    RATE,
    /** The running time: {@code 0:26}. */
    ELAPSED,
    /** The time left, or {@code stalled}. */
    ETA,
    /** The message. */
    MESSAGE,
    /** The status: {@code running}, {@code done} and so on. */
    STATUS,
    /** The steps that passed. */
    PASSED,
    /** The steps that failed. */
    FAILED,
    /** The steps that were skipped. */
    SKIPPED;

    private static final String UNKNOWN = "?";

    @Override
    public String text(Snapshot task) {
        Unit unit = task.unit();
        boolean hasTotal = !Double.isNaN(task.total());
        return switch (this) {
            case LABEL -> task.label();
            case PERCENT -> Double.isNaN(task.percent()) ? UNKNOWN : Numbers.wholePercent(task.fraction()) + "%";
            case VALUE -> unit.number(task.value());
            case TOTAL -> hasTotal ? unit.number(task.total()) : UNKNOWN;
            case AMOUNT ->
                hasTotal && task.isCounted() ? unit.format(task.value(), task.total()) : unit.format(task.value());
            case RATE -> Double.isNaN(task.rate()) ? UNKNOWN : unit.formatRate(task.rate());
            case ELAPSED -> clock((long) task.elapsed());
            case ETA -> timeLeft(task);
            case MESSAGE -> task.message();
            case STATUS -> Spelling.keyword(task.status());
            case PASSED -> Long.toString(task.passed());
            case FAILED -> Long.toString(task.failed());
            case SKIPPED -> Long.toString(task.skipped());
        };
    }

    /** Rounds up, so that 0:00 means none; a hair over a whole second is the estimate's noise. */
    private static String timeLeft(Snapshot task) {
        if (task.isStalled()) {
            return "stalled";
        }
        return Double.isNaN(task.eta()) ? UNKNOWN : clock((long) Math.ceil(task.eta() - 0.01));
    }

    private static String clock(long seconds) {
        long hours = seconds / 3600;
        if (hours >= 48) {
            return hours / 24 + "d " + hours % 24 + "h";
        }
        int minutes = (int) (seconds / 60 % 60);
        int rest = (int) (seconds % 60);
        String colon = rest < 10 ? ":0" : ":";
        return hours > 0 ? hours + (minutes < 10 ? ":0" : ":") + minutes + colon + rest : minutes + colon + rest;
    }
}
