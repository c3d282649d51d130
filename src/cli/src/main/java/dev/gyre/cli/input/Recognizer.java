package dev.gyre.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which form one task's lines are in. Once a tool is recognised, only its format counts. */
final class Recognizer {
    /** A block of dialog's that is never closed ends after this many lines. */
    private static final int LONGEST_BLOCK = 20;

    private final Scale scale;
    private @Nullable List<ToolFormat> tools;
    private @Nullable ToolFormat recognised;
    private @Nullable List<String> block;
    private boolean sawStrictForm;
    private double lastTotal = Double.NaN;

    Recognizer(Scale scale) {
        this.scale = scale;
    }

    /** Returns null for the script's own output. */
    @Nullable
    Report read(String line) {
        if (recognised == null && (block != null || line.equalsIgnoreCase("XXX"))) {
            return readBlock(line);
        }
        return glance(line);
    }

    /** Reads a line that may be given again. */
    @Nullable
    Report glance(String line) {
        Report matched = scale.pattern() == null ? null : scale.pattern().read(line);
        if (matched != null || recognised != null) {
            sawStrictForm = true;
            return matched != null || recognised == null ? matched : recognised.read(line);
        }
        Report strict = PlainForms.strict(line, scale.hasTotal());
        // No tool prints a bare number, and a script that does may print millions.
        boolean bare =
                strict != null && (strict.kind() == Report.Kind.NUMBER || strict.kind() == Report.Kind.INCREMENT);
        Report report = bare ? null : readTool(line);
        return report != null
                ? report
                : strict != null ? accept(strict) : sawStrictForm ? null : PlainForms.loose(line);
    }

    /** Tells whether the start of a line should be kept for its rest. */
    boolean awaitsRest(String start) {
        return block != null || "XXX".startsWith(start) || tools().stream().anyMatch(tool -> tool.mayStart(start));
    }

    /** From now on, a line that merely ends in a percent is the script's own. */
    void beStrict() {
        sawStrictForm = true;
    }

    boolean readsPlainNumbers() {
        return sawStrictForm && recognised == null && block == null && scale.pattern() == null;
    }

    boolean hasTool() {
        return recognised != null;
    }

    boolean toolHasFinished() {
        return recognised != null && recognised.hasFinished();
    }

    private @Nullable Report readTool(String line) {
        for (ToolFormat tool : tools()) {
            Report report = tool.read(line);
            if (report != null) {
                recognised = tool;
                return report;
            }
        }
        return null;
    }

    private @Nullable Report accept(Report strict) {
        if (strict.kind() == Report.Kind.COUNT) {
            // "24/7 support" is a sentence, unless the script has been counting to 7.
            if (strict.amount() > strict.total() && strict.total() != lastTotal && strict.message() != null) {
                return null;
            }
            lastTotal = strict.total();
        }
        sawStrictForm |= strict.kind() != Report.Kind.MESSAGE && strict.kind() != Report.Kind.PULSATE;
        return strict;
    }

    /** As {@code dialog --gauge} reads it: XXX, a percent, lines of text, XXX. */
    private Report readBlock(String line) {
        List<String> lines = block;
        if (lines == null) {
            block = new ArrayList<>();
            return Report.nothing();
        }
        boolean closes = line.equalsIgnoreCase("XXX");
        double number = lines.isEmpty() ? Decimals.parse(line, scale.hasTotal()) : Double.NaN;
        lines.add(closes || number >= 0 ? "" : line);
        if (closes || lines.size() > LONGEST_BLOCK) {
            block = null;
            return Report.nothing()
                    .withMessage(String.join(" ", lines).replace("\\n", " ").strip());
        }
        return number >= 0 ? Report.of(Report.Kind.NUMBER, number) : Report.nothing();
    }

    private List<ToolFormat> tools() {
        tools = tools != null ? tools : ToolFormat.all();
        return tools;
    }
}
