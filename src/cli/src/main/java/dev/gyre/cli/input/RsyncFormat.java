package dev.gyre.cli.input;

import dev.gyre.syntax.Call;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * rsync's {@code --info=progress2} and {@code --progress}, whose lines look alike: {@code 900,000 100% 335.94kB/s
 * 0:00:02 (xfr#1, to-chk=5/7)}. In the first the percent is of the whole run, and in the second of each file; once that
 * shows, files are counted instead.
 */
final class RsyncFormat implements ToolFormat {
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
    public @Nullable Report read(String line) {
        List<String> words =
                line.indexOf('%') > 0 && line.indexOf('/') > 0 ? Call.words(line.toLowerCase(Locale.ROOT)) : List.of();
        if (!hasColumns(words)) {
            return null;
        }
        double bytes = bytes(words.get(0));
        double percent = Decimals.parse(words.get(1).substring(0, words.get(1).length() - 1), false);
        Report checked = words.size() == 6 ? checkedFiles(words.get(5)) : null;
        if (Double.isNaN(bytes + percent) || (words.size() == 6 && checked == null)) {
            return null;
        }
        nothingLeft = checked != null && checked.amount() == checked.total();
        files = checked != null ? checked : files;
        learnScope(bytes, percent, checked != null);
        if (scope == Scope.EACH_FILE) {
            return files != null ? files : Report.nothing();
        }
        return Report.of(Report.Kind.TRANSFER, bytes, percent);
    }

    /** When little has changed, rsync ends at a low percent, since that counts the files that it did not have to send. */
    @Override
    public boolean hasFinished() {
        return nothingLeft;
    }

    /** Bytes, percent, rate and time, and after a file two more words. */
    private static boolean hasColumns(List<String> words) {
        return (words.size() == 4 || words.size() == 6)
                && words.get(1).endsWith("%")
                && words.get(2).endsWith("b/s")
                && words.get(3).indexOf(':') < words.get(3).lastIndexOf(':');
    }

    private void learnScope(double bytes, double percent, boolean endsFile) {
        if (bytes < lastBytes) {
            scope = Scope.EACH_FILE;
        } else if (scope == Scope.UNKNOWN && endsFile && !nothingLeft) {
            scope = percent >= 100 ? Scope.EACH_FILE : Scope.WHOLE_RUN;
        }
        lastBytes = bytes;
    }

    /** Reads {@code to-chk=5/7)}, which is also spelt {@code ir-chk} and {@code to-check}. */
    private static @Nullable Report checkedFiles(String word) {
        int equals = word.indexOf('=');
        int slash = word.indexOf('/');
        if (!word.startsWith("-ch", 2) || equals < 0 || slash < equals || !word.endsWith(")")) {
            return null;
        }
        double left = Decimals.parse(word.substring(equals + 1, slash), true);
        double total = Decimals.parse(word.substring(slash + 1, word.length() - 1), true);
        return left <= total ? Report.of(Report.Kind.FILES, total - left, total) : null;
    }

    /** Digits grouped as the locale likes, or with {@code -h} a number such as {@code 1.23M}. */
    private static double bytes(String word) {
        int power = "kmgtp".indexOf(word.charAt(word.length() - 1)) + 1;
        if (power > 0) {
            return Decimals.size(word, 1000);
        }
        return Decimals.parse(word.replace(",", "").replace(".", ""), false);
    }
}
