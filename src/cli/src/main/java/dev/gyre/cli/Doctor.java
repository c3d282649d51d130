package dev.gyre.cli;

import dev.gyre.cell.Glyphs;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.StandardStream;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.syntax.Spelling;
import java.io.IOException;

/** {@code gyre doctor}: what was detected and why, and a sample of each glyph set. */
final class Doctor {
    private Doctor() {}

    static int run(Arguments arguments, Streams streams) throws IOException {
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        StringBuilder report = new StringBuilder();
        for (StandardStream stream : StandardStream.values()) {
            report.append("std")
                    .append(Spelling.keyword(stream))
                    .append(streams.isTerminal(stream) ? ": a terminal\n" : ": not a terminal\n");
        }
        builder.build().explain().forEach(line -> report.append(line).append('\n'));
        streams.print(report + "\nEach of these should be a round ring. Set GYRE_GLYPHS to the one that looks best.\n");
        for (Glyphs glyphs : Glyphs.values()) {
            streams.print("\n" + Spelling.keyword(glyphs) + "\n");
            builder.glyphs(glyphs).figure(Figures.ring()).build().stills().print(Moment.of(0.62), streams.out());
        }
        return Main.OK;
    }
}
