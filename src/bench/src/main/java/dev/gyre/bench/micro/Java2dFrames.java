package dev.gyre.bench.micro;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Java2D's antialiased raster alone, with one pixel for each dot. Its shapes are made beforehand, and it draws no text. */
@State(Scope.Benchmark)
public class Java2dFrames {
    @Param
    Subject subject = Subject.RING_3;

    private final Shape[] shapes = new Shape[Subject.STEPS + 1];
    private final BasicStroke thin = new BasicStroke(1);
    private BasicStroke thick = thin;
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private Graphics2D graphics = image.createGraphics();
    private long frame;

    /** Makes the image and the shapes. */
    @Setup
    public void prepare() {
        image = new BufferedImage(subject.dots(), subject.dots(), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        thick = new BasicStroke(
                (float) subject.width(),
                subject.hasTrack() ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND);
        Box box = subject.outline().bounds();
        for (int step = 0; step <= Subject.STEPS; step++) {
            double share = (double) step / Subject.STEPS;
            shapes[step] = subject.hasTrack()
                    ? new Arc2D.Double(box.x(), box.y(), box.width(), box.height(), 90, -360 * share, Arc2D.OPEN)
                    : path(share);
        }
    }

    /** Draws the next frame. */
    @Benchmark
    public BufferedImage java2d() {
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        if (subject.hasTrack()) {
            graphics.setColor(Color.GRAY);
            graphics.setStroke(thin);
            graphics.draw(shapes[Subject.STEPS]);
        }
        graphics.setColor(Color.CYAN);
        graphics.setStroke(thick);
        graphics.draw(shapes[Subject.step(frame++)]);
        return image;
    }

    /** The icon's whole curves up to a share of its length, and the last in part as short lines. */
    private Path2D path(double share) {
        Path2D path = new Path2D.Double();
        double left = share * subject.outline().length();
        for (Outline piece : subject.outline().pieces()) {
            if (left <= 0) {
                break;
            }
            Point start = piece.pointAt(0);
            if (path.getCurrentPoint() == null || path.getCurrentPoint().distance(start.x(), start.y()) > 1e-6) {
                path.moveTo(start.x(), start.y());
            }
            if (left >= piece.length()) {
                appendWhole(piece, path);
            } else {
                for (double at = left % 3; at <= left + 1e-9; at += 3) {
                    Point point = piece.pointAt(at / piece.length());
                    path.lineTo(point.x(), point.y());
                }
            }
            left -= piece.length();
        }
        return path;
    }

    private static void appendWhole(Outline piece, Path2D path) {
        for (String segment : piece.toString().split(" (?=[LC])", -1)) {
            double[] p = Stream.of(segment.substring(1).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (segment.startsWith("L")) {
                path.lineTo(p[0], p[1]);
            } else if (segment.startsWith("C")) {
                path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            }
        }
    }
}
