package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.tool.ToolFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The readers of one task's lines. Each line is tried afresh, so recognising one tool shuts no other out. */
final class LineParser {
    final ScriptReader script;

    private final InputOptions options;
    private final boolean isNamed;

    /** Made on first use, since their patterns would slow the start of a script that prints only numbers. */
    private @Nullable List<ToolFormat> tools;

    /** {@code isNamed} says that the lines start with {@code @name}. */
    LineParser(InputOptions options, boolean isNamed) {
        this.options = options;
        this.isNamed = isNamed;
        script = new ScriptReader(options, isNamed);
    }

    /** Returns how the lines that some reader knows can start, other than with a number. */
    static List<String> starts() {
        List<String> starts = new ArrayList<>(PlainForms.STARTS);
        starts.addAll(ToolFormat.STARTS);
        return starts;
    }

    /** Returns the reading of a line that matches the user's pattern. */
    static Reading declared(Report matched) {
        return Reading.of(matched, Proof.DECLARED)
                .from(matched.path().isEmpty() ? Reading.Origin.PLAIN : Reading.Origin.NAMED);
    }

    /** Tries the readers on a line that nothing redraws. Returns null for the program's own output. */
    @Nullable
    Reading read(String line, boolean readsPlainForms) {
        Report matched = readPattern(line);
        Reading reading = matched != null ? declared(matched) : readTool(line, false);
        return reading != null || !readsPlainForms ? reading : readPlain(line);
    }

    @Nullable
    Report readPattern(String line) {
        Report report = options.pattern() == null || script.isInBlock(line)
                ? null
                : options.pattern().read(line);
        if (report != null) {
            script.beStrict();
        }
        return report;
    }

    @Nullable
    Reading readTool(String line, boolean isIndented) {
        if (options.read() != InputOptions.Read.AUTO || isBareNumber(line) || script.isInBlock(line)) {
            return null;
        }
        for (ToolFormat tool : tools()) {
            Reading reading = isIndented && !tool.readsIndentedLines() ? null : tool.read(line);
            if (reading != null) {
                if (reading.pending() == null) {
                    script.noteTool(reading.proof() == Proof.NONE);
                }
                return reading;
            }
        }
        return null;
    }

    /** Reads the plain forms, and a meter that has lost its carriage returns, as it does in {@code tr '\r' '\n'}. */
    @Nullable
    Reading readPlain(String line) {
        if (options.read() == InputOptions.Read.NONE) {
            return null;
        }
        boolean looksForMeter = options.read() == InputOptions.Read.AUTO
                && !script.hasSentProgress()
                && !script.isInBlock(line)
                && (line.startsWith("#") || script.strict(line) == null);
        Meter meter = looksForMeter ? Meter.parseUnmistakable(line) : null;
        if (meter == null) {
            Reading plain = script.read(line);
            return plain == null ? null : plain.from(Reading.Origin.PLAIN);
        }
        script.beStrict();
        return Reading.of(meter.report(), isNamed ? Proof.FOR_GYRE : Proof.NONE);
    }

    /** Tells whether a text may be the start of a status line that a tool writes bit by bit. */
    boolean mayStartStatus(String start) {
        if (options.read() == InputOptions.Read.AUTO) {
            for (ToolFormat tool : tools()) {
                if (tool.mayStart(start)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** No tool prints a bare number, and a script that does may print millions. */
    private static boolean isBareNumber(String line) {
        for (int at = 0; at < line.length(); at++) {
            if ("0123456789%+,.".indexOf(line.charAt(at)) < 0) {
                return false;
            }
        }
        return !line.contains("..");
    }

    private List<ToolFormat> tools() {
        if (tools == null) {
            tools = ToolFormat.all();
        }
        return tools;
    }
}
