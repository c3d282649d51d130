package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What 7z prints round its meter. The meter never reaches 100%, but 7z says when all went well. */
final class SevenZipFormat implements ToolFormat {
    private static final Pattern SCANNING = Pattern.compile("\\d++M (?:\\d++ )?(?:Scan|Open).*");

    private boolean sawBanner;

    @Override
    public @Nullable Report read(String line) {
        sawBanner |= line.startsWith("7-Zip ");
        if (sawBanner && line.equals("Everything is Ok")) {
            sawBanner = false;
            return Report.nothing().with(Visibility.SHOWN).finishing(true);
        }
        return sawBanner && SCANNING.matcher(line).matches() ? Report.nothing() : null;
    }
}
