package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tools whose lines each stand alone, so that one regular expression describes them. */
final class LineForms implements ToolFormat {
    private static final String RCLONE_FILE =
            "\\* .*: *+(?:\\d++% /[^,]++, [^,]++, [-\\dwdhms.]+|transferring|checking)";
    private static final String RCLONE_LOG = "[-\\d/]++ [\\d:]++ (?:INFO|NOTICE) *+:";

    private enum Form {
        /** wget's rows of dots, which it prints in place of a bar when its stderr is no terminal. */
        WGET(
                "K ",
                "(\\d++K)(?: [.,][., ]*+| {12,}+)(?:(\\d{1,3})% ++)?[\\d.,]++[KMG]?(?:[ =](?:[\\d.,]++[smhd] ?){1,3})?"),
        /** A row that grows, such as GDAL's {@code 0...10...20}. */
        GROWING_ROW("..", "(?=0\\.\\.\\.|\\d\\d?%)((?:\\d{1,3}%? ?\\.{2,}+ ?)++)(\\d{1,3}+)?%?\\.*+(?: - done.*)?"),
        SEVEN_ZIP("7-Zip ", "7-Zip .*"),
        SEVEN_ZIP_SCAN(SEVEN_ZIP, "M ", "\\d++M (?:\\d++ )?(?:Scan|Open).*"),
        /** The meter of 7z never reaches 100%. */
        SEVEN_ZIP_END(SEVEN_ZIP, "Ok", "Everything is Ok"),
        /** The percent of zstd and lz4 is the compression ratio. */
        ZSTD(
                "=> ",
                "(?:Compress: .*|\\(L.*)?(?:Read *+|Consumed): *+([\\d.]++ *+\\w++)( *+/ *+[\\d.]++ *+\\w++)?"
                        + "(?: ++- ++Compressed:.*)? *=?=> *+[\\d.]++%"),
        LZ4_END(" bytes ==> ", ".*%"),
        /** The lines of {@code -o APT::Status-Fd}. Only {@code pmstatus} measures the whole installation. */
        APT("status:", "(pm|dl)status:.*?:(\\d{1,3}(?:[.,]\\d++)?):(\\D.*)"),
        APT_DATABASE(APT, " ...", "\\([^()]+ \\.\\.\\.(?: \\d++ ?%)?"),
        /** Only the bytes measure the whole run. In a pipe, a block's last row has no end before the next block. */
        RCLONE(
                "/s, ETA ",
                "(?:(?:" + RCLONE_FILE + ")?Transferred:|" + RCLONE_LOG
                        + ")? *+([\\d.]++ \\w*B / [\\d.]++ \\w*B, (?:\\d++%|-)), [\\d.]++ \\w++/s, ETA [-\\dwdhms.y]++"
                        + "(?: \\((?:xfr|chk)#[^()]*+\\))?"),
        RCLONE_ROW(
                RCLONE,
                ":",
                RCLONE_FILE + "|" + RCLONE_LOG
                        + "|(?:Transferred|Checks): *+\\d++ / \\d++, (?:\\d++%|-)(?:, Listed \\d++)?"
                        + "|Elapsed time: *+[\\dwdhms.]++|Transferring:|Checking:"),
        /** This and the next two start as a script's lines do, but each holds a result. */
        CTEST("#", "(\\d{1,9})/(\\d{1,9}) (?:Test|MemCheck) ++#\\d++: (\\S*+).*"),
        MESON(
                "  ",
                "(\\d{1,9})/(\\d{1,9}) (\\S.*?) ++(?:OK|SKIP|EXPECTEDFAIL|(FAIL|ERROR|TIMEOUT|INTERRUPT|UNEXPECTEDPASS))"
                        + " ++[\\d.]++s.*"),
        ZPAQ("% ", "([\\d.]++)% \\d++:\\d\\d:\\d\\d ((?:[-+#=>] |\\[\\d++\\.\\.).*)"),
        CTEST_END("% tests passed", ".*"),
        PYTEST_START(" test session starts ", "=.*"),
        /** With xdist, the percent follows the worker's name. */
        PYTEST("%]", ".*\\S ++\\[([ \\d]{2}\\d)%]|\\[gw\\d++] \\[([ \\d]{2}\\d)%] .*"),
        PYTEST_COUNT(PYTEST_START, "]", ".* \\[ *+(\\d{1,9})/(\\d{1,9})]");

        /** The form that must have come earlier, if any. */
        final @Nullable Form after;

        /** A text that each such line holds. It spares most lines the expression. */
        final String sign;

        final String regex;

        Form(String sign, String regex) {
            this(null, sign, regex);
        }

        Form(@Nullable Form after, String sign, String regex) {
            this.after = after;
            this.sign = sign;
            this.regex = regex;
        }
    }

    private static final Form[] FORMS = Form.values();

    /** Each is compiled on first use, since all of them would slow the start. */
    private static final Map<Form, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final Set<Form> seen = new HashSet<>();

    @Override
    public @Nullable Reading read(String line) {

        for (Form form : FORMS) {
            if ((form.after == null || seen.contains(form.after)) && line.contains(form.sign)) {
                Matcher match = PATTERNS.computeIfAbsent(form, each -> Pattern.compile(each.regex))
                        .matcher(line);
                if (match.matches()) {
                    seen.add(form);
                    return read(form, match);
                }
            }
        }
        return null;
    }

    @Override
    public boolean mayStart(String start) {
        return start.equals("0.")
                || start.equals("0..")
                || (start.contains("K .") && start.matches("\\d++K [., ]*+[\\d%.,KMG= smh]{0,20}"));
    }

    private static @Nullable Reading read(Form form, Matcher match) {
        return switch (form) {
            case WGET -> wget(match);
            case GROWING_ROW -> growingRow(match);
            case SEVEN_ZIP -> null;
            case SEVEN_ZIP_SCAN, APT_DATABASE, RCLONE_ROW -> Reading.status(Report.nothing());
            case SEVEN_ZIP_END -> Reading.shown(Report.nothing()).finishing(true);
            case LZ4_END, CTEST_END, PYTEST_START -> Reading.shown(Report.nothing());
            // The general reader takes an amount with no total only beside a rate.
            case ZSTD -> amounts(match.group(1) + (match.group(2) != null ? match.group(2) : ", ? B/s"));
            case RCLONE -> amounts(match.group(1));
            case APT ->
                Reading.status((match.group(1).equals("pm") ? percent(match.group(2)) : Report.nothing())
                        .withMessage(match.group(3)));
            case CTEST -> Reading.shown(count(match).withMessage(match.group(3)));
            case MESON ->
                Reading.of(
                        List.of(
                                Report.of(match.group(4) != null ? Report.Kind.FAILED_ITEM : Report.Kind.MESSAGE),
                                count(match).withMessage(match.group(3))),
                        Proof.NONE);
            case ZPAQ -> Reading.shown(percent(match.group(1)).withMessage(match.group(2)));
            case PYTEST -> Reading.shown(percent(match.group(match.group(1) != null ? 1 : 2)));
            case PYTEST_COUNT -> Reading.shown(count(match));
        };
    }

    /** A row names the bytes before it, so it has a true count only when it has no percent. */
    private static @Nullable Reading wget(Matcher match) {
        if (match.group(2) != null) {
            return Reading.status(percent(match.group(2)));
        }
        Report bytes = Report.ofBytes(Decimals.size(match.group(1), 1024), Double.NaN, Double.NaN);
        return match.group().contains("..") ? Reading.status(bytes) : null;
    }

    /** The numbers must rise. The last one may have come only in part. */
    private static @Nullable Reading growingRow(Matcher match) {
        int reached = -1;
        for (String number : match.group(1).split("\\D++", 0)) {
            if (Integer.parseInt(number) <= reached) {
                return null;
            }
            reached = Integer.parseInt(number);
        }
        reached = Math.max(reached, match.group(2) == null ? 0 : Integer.parseInt(match.group(2)));
        return reached > 100 ? null : Reading.status(Report.of(Report.Kind.PERCENT, reached));
    }

    private static Reading amounts(String text) {
        Meter amounts = Meter.parse(text.replaceAll(" ++", " "));
        return Reading.status(amounts == null ? Report.nothing() : amounts.report());
    }

    private static Report percent(String number) {
        return Report.of(Report.Kind.PERCENT, Decimals.parse(number.replace(" ", ""), false));
    }

    private static Report count(Matcher match) {
        return Report.of(Report.Kind.COUNT, Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)));
    }
}
