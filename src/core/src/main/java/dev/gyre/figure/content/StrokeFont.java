package dev.gyre.figure.content;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws digits and their signs as strokes, for figures in which the terminal's text would look tiny. Stems fall on
 * whole dots.
 */
final class StrokeFont {
    /** Below this height, in samples, a digit cannot be read. */
    static final double LEAST_HEIGHT = 5;

    private static final String CHARACTERS = "0123456789%/?-+.,: ";

    /** Path data in a box 4 wide and 8 high. */
    private static final List<String> SHAPES = List.of(
            "M0 2 A2 2 0 0 1 4 2 V6 A2 2 0 0 1 0 6 Z",
            "M.6 1.8 L2.6 0 V8",
            "M0 1.9 A2 1.9 0 0 1 4 1.9 C4 3.6 1.6 5.2 0 8 H4",
            "M0 1.4 C.5 -.47 4 -.6 4 2 C4 3.4 2.8 4 1.6 4 C2.8 4 4 4.6 4 6 C4 8.6 .5 8.47 0 6.6",
            "M4 5.8 H0 L3 0 V8",
            "M3.8 0 H.3 L0 3.7 C1.5 2.8 4 3 4 5.6 C4 8.6 .5 8.5 0 6.7",
            "M3.4 .2 C1.2 -.5 0 1.2 0 3.5 V5.8 A2 2.2 0 0 0 4 5.8 C4 2.6 .6 2.6 0 5",
            "M0 0 H4 L1.3 8",
            "M2 3.8 A1.85 1.9 0 0 1 2 0 A1.85 1.9 0 0 1 2 3.8 A2 2.1 0 0 0 2 8 A2 2.1 0 0 0 2 3.8",
            "M.6 7.8 C2.8 8.5 4 6.8 4 4.5 V2.2 A2 2.2 0 0 0 0 2.2 C0 5.4 3.4 5.4 4 3",
            "M4 0 L0 8",
            "M3.4 0 L.6 8",
            "M0 1.8 A2 1.8 0 0 1 4 1.8 C4 3.4 2 3.4 2 5.2 M2 8 h0",
            "M0 4.4 H4",
            "M0 4.4 H4 M2 2.4 V6.4",
            "M0 8 h0",
            "M0 7.4 v1.6",
            "M0 2.4 h0 M0 6.4 h0",
            "");

    private final double height;
    private final double pen;
    private final double digitWidth;
    private final double grain;
    private final Stroke stroke;
    private final Stroke thinStroke;

    /** Each character's lines at the origin, and the ring of the percent sign, made on first use. */
    private final @Nullable Polyline[] lines = new Polyline[CHARACTERS.length() + 1];

    private StrokeFont(double height, double grain) {
        this.grain = grain;
        this.height = grain * Math.rint(height / grain);
        pen = grain * Math.max(1, Math.rint(this.height / grain / 7));
        digitWidth = grain * Math.max(3, Math.rint(0.58 * this.height / grain));
        stroke = new Stroke(pen, Cap.ROUND, Join.ROUND);
        thinStroke = new Stroke(Math.max(grain, pen - grain), Cap.ROUND, Join.ROUND);
    }

    /** Returns the font of a height in dots, which is rounded to whole samples. The canvas keeps it for later frames. */
    static StrokeFont of(Raster canvas, double height) {
        StrokeFont[] bySize = canvas.cached(StrokeFont.class, StrokeFont[].class);
        if (bySize == null) {
            bySize = canvas.cache(
                    StrokeFont.class, new StrokeFont[(int) (canvas.box().height() / canvas.grain()) + 2]);
        }
        int samples = (int) Math.rint(height / canvas.grain());
        if (bySize[samples] == null) {
            bySize[samples] = new StrokeFont(height, canvas.grain());
        }
        return bySize[samples];
    }

    static boolean has(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (CHARACTERS.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return !text.isBlank();
    }

    double height() {
        return height;
    }

    double width(String text) {
        double width = -gap();
        for (int i = 0; i < text.length(); i++) {
            width += advance(text.charAt(i)) + gap();
        }
        return width;
    }

    /** Adds a text, centred on a point, to a mask. */
    Mask write(Mask mask, String text, Point center) {
        double left = grain * Math.rint((center.x() - width(text) / 2) / grain);
        double top = grain * Math.rint((center.y() - height / 2) / grain);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '%') {
                percent(mask, left, top + height - percentHeight());
            } else {
                trace(mask, c, left, top, height, stroke);
            }
            left += advance(c) + gap();
        }
        return mask;
    }

    /** Draws two rings and a slash between them, on the base line. With single dots for rings, it would read as an x. */
    private void percent(Mask mask, double left, double top) {
        trace(mask, '%', left, top, percentHeight(), thinStroke);
        double size = ringSize();
        Polyline ring = lines[CHARACTERS.length()];
        if (ring == null) {
            // A ring of three samples needs its corners, or it would be a diamond of four.
            Outline edge = size < 3.5 * grain
                    ? new Box(0, 0, size, size).inset(grain / 2).outline()
                    : Outline.circle(new Point(size / 2, size / 2), (size - thinStroke.width()) / 2);
            ring = edge.flatten(Raster.TOLERANCE);
            lines[CHARACTERS.length()] = ring;
        }
        Transform lower = Transform.translate(left + advance('%') - size, top + percentHeight() - size);
        mask.stroke(ring, thinStroke, 0, ring.length(), Transform.translate(left, top));
        mask.stroke(ring, thinStroke, 0, ring.length(), lower);
    }

    /** Returns the height of the percent sign. It is lower than the digits where they are large enough to allow that. */
    private double percentHeight() {
        return Math.min(height, grain * Math.max(10, Math.rint(0.75 * height / grain)));
    }

    private double ringSize() {
        return grain * Math.max(2, Math.floor(0.37 * percentHeight() / grain));
    }

    private void trace(Mask mask, char c, double left, double top, double high, Stroke with) {
        int index = CHARACTERS.indexOf(c);
        Polyline line = lines[index];
        if (line == null) {
            Box centers = new Box(0, 0, advance(c), high).inset(with.width() / 2);
            Transform place = new Transform(centers.width() / 4, 0, 0, centers.height() / 8, centers.x(), centers.y());
            line = Outline.parse(SHAPES.get(index)).transform(place).flatten(Raster.TOLERANCE);
            lines[index] = line;
        }
        mask.stroke(line, with, 0, line.length(), Transform.translate(left, top));
    }

    private double advance(char c) {
        return switch (c) {
            case '.', ',', ':', ' ' -> pen;
            case '1', '-' -> Math.max(2 * grain, grain * Math.rint(0.75 * digitWidth / grain));
            case '%' -> 2 * ringSize() + (ringSize() == 3 * grain ? grain : 2 * grain);
            default -> digitWidth;
        };
    }

    private double gap() {
        return grain * Math.max(1, Math.rint(height / grain / 6.5));
    }
}
