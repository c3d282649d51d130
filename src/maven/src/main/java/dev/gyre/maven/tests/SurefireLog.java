package dev.gyre.maven.tests;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the line that Surefire logs when a class starts, the line when it has ended, and the goal's totals. */
final class SurefireLog {
    private static final String START = "Running ";
    private static final Pattern COLOR = Pattern.compile("\\e\\[[\\d;]*m");
    private static final Pattern END =
            Pattern.compile("Tests run: (\\d{1,9}), Failures: (\\d{1,9}), Errors: (\\d{1,9}), Skipped: (\\d{1,9})"
                    + "(?:, Flakes: \\d+|,.*? --? in (.+))?");

    private SurefireLog() {}

    /** Tells whether the line names a class. */
    static boolean read(String line, ClassReports counts) {
        if (!line.contains(START) && !line.contains("run: ")) {
            return false;
        }
        String plain = COLOR.matcher(line).replaceAll("");
        if (plain.startsWith(START)) {
            counts.start(withoutGroup(plain.substring(START.length())));
            return true;
        }
        Matcher end = END.matcher(plain);
        if (!end.matches()) {
            return false;
        }
        int tests = Integer.parseInt(end.group(1));
        int failures = Integer.parseInt(end.group(2)) + Integer.parseInt(end.group(3));
        int skipped = Integer.parseInt(end.group(4));
        if (end.group(5) == null) {
            counts.summarise(tests, failures, skipped);
            return false;
        }
        counts.finish(withoutGroup(end.group(5)), tests, failures, skipped);
        return true;
    }

    /** A class may be followed by its group, as in {@code CartTest (of slow)}. */
    private static String withoutGroup(String name) {
        int group = name.indexOf(" (of ");
        return group < 0 ? name : name.substring(0, group);
    }
}
