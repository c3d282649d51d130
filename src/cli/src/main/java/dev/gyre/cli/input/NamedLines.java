package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Update;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads lines such as {@code @build/compile 42%}, {@code @"dump db" start} and {@code @test fail}. It only asks the tree what exists. */
final class NamedLines {
    private static final int DEEPEST = 16;
    private static final int MOST_PARSERS = 1000;
    private static final Map<String, Report.Kind> WORDS = Map.of(
            "start",
            Report.Kind.START,
            "weight",
            Report.Kind.WEIGHT,
            "done",
            Report.Kind.DONE,
            "fail",
            Report.Kind.FAIL,
            "warn",
            Report.Kind.WARN,
            "skip",
            Report.Kind.SKIP);

    private final TaskTree tree;
    private final InputOptions options;

    /** Each name has readers of its own, since each may carry another tool's lines. The least recent comes first. */
    private final Map<String, LineParser> parsers = new LinkedHashMap<>(16, 0.75f, true);

    NamedLines(TaskTree tree, InputOptions options) {
        this.tree = tree;
        this.options = options;
    }

    /** Returns null for the program's own output. */
    @Nullable
    Reading read(String line) {
        if (!line.startsWith("@") || options.read() == InputOptions.Read.NONE) {
            return null;
        }
        List<String> path = new ArrayList<>();
        int end = readPath(line, path);
        Reading reading = end == line.length() || path.size() > DEEPEST
                ? null
                : read(path, line.substring(end).strip());
        return reading == null ? null : reading.from(Reading.Origin.NAMED);
    }

    /** Adds the names after the {@code @} to a list, and returns where they end. One in quotes may hold spaces and slashes. */
    private static int readPath(String line, List<String> path) {
        int at = 1;
        while (at < line.length() && line.charAt(at) != ' ') {
            int closing = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            int end = closing < 0 ? at : closing + 1;
            while (end < line.length() && line.charAt(end) != ' ' && line.charAt(end) != '/') {
                end++;
            }
            String name = (end == closing + 1 ? line.substring(at + 1, closing) : line.substring(at, end)).strip();
            if (!name.isEmpty()) {
                path.add(name);
            }
            at = line.startsWith("/", end) ? end + 1 : end;
        }
        return at;
    }

    private @Nullable Reading read(List<String> path, String afterName) {
        int wordEnd = (afterName + " ").indexOf(' ');
        Report.Kind kind = WORDS.get(
                afterName.substring(0, wordEnd).toLowerCase(Locale.ROOT).replace(":", ""));
        String text =
                wordEnd < afterName.length() ? afterName.substring(wordEnd).strip() : null;
        if (kind == Report.Kind.WEIGHT) {
            double weight = text == null || path.isEmpty() ? Double.NaN : DeclaredStep.weightOf(text);
            return weight >= 0
                    ? Reading.of(Report.of(kind, weight).about(path), Proof.FOR_GYRE)
                    : readProgress(path, afterName);
        }
        // "@ann start at noon" is a sentence, unless there is such a step.
        if (kind == null || (kind == Report.Kind.START && text != null && !tree.isStep(path))) {
            return readProgress(path, afterName);
        }
        // An outcome that comes too late to end its task is shown, so that its reason is not lost.
        boolean isHidden = (kind == Report.Kind.START || tree.has(path) || options.plainFormsAreAddressed())
                && !tree.hasEndedEarly();
        return Reading.of(Report.of(kind).withMessage(text).about(path), isHidden ? Proof.FOR_GYRE : Proof.NONE);
    }

    private @Nullable Reading readProgress(List<String> path, String afterName) {
        String key = String.join("/", path).toLowerCase(Locale.ROOT);
        LineParser parser = tree.has(path) ? parsers.get(key) : null;
        if (parser == null) {
            parser = new LineParser(options, true);
            parsers.put(key, parser);
        }
        if (parsers.size() > MOST_PARSERS) {
            parsers.remove(parsers.keySet().iterator().next());
        }
        Reading reading = parser.read(afterName, true);
        if (reading == null || reading.pending() != null) {
            return null;
        }
        List<Report> reports = new ArrayList<>();
        for (Update update : reading.updates()) {
            List<String> names = new ArrayList<>(path);
            names.addAll(((Report) update).path());
            reports.add(((Report) update).about(names));
        }
        return Reading.of(reports, reading.proof() == Proof.DECLARED ? Proof.FOR_GYRE : reading.proof());
    }
}
