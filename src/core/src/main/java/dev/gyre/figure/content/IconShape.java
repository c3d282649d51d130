package dev.gyre.figure.content;

import dev.gyre.figure.Icon;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.syntax.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The shape of an icon at one size, in samples from its middle. It is fitted to whole samples, as a font is hinted,
 * because at three rows an icon is only six dots wide and a line between the dots would blur.
 *
 * @param lines what the pen traces
 * @param filled whether the lines also enclose a solid area
 */
record IconShape(Outline lines, double width, Cap cap, boolean filled) {
    /** An icon that would reach fewer samples than this to each side is written in letters. */
    static final double LEAST_REACH = 2;

    private static final double LEAST_FOR_OUTLINE = 4;

    static String letters(Icon icon) {
        return switch (icon) {
            case PLAY -> "|>";
            case PAUSE -> "||";
            case STOP -> "[]";
            case CHECK -> "OK";
            case CROSS -> "><";
            default -> "!!";
        };
    }

    /**
     * Returns an icon's shape.
     *
     * @param thickness the pen's width, or NaN for one that suits the size
     * @param rounding the radius of the triangle's corners
     */
    static IconShape of(Icon shape, double reach, double thickness, @Nullable Cap cap, double rounding) {
        if (shape == Icon.WARNING && reach < LEAST_FOR_OUTLINE) {
            return solidTriangle(reach);
        }
        double width = Double.isNaN(thickness) ? width(shape, reach) : Math.max(1, thickness);
        boolean upright = shape == Icon.EXCLAMATION || shape == Icon.PAUSE || shape == Icon.WARNING;
        Cap end = cap != null ? cap : upright && width < 3 ? Cap.BUTT : Cap.ROUND;
        double inset = end == Cap.BUTT ? 0 : width / 2;
        // The centre of the outermost sample that a slanted stroke reaches.
        double corner = Math.max(2, Math.rint(0.86 * reach)) - 0.5;
        OutlineBuilder lines = Outline.builder();
        switch (shape) {
            case CHECK -> {
                double side = corner + Math.max(1, Math.rint(0.35 * corner));
                double foot = side - 2 * corner;
                lines.moveTo(-side, corner - side - foot).lineTo(foot, corner).lineTo(side, -corner);
            }
            case CROSS -> {
                lines.moveTo(-corner, -corner).lineTo(corner, corner);
                lines.moveTo(corner, -corner).lineTo(-corner, corner);
            }
            case PAUSE -> {
                double x = Math.max(1, Math.rint(width / 2.2)) + width / 2;
                double y = Math.rint(0.9 * reach) - inset;
                lines.moveTo(-x, -y).lineTo(-x, y).moveTo(x, -y).lineTo(x, y);
            }
            case STOP ->
                lines.append(Box.around(new Point(0, 0), Math.max(2, Math.rint(0.75 * reach)) - width / 2)
                        .outline());
            case PLAY -> {
                double back = 0.5 - Math.max(1, Math.rint(0.6 * reach));
                double half = Math.ceil(0.9 * reach) - 0.5;
                double tip = back + (reach < 3 ? 1.1 : 1.7) * half;
                lines.moveTo(back, -half).lineTo(tip, 0).lineTo(back, half).close();
            }
            case WARNING -> warning(lines, reach, width, inset, rounding);
            default -> exclamation(lines, -Math.ceil(reach), Math.ceil(reach), reach < 3 ? 1 : width, inset);
        }
        return new IconShape(lines.build(), width, end, shape == Icon.PLAY || shape == Icon.STOP);
    }

    private static IconShape solidTriangle(double reach) {
        double half = Math.ceil(reach);
        OutlineBuilder triangle = Outline.builder().moveTo(0, -half - 0.5);
        triangle.lineTo(half + 0.3, half - 1).lineTo(-half - 0.3, half - 1).close();
        return new IconShape(triangle.build(), 0, Cap.BUTT, true);
    }

    private static double width(Icon icon, double reach) {
        return switch (icon) {
            case CHECK, CROSS -> reach < (icon == Icon.CROSS ? 5 : 3) ? 1 : Math.max(1.6, reach / 2.8);
            case EXCLAMATION -> 2 * Math.max(1, Math.rint(reach / 5.2));
            case PAUSE -> Math.max(1, Math.rint(reach / 2.2));
            case WARNING -> Math.max(1, Math.rint(reach / 5.5));
            default -> 1;
        };
    }

    private static void exclamation(OutlineBuilder lines, double top, double bottom, double dot, double inset) {
        lines.moveTo(0, top + inset).lineTo(0, bottom - dot - Math.ceil(dot * 0.6) - inset);
        lines.moveTo(0, bottom - dot + inset).lineTo(0, bottom - inset + 0.01);
    }

    /** Adds an equilateral triangle whose base lies on a row of samples, with an exclamation mark inside. */
    private static void warning(OutlineBuilder lines, double reach, double width, double inset, double rounding) {
        double base = Math.rint(0.85 * reach) - width / 2;
        double inradius = 0.7 * reach;
        double radius = Numbers.clamp(rounding, 0, inradius);
        Point center = new Point(0, base - inradius);
        for (int i = 0; i < 3; i++) {
            Point pivot = center.toward(120.0 * i, 2 * (inradius - radius));
            Point from = pivot.toward(120.0 * i - 60, radius);
            Point to = pivot.toward(120.0 * i + 60, radius);
            (i == 0 ? lines.moveTo(from.x(), from.y()) : lines.lineTo(from.x(), from.y()))
                    .arcTo(radius, radius, 0, false, true, to.x(), to.y());
        }
        double bottom = base + width / 2 - Math.max(2, Math.rint(1.8 * width));
        exclamation(lines.close(), -Math.rint(0.5 * reach), bottom, width, inset);
    }
}
