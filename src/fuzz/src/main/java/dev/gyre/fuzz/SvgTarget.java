package dev.gyre.fuzz;

import dev.gyre.figure.Figures;
import dev.gyre.svg.Drawing;
import java.nio.file.Files;
import java.nio.file.Path;

/** SVG files in any encoding: read, and drawn as outlines and in their own paints. */
public final class SvgTarget {
    private static final Path FILE = Path.of("input.svg");

    private SvgTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Files.write(FILE, input);
        if (Refusals.unlessRefused(() -> Drawing.read(FILE)).isPresent()) {
            Refusals.unlessRefused(() -> Figures.parse(FILE + " rows=4")).ifPresent(Pictures::draw);
            Refusals.unlessRefused(() -> Figures.parse(FILE + " rows=4 paint=original"))
                    .ifPresent(Pictures::draw);
        }
    }
}
