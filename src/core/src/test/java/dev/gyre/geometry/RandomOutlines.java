package dev.gyre.geometry;

import java.awt.geom.Path2D;
import java.util.Random;

/** Makes the same random shape for Gyre and for Java2D. */
public record RandomOutlines(Outline outline, Path2D java2d) {
    public static RandomOutlines of(Random random, double size, boolean curves) {
        OutlineBuilder outline = Outline.builder();
        Path2D path = new Path2D.Double();
        for (int subpaths = 1 + random.nextInt(2); subpaths > 0; subpaths--) {
            double[] start = random.doubles(2, 0, size).toArray();
            outline.moveTo(start[0], start[1]);
            path.moveTo(start[0], start[1]);
            for (int segments = 2 + random.nextInt(3); segments > 0; segments--) {
                double[] p = random.doubles(6, -0.1 * size, 1.1 * size).toArray();
                int kind = curves ? random.nextInt(3) : 0;
                if (kind == 0) {
                    outline.lineTo(p[0], p[1]);
                    path.lineTo(p[0], p[1]);
                } else if (kind == 1) {
                    outline.quadTo(p[0], p[1], p[2], p[3]);
                    path.quadTo(p[0], p[1], p[2], p[3]);
                } else {
                    outline.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                    path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                }
            }
            if (random.nextBoolean()) {
                outline.close();
                path.closePath();
            }
        }
        return new RandomOutlines(outline.build(), path);
    }
}
