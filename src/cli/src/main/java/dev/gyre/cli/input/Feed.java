package dev.gyre.cli.input;

import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import org.jspecify.annotations.Nullable;

/** One task, and the lines that move it. A script may change between percents and counts as it goes. */
final class Feed {
    final Recognizer recognizer;
    final Task task;

    private final Scale scale;

    /** The kind of the last number, which increments add to. */
    private Report.@Nullable Kind measure;

    private double amount;
    private long total;
    private double percent = Double.NaN;
    private boolean pulsating;

    Feed(Task task, Scale scale, Recognizer recognizer) {
        this.task = task;
        this.scale = scale;
        this.recognizer = recognizer;
        total = scale.total();
    }

    boolean hasNumbers() {
        return measure != null;
    }

    /** Tells whether it has its baseline, and reads bare numbers as it has read the last. */
    boolean isSettledOnNumbers() {
        return measure == (scale.hasTotal() ? Report.Kind.COUNT : Report.Kind.PERCENT)
                && !pulsating
                && recognizer.readsPlainNumbers();
    }

    void apply(Report report) {
        if (report.message() != null) {
            task.message(report.message());
        }
        switch (report.kind()) {
            case NUMBER -> number(report.amount(), report.amount());
            case PERCENT -> number(report.amount(), report.amount() * scale.total() / 100);
            case COUNT, FILES ->
                move(
                        report.kind(),
                        report.amount(),
                        report.total() < 0 ? scale.total() : (long) report.total(),
                        Double.NaN);
            case BYTES -> move(report.kind(), report.amount(), scale.total(), Double.NaN);
            case DONE -> task.done();
            case TRANSFER -> move(report.kind(), report.amount(), Task.UNKNOWN, report.total());
            case INCREMENT -> increment(report.amount());
            case PULSATE -> {
                pulsating = report.amount() > 0;
                show();
            }
            case MESSAGE -> {
                // Set above.
            }
        }
    }

    private void number(double asPercent, double asCount) {
        if (scale.hasTotal()) {
            move(Report.Kind.COUNT, asCount, scale.total(), Double.NaN);
        } else {
            move(Report.Kind.PERCENT, 0, Task.UNKNOWN, asPercent);
        }
    }

    private void increment(double more) {
        if (measure == null) {
            move(Report.Kind.COUNT, 0, total, Double.NaN);
        }
        if (measure == Report.Kind.PERCENT) {
            percent += more;
        } else {
            amount += more;
        }
        show();
    }

    private void move(Report.Kind kind, double newAmount, long newTotal, double newPercent) {
        amount = newAmount;
        total = newTotal;
        percent = newPercent;
        if (kind != measure) {
            measure = kind;
            task.unit(
                    kind == Report.Kind.TRANSFER || kind == Report.Kind.BYTES
                            ? Unit.BYTES
                            : kind == Report.Kind.FILES ? Unit.of("file", "files") : scale.unit());
            task.startAt((long) amount);
        }
        // As in zenity, a number alone does not end a pulse; but a job that reports its end has ended.
        pulsating &= !(percent >= 100 || (total >= 0 && amount >= total));
        show();
    }

    private void show() {
        task.total(pulsating ? Task.UNKNOWN : total);
        task.set(amount);
        task.percent(pulsating ? Double.NaN : percent);
    }
}
