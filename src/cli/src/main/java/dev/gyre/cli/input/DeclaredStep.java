package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.syntax.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One of the steps that {@code --steps} lists. */
public record DeclaredStep(String name, double weight) {
    /** Reads a list such as {@code dump db=3,copy,verify}, or throws an {@link IllegalArgumentException}. */
    public static List<DeclaredStep> parseAll(String list) {
        List<DeclaredStep> steps = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (String entry : list.split(",", -1)) {
            DeclaredStep step = parse(entry);
            if (!names.add(step.name.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("two steps are named " + Spelling.quote(step.name));
            }
            steps.add(step);
        }
        if (steps.stream().allMatch(step -> step.weight == 0)) {
            throw new IllegalArgumentException("at least one step must weigh more than 0");
        }
        return steps;
    }

    /** Reads a weight. Returns NaN for any other text. */
    static double weightOf(String text) {
        double weight = text.isEmpty() ? Double.NaN : Decimals.parse(text, false);
        return weight >= 0 && weight <= Long.MAX_VALUE ? weight : Double.NaN;
    }

    private static DeclaredStep parse(String entry) {
        int equals = entry.lastIndexOf('=');
        String name = (equals < 0 ? entry : entry.substring(0, equals)).strip();
        String weight = equals < 0 ? "1" : entry.substring(equals + 1).strip();
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a step has no name; write them as 'dump db=3,copy,verify'");
        }
        if (Double.isNaN(weightOf(weight))) {
            throw new IllegalArgumentException("the weight of " + Spelling.quote(name)
                    + " must be a number of 0 or more, not " + Spelling.quote(weight));
        }
        return new DeclaredStep(name, weightOf(weight));
    }
}
