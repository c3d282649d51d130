package dev.gyre.figure;

import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Stroke;

/**
 * The shapes of icons, in samples from their middle. They are fitted to whole samples, as a font is hinted: at three
 * rows an icon is six dots wide, and a line that misses the dots is a blot.
 */
enum Sign {
    CHECK("OK"),
    CROSS("><"),
    EXCLAMATION("!!"),
    PAUSE("||");

    /** With less room than this, in samples to each side, the sign is written in letters. */
    static final double LEAST_REACH = 2;

    final String letters;

    Sign(String letters) {
        this.letters = letters;
    }

    Stroke pen(double reach) {
        double width = switch (this) {
            case CHECK, CROSS -> reach < 3 ? 1 : Math.max(1.6, reach / 2.8);
            case EXCLAMATION -> 2 * Math.max(1, Math.rint(reach / 5.2));
            case PAUSE -> Math.max(1, Math.rint(reach / 2.2));
        };
        return new Stroke(width, width >= 3 || this == CHECK || this == CROSS ? Cap.ROUND : Cap.BUTT, Join.ROUND);
    }

    Outline outline(double reach, Stroke pen) {
        double width = pen.width();
        double cap = pen.cap() == Cap.BUTT ? 0 : width / 2;
        // The centre of the outermost sample that a slanted stroke reaches.
        double corner = Math.max(2, Math.rint(0.86 * reach)) - 0.5;
        OutlineBuilder lines = Outline.builder();
        switch (this) {
            case CHECK -> {
                double side = corner + Math.max(1, Math.rint(0.35 * corner));
                double foot = side - 2 * corner;
                lines.moveTo(-side, corner - side - foot).lineTo(foot, corner).lineTo(side, -corner);
            }
            case CROSS -> {
                lines.moveTo(-corner, -corner).lineTo(corner, corner);
                lines.moveTo(corner, -corner).lineTo(-corner, corner);
            }
            case EXCLAMATION -> {
                double end = Math.ceil(reach);
                double dot = reach < 3 ? 1 : width;
                lines.moveTo(0, cap - end).lineTo(0, end - dot - Math.ceil(dot * 0.6) - cap);
                lines.moveTo(0, end - dot + cap).lineTo(0, end - cap + 0.01);
            }
            case PAUSE -> {
                double x = Math.max(1, Math.rint(width / 2.2)) + width / 2;
                double y = Math.rint(0.9 * reach) - cap;
                lines.moveTo(-x, -y).lineTo(-x, y).moveTo(x, -y).lineTo(x, y);
            }
        }
        return lines.build();
    }
}
