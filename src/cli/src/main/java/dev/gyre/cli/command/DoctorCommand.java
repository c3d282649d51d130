package dev.gyre.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cell.Glyphs;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.syntax.Spelling;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.Tty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** {@code gyre doctor}: what was detected and why, and a sample of each glyph set. */
public final class DoctorCommand {
    private DoctorCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int run(Arguments arguments, Streams streams) throws IOException {
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        StringBuilder report = new StringBuilder();
        for (Tty stream : Tty.values()) {
            report.append("std")
                    .append(Spelling.keyword(stream))
                    .append(streams.isTerminal(stream) ? ": a terminal\n" : ": not a terminal\n");
        }
        builder.build().explain().forEach(line -> report.append(line).append('\n'));
        streams.print(report + "\nEach of these should be a round ring. Set GYRE_GLYPHS to the one that looks best.\n");
        for (Glyphs glyphs : Glyphs.values()) {
            streams.print("\n" + Spelling.keyword(glyphs) + "\n");
            ByteArrayOutputStream ring = new ByteArrayOutputStream();
            builder.glyphs(glyphs).figure(Figures.ring()).charset(UTF_8);
            builder.build().stills().print(Moment.of(0.62), ring);
            String sample = ring.toString(UTF_8);
            streams.print(
                    Charsets.canEncode(streams.outCharset(), sample)
                            ? sample
                            : "The code page " + streams.outCharset() + " lacks these. Run 'chcp 65001' first.\n");
        }
        return ExitStatus.OK;
    }
}
