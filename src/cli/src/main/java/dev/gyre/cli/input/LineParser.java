package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import dev.gyre.cli.input.tool.ToolFormat;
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

    /** Tries every reader on a line that nothing redraws. Returns null for the program's own output. */
    @Nullable
    Report read(String line) {
        Report report = readPattern(line);
        if (report == null) {
            report = readTool(line, false);
        }
        return report != null ? report : readPlain(line);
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
    Report readTool(String line, boolean isIndented) {
        if (options.read() != InputOptions.Read.AUTO || isBareNumber(line) || script.isInBlock(line)) {
            return null;
        }
        for (ToolFormat tool : tools()) {
            Report report = isIndented && !tool.readsIndentedLines() ? null : tool.read(line);
            if (report != null) {
                if (report.visibility() != Visibility.UNDECIDED) {
                    script.noteTool(report);
                }
                return report;
            }
        }
        return null;
    }

    /** Reads the plain forms, and a meter that has lost its carriage returns, as it does in {@code tr '\r' '\n'}. */
    @Nullable
    Report readPlain(String line) {
        if (options.read() == InputOptions.Read.NONE) {
            return null;
        }
        boolean looksForMeter = options.read() == InputOptions.Read.AUTO
                && !script.hasSentProgress()
                && !script.isInBlock(line)
                && (line.startsWith("#") || script.strict(line) == null);
        Meter meter = looksForMeter ? Meter.parseUnmistakable(line) : null;
        if (meter == null) {
            return script.read(line);
        }
        script.beStrict();
        return meter.report().with(isNamed ? Visibility.ADDRESSED : Visibility.SHOWN);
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
        return !line.startsWith("1..");
    }

    private List<ToolFormat> tools() {
        if (tools == null) {
            tools = ToolFormat.all();
        }
        return tools;
    }
}
