package dev.gyre.bench.micro;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.Drawing;

/** What the frame benchmarks draw: a square picture whose value runs up and down, and changes with every frame. */
public enum Subject {
    /** The default look. */
    RING_3(3),
    /** A large ring. */
    RING_24(24),
    /** A line icon that draws itself. */
    ICON_24(24);

    static final int STEPS = 200;

    /** A cloud with an arrow, in a square of 24. */
    private static final String ICON =
            "M7 17 A4.5 4.5 0 0 1 6.5 8 A6 6 0 0 1 18 9.5 A3.8 3.8 0 0 1 17 17 M12 11 V22 M8.5 18.5 L12 22 L15.5 18.5";

    final int rows;

    Subject(int rows) {
        this.rows = rows;
    }

    /** Returns 1 to {@code STEPS - 1} and back. */
    static int step(long frame) {
        return 1 + (int) Math.abs(frame % (2 * STEPS - 4) - (STEPS - 2));
    }

    int dots() {
        return 4 * rows;
    }

    boolean hasTrack() {
        return this != ICON_24;
    }

    Figure figure() {
        String svg =
                "<svg viewBox='0 0 24 24' fill='none' stroke='currentColor' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'><path d='"
                        + ICON + "'/></svg>";
        return this == ICON_24
                ? Figures.drawing(Drawing.parse(svg)).rows(rows)
                : Figures.ring().rows(rows);
    }

    /** The width of the line in dots, as Gyre draws it. */
    double width() {
        return this == ICON_24 ? 8 : this == RING_24 ? 9 : 2;
    }

    /** The whole line in dots, for the peers. */
    Outline outline() {
        double half = dots() / 2.0;
        return this == ICON_24
                ? Outline.parse(ICON).transform(Transform.scale(4, 4))
                : Outline.circle(new Point(half, half), half - width() / 2);
    }
}
