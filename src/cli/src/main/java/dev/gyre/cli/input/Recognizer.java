package dev.gyre.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which form one task's lines are in. Once a tool is recognised, only its format counts. */
final class Recognizer {
    private final boolean numbersAreCounts;
    private final List<ToolFormat> tools = ToolFormat.all();
    private @Nullable ToolFormat recognised;
    private boolean sawStrictForm;
    private double lastTotal = Double.NaN;

    Recognizer(boolean numbersAreCounts) {
        this.numbersAreCounts = numbersAreCounts;
    }

    /** Returns null for the script's own output. */
    @Nullable
    Report read(String line) {
        if (recognised != null) {
            return recognised.read(line);
        }
        for (int i = 0; i < tools.size(); i++) {
            Report report = tools.get(i).read(line);
            if (report != null) {
                recognised = tools.get(i);
                return report;
            }
        }
        Report strict = PlainForms.strict(line, numbersAreCounts);
        if (strict != null && strict.kind() == Report.Kind.COUNT) {
            // "24/7 support" is a sentence, unless the script has been counting to 7.
            if (strict.amount() > strict.total() && strict.total() != lastTotal && strict.message() != null) {
                return null;
            }
            lastTotal = strict.total();
        }
        if (strict != null) {
            sawStrictForm |= strict.kind() != Report.Kind.MESSAGE && strict.kind() != Report.Kind.PULSATE;
            return strict;
        }
        return sawStrictForm ? null : PlainForms.loose(line);
    }

    /** From now on, a line that merely ends in a percent is the script's own. */
    void beStrict() {
        sawStrictForm = true;
    }

    boolean hasTool() {
        return recognised != null;
    }

    boolean toolHasFinished() {
        return recognised != null && recognised.hasFinished();
    }
}
