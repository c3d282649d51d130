package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * rsync's {@code --info=progress2} and {@code --progress}, whose lines look alike: {@code 900,000 100% 335.94kB/s
 * 0:00:02 (xfr#1, to-chk=5/7)}. In the first the percent is of the whole run, and in the second of each file; once that
 * shows, files are counted instead.
 */
final class RsyncFormat implements ToolFormat {
    private static final Pattern LINE = Pattern.compile(
            "(?<bytes>\\d[\\d.,]*+[kmgtp]?) ++(?<percent>\\d{1,3})% ++\\S+b/s ++(?<hours>[\\d?]++):[\\d?]{2}:[\\d?]{2}"
                    + "(?: ++\\(xfe?r#\\d++, \\w\\w-ch\\w++=(?<left>[\\d,]++)/(?<total>[\\d,]++)\\))?",
            Pattern.CASE_INSENSITIVE);

    private enum Scope {
        UNKNOWN,
        WHOLE_RUN,
        EACH_FILE
    }

    private Scope scope = Scope.UNKNOWN;
    private double lastBytes;
    private @Nullable Report files;
    private boolean nothingLeft;

    @Override
    public @Nullable Reading read(String line) {
        Matcher rsync = line.indexOf('%') > 0 && line.indexOf('/') > 0 ? LINE.matcher(line) : null;
        if (rsync == null || !rsync.matches()) {
            return null;
        }
        double bytes = bytes(rsync.group("bytes"));
        double percent = Double.parseDouble(rsync.group("percent"));
        Report checked = rsync.group("left") != null ? checkedFiles(rsync) : null;
        if (nothingLeft && (checked == null || checked.amount() < checked.total())) {
            startAnotherRun();
        }
        nothingLeft = checked != null && checked.amount() == checked.total();
        if (checked != null) {
            files = checked;
        }
        learnScope(bytes, percent, checked != null);
        Report report = scope != Scope.EACH_FILE
                ? Report.ofBytes(bytes, Double.NaN, percent)
                : files != null ? files : Report.nothing();
        // When little has changed, rsync ends at a low percent, since that counts the files that it did not have to
        // send.
        return Reading.status(report).finishing(nothingLeft);
    }

    private void startAnotherRun() {
        scope = Scope.UNKNOWN;
        lastBytes = 0;
        files = null;
    }

    private void learnScope(double bytes, double percent, boolean endsFile) {
        if (bytes < lastBytes) {
            scope = Scope.EACH_FILE;
        } else if (scope == Scope.UNKNOWN && endsFile && !nothingLeft) {
            scope = percent >= 100 ? Scope.EACH_FILE : Scope.WHOLE_RUN;
        }
        lastBytes = bytes;
    }

    /** rsync gives the files that are left. openrsync, which pads its hours, gives the file's index from 0. */
    private static Report checkedFiles(Matcher rsync) {
        double number = Decimals.parse(rsync.group("left"), true);
        double total = Decimals.parse(rsync.group("total"), true);
        boolean countsUp = rsync.group("hours").equals("00");
        return Report.of(
                Report.Kind.FILES, Math.max(0, countsUp ? Math.min(total, number + 1) : total - number), total);
    }

    /** Digits grouped as the locale likes, or with {@code -h} a number such as {@code 1.23M}. */
    private static double bytes(String word) {
        return Character.isLetter(word.charAt(word.length() - 1))
                ? Decimals.size(word, 1000)
                : Decimals.parse(word.replace(",", "").replace(".", ""), false);
    }
}
