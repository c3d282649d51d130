package dev.gyre.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.canvas.FillRule;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.RandomOutlines;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.ColorDepth;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Java2D is the oracle. It samples, eight times finer, because its antialiasing is coarser than ours. */
class RasterizerTest {
    private static final int SIZE = 32;
    private static final int FINER = 8;

    @Property(tries = 150, seed = "5")
    void fillsAgreeWithJava2d(@ForAll long seed, @ForAll FillRule rule) {
        RandomOutlines shape = RandomOutlines.of(new Random(seed), SIZE, true);
        shape.java2d().setWindingRule(rule == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);

        assertAgrees(mask().fill(shape.outline().flatten(Raster.TOLERANCE), rule), shape.java2d(), 0.08);
    }

    @Property(tries = 150, seed = "6")
    void strokedLinesAgreeWithJava2d(@ForAll long seed, @ForAll Cap cap, @ForAll Join join) {
        Random random = new Random(seed);

        assertStrokeAgrees(RandomOutlines.of(random, SIZE, false), new Stroke(random.nextInt(1, 12) / 2.0, cap, join));
    }

    /** Round ends only: where a curve is tighter than the pen, programs differ about the others. */
    @Property(tries = 150, seed = "7")
    void strokedCurvesAgreeWithJava2d(@ForAll long seed) {
        Random random = new Random(seed);
        Stroke stroke = new Stroke(random.nextInt(1, 9) / 2.0, Cap.ROUND, Join.ROUND);

        assertStrokeAgrees(RandomOutlines.of(random, SIZE, true), stroke);
    }

    @Test
    void aPenWiderThanItsCircleLeavesNoHole() {
        Polyline circle = Outline.circle(new Point(16, 16), 2).flatten(Raster.TOLERANCE);
        Shape disc = new java.awt.geom.Ellipse2D.Double(4, 4, 24, 24);

        assertAgrees(mask().stroke(circle, new Stroke(20, Cap.BUTT, Join.MITER)), disc, 0.1);
    }

    @Test
    void aSubpathOfNoLengthIsADotOnlyWithACap() {
        Polyline dot = Outline.parse("M8 8 h0").flatten(Raster.TOLERANCE);

        assertThat(mask().stroke(dot, new Stroke(4, Cap.BUTT, Join.MITER)).litCount())
                .isZero();
        assertThat(mask().stroke(dot, new Stroke(4, Cap.ROUND, Join.MITER)).litCount())
                .isEqualTo(12);
        assertThat(mask().stroke(dot, new Stroke(4, Cap.SQUARE, Join.MITER)).litCount())
                .isEqualTo(16);
    }

    @Test
    void shapesFarOutsideAreCutOff() {
        Polyline huge = Outline.parse("M-1e12 -1e12 H16 V1e12 H-1e12 Z").flatten(1);

        assertThat(mask().fill(huge, FillRule.NON_ZERO).litCount()).isEqualTo(16 * SIZE);
    }

    private static void assertStrokeAgrees(RandomOutlines shape, Stroke stroke) {
        int cap = List.of(Cap.BUTT, Cap.ROUND, Cap.SQUARE).indexOf(stroke.cap());
        int join = List.of(Join.MITER, Join.ROUND, Join.BEVEL).indexOf(stroke.join());
        Path2D lines = new Path2D.Double();
        lines.append(shape.java2d().getPathIterator(null, 0.002), false);
        Shape expected = new BasicStroke((float) stroke.width(), cap, join, 4).createStrokedShape(lines);

        assertAgrees(mask().stroke(shape.outline().flatten(Raster.TOLERANCE), stroke), expected, 0.12);
    }

    private static Mask mask() {
        return new Raster(Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE).surface(), SIZE / 2, SIZE / 4).newMask();
    }

    private static void assertAgrees(Mask mask, Shape shape, double worstAllowed) {
        BufferedImage image = new BufferedImage(SIZE * FINER, SIZE * FINER, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(FINER, FINER);
        graphics.fill(shape);
        double worst = 0;
        double sum = 0;
        for (int i = 0; i < SIZE * SIZE; i++) {
            int[] fine = image.getRaster().getPixels(i % SIZE * FINER, i / SIZE * FINER, FINER, FINER, (int[]) null);
            double error =
                    Math.abs(Arrays.stream(fine).average().orElseThrow() / 255 - mask.coverage(i % SIZE, i / SIZE));
            worst = Math.max(worst, error);
            sum += error;
        }
        assertThat(worst).as("the worst sample").isLessThan(worstAllowed);
        assertThat(sum / (SIZE * SIZE)).as("the mean error").isLessThan(0.005);
    }
}
