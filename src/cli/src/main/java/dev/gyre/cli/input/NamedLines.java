package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Update;
import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads lines such as {@code @build/compile 42%} and {@code @test fail}. It only asks the tree what exists. */
final class NamedLines {
    private static final int DEEPEST = 16;
    private static final int MOST_PARSERS = 1000;
    private static final Map<String, Report.Kind> OUTCOMES = Map.of(
            "done", Report.Kind.DONE, "fail", Report.Kind.FAIL, "warn", Report.Kind.WARN, "skip", Report.Kind.SKIP);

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
        int space = line.startsWith("@") && options.read() != InputOptions.Read.NONE ? line.indexOf(' ') : -1;
        if (space < 0) {
            return null;
        }
        List<String> path = Call.words(line.substring(1, space).replace('/', ' '));
        String rest = line.substring(space + 1).strip();
        int wordEnd = (rest + " ").indexOf(' ');
        Report.Kind outcome =
                OUTCOMES.get(rest.substring(0, wordEnd).toLowerCase(Locale.ROOT).replace(":", ""));
        if (path.size() > DEEPEST || outcome == null) {
            return path.size() > DEEPEST ? null : readProgress(path, rest);
        }
        String reason = wordEnd < rest.length() ? rest.substring(wordEnd).strip() : null;
        // An outcome that comes too late to end its task is shown, so that its reason is not lost.
        boolean isHidden = (tree.has(path) || options.plainFormsAreAddressed()) && !tree.hasEndedEarly();
        return Reading.of(Report.of(outcome).withMessage(reason).about(path), isHidden ? Proof.FOR_GYRE : Proof.NONE);
    }

    private @Nullable Reading readProgress(List<String> path, String rest) {
        String key = String.join("/", path).toLowerCase(Locale.ROOT);
        LineParser parser = tree.has(path) ? parsers.get(key) : null;
        if (parser == null) {
            parser = new LineParser(options, true);
            parsers.put(key, parser);
        }
        if (parsers.size() > MOST_PARSERS) {
            parsers.remove(parsers.keySet().iterator().next());
        }
        Reading reading = parser.read(rest, true);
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
