package dev.gyre.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.figure.Figures;
import dev.gyre.paint.Paint;

/** Colours and paints: parsed, and painted on a ring. */
public final class PaintTarget {
    private PaintTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Refusals.unlessRefused(() -> Paint.parse(new String(input, UTF_8)))
                .ifPresent(paint -> Pictures.draw(Figures.ring().color(paint)));
    }
}
