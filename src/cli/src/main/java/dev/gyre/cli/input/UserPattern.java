package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The regular expression of {@code --pattern}. */
public final class UserPattern {
    private final Pattern pattern;

    /**
     * Compiles an expression with the group {@code percent} or {@code value}, and perhaps {@code total},
     * {@code message} and {@code task}.
     *
     * @throws IllegalArgumentException with one line that names the mistake
     */
    public UserPattern(String regex) {
        try {
            pattern = Pattern.compile(regex.replace("(?P<", "(?<"));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(e.getDescription() + " near position " + e.getIndex(), e);
        }
        if (!has("percent") && !has("value")) {
            throw new IllegalArgumentException("it needs a group (?<percent>...) or (?<value>...)");
        }
    }

    @Nullable
    Report read(String line) {
        Matcher match = pattern.matcher(line);
        try {
            if (!match.find()) {
                return null;
            }
        } catch (StackOverflowError tooLongForThisPattern) {
            return null;
        }
        double percent = Decimals.parse(group(match, "percent"), false);
        double value = Decimals.parse(group(match, "value"), true);
        double total = Decimals.parse(group(match, "total"), true);
        if (Double.isNaN(percent) && Double.isNaN(value)) {
            return null;
        }
        Report report =
                percent >= 0 ? Report.of(Report.Kind.PERCENT, percent) : Report.of(Report.Kind.COUNT, value, total);
        return report.withMessage(has("message") ? group(match, "message") : null)
                .about(group(match, "task"));
    }

    private String group(Matcher match, String name) {
        return has(name) ? Objects.toString(match.group(name), "").strip() : "";
    }

    private boolean has(String group) {
        return pattern.pattern().contains("(?<" + group + ">");
    }
}
