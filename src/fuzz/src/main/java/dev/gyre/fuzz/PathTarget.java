package dev.gyre.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.figure.Figures;
import dev.gyre.geometry.Outline;

/** Path data: parsed, measured, flattened and drawn. */
public final class PathTarget {
    private PathTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Outline outline = Refusals.unlessRefused(() -> Outline.parse(new String(input, UTF_8)))
                .orElse(null);
        if (outline != null) {
            measure(outline);
            Refusals.unlessRefused(() -> Figures.path(outline)).ifPresent(Pictures::draw);
        }
    }

    private static void measure(Outline outline) {
        if (!Double.isFinite(outline.length())) {
            throw new AssertionError("the length is " + outline.length());
        }
        outline.flatten(0.1);
        outline.reverse().trim(0.25, 0.75);
    }
}
