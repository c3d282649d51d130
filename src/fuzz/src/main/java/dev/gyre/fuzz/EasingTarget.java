package dev.gyre.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.motion.Easing;

/** Easings: parsed, and finite from start to end. */
public final class EasingTarget {
    private static final int SAMPLES = 16;

    private EasingTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Refusals.unlessRefused(() -> Easing.parse(new String(input, UTF_8))).ifPresent(EasingTarget::sample);
    }

    private static void sample(Easing easing) {
        for (int i = 0; i <= SAMPLES; i++) {
            double way = easing.apply((double) i / SAMPLES);
            if (!Double.isFinite(way)) {
                throw new AssertionError("sample " + i + " is " + way);
            }
        }
    }
}
