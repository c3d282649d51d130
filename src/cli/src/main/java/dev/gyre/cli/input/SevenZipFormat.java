package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** 7z's {@code 42% 3 + big.bin}, after its banner. It never prints 100%, but says when all went well. */
final class SevenZipFormat implements ToolFormat {
    private static final Pattern LINE =
            Pattern.compile("(\\d{1,3})%(?: \\d+)?(?: \\S (.*))?|\\d+M (?:\\d+ )?(?:Scan|Open).*");

    private boolean sawBanner;
    private boolean finished;

    @Override
    public @Nullable Report read(String line) {
        sawBanner |= line.startsWith("7-Zip ");
        finished |= sawBanner && line.equals("Everything is Ok");
        Matcher progress = sawBanner ? LINE.matcher(line) : null;
        if (progress == null || !progress.matches()) {
            return null;
        }
        return progress.group(1) == null
                ? Report.nothing()
                : Report.of(Report.Kind.PERCENT, Double.parseDouble(progress.group(1)))
                        .withMessage(progress.group(2));
    }

    @Override
    public boolean hasFinished() {
        return finished;
    }
}
