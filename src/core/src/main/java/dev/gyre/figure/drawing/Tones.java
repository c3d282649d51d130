package dev.gyre.figure.drawing;

import dev.gyre.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The main colours of a painted picture, by which its weaker parts are judged. */
final class Tones {
    /** Colours that differ by less than this in every channel always belong together, so that a gradient is one region. */
    static final int SAME_COLOR = 24;

    /** Colours that differ by this much in a channel never belong together. */
    private static final int OTHER_COLOR = 40;

    /** Between those two, an edge is a mere seam if it has less than this share of the picture's strongest contrast. */
    private static final double SEAM = 0.22;

    /** A part is faint if it has less than this share of the picture's greatest opacity. */
    private static final double FAINT = 0.55;

    /** A main colour covers at least this share of what is painted. */
    private static final double MAIN = 0.01;

    /** In a photograph, the main colours cover less than this share, and hardly anything is transparent. */
    private static final double MAIN_IN_PHOTOGRAPH = 0.75;

    private static final double OPAQUE_IN_PHOTOGRAPH = 0.7;

    /** The main colours, as opaque pixels. */
    final List<Integer> colors = new ArrayList<>();

    /** The least difference in a channel that makes an edge between two colours. */
    final int leastEdge;

    /** Whether the picture has continuous tones, and not areas of flat colour. */
    final boolean isPhotograph;

    private int greatestAlpha;

    Tones(Pixels pixels, boolean isBitmap) {
        // Colours are counted by the top four bits of each channel.
        // Each bin keeps a colour that fills a stretch of a row, since one from an edge would be a mixture.
        int[] counts = new int[1 << 12];
        int[] samples = new int[counts.length];
        int opaque = 0;
        for (int y = 0; y < pixels.height; y++) {
            for (int x = 0; x < pixels.width; x++) {
                int pixel = pixels.get(x, y);
                greatestAlpha = Math.max(greatestAlpha, pixel >>> 24);
                if (pixel >>> 24 == 0xff) {
                    int bin = (pixel >> 12 & 0xf00) | (pixel >> 8 & 0xf0) | (pixel >> 4 & 0xf);
                    samples[bin] = counts[bin]++ == 0 || pixel == pixels.get(x - 2, y) ? pixel : samples[bin];
                    opaque++;
                }
            }
        }
        int inMain = 0;
        int contrast = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > MAIN * opaque) {
                for (int other : colors) {
                    contrast = Math.max(contrast, Pixels.difference(samples[bin], other));
                }
                colors.add(samples[bin]);
                inMain += counts[bin];
            }
        }
        leastEdge = (int) Numbers.clamp(SEAM * contrast, SAME_COLOR, OTHER_COLOR);
        isPhotograph = isBitmap
                && opaque
                        > OPAQUE_IN_PHOTOGRAPH
                                * pixels.used().width()
                                * pixels.used().height()
                && inMain < MAIN_IN_PHOTOGRAPH * opaque;
    }

    /** Tells whether a colour is much more transparent than the picture's solid parts, as a shadow or a second tone is. */
    boolean isFaint(int argb) {
        return argb >>> 24 < FAINT * greatestAlpha;
    }

    /** Returns the greatest opacity of any pixel, 0..1. */
    double greatestOpacity() {
        return greatestAlpha / 255.0;
    }
}
