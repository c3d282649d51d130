package dev.gyre.bench.micro;

import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.tamboui.buffer.Buffer;
import dev.tamboui.buffer.DiffResult;
import dev.tamboui.layout.Rect;
import dev.tamboui.style.Color;
import dev.tamboui.widgets.canvas.Canvas;
import dev.tamboui.widgets.canvas.Context;
import dev.tamboui.widgets.canvas.Marker;
import dev.tamboui.widgets.canvas.shapes.Circle;
import dev.tamboui.widgets.canvas.shapes.Points;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * TamboUI's Braille canvas and buffer difference, with no text and no bytes. It has no thick lines, so it is handed the dots
 * of the value, worked out beforehand; the track is its circle.
 */
@State(Scope.Benchmark)
public class TambouiFrames {
    @Param
    Subject subject = Subject.RING_3;

    private final List<Points> values = new ArrayList<>();
    private final DiffResult difference = new DiffResult();
    private Buffer shown = Buffer.withLines("");
    private Buffer spare = shown;
    private long frame;

    /** Makes the buffers and the dots. */
    @Setup
    public void prepare() {
        shown = Buffer.empty(new Rect(0, 0, 2 * subject.rows, subject.rows));
        spare = shown.copy();
        Polyline line = subject.outline().flatten(0.05);
        List<double[]> dots = new ArrayList<>();
        for (int i = 0; i < subject.dots() * subject.dots(); i++) {
            int row = i / subject.dots();
            Point dot = new Point(i % subject.dots() + 0.5, row + 0.5);
            if (line.distanceTo(dot) <= subject.width() / 2) {
                dots.add(new double[] {dot.x(), subject.dots() - dot.y(), line.nearest(dot.x(), dot.y()) / line.length()
                });
            }
        }
        for (int step = 0; step <= Subject.STEPS; step++) {
            double share = (double) step / Subject.STEPS;
            values.add(Points.of(dots.stream().filter(dot -> dot[2] <= share).toArray(double[][]::new), Color.CYAN));
        }
    }

    /** Draws the next frame. */
    @Benchmark
    public DiffResult tamboui() {
        Buffer next = spare;
        next.clear();
        Canvas.builder()
                .xBounds(0, subject.dots())
                .yBounds(0, subject.dots())
                .marker(Marker.BRAILLE)
                .paint(this::paint)
                .build()
                .render(next.area(), next);
        difference.clear();
        shown.diff(next, difference);
        spare = shown;
        shown = next;
        return difference;
    }

    private void paint(Context context) {
        double half = subject.dots() / 2.0;
        if (subject.hasTrack()) {
            context.draw(Circle.of(half, half, half - subject.width() / 2, Color.GRAY));
        }
        context.draw(values.get(Subject.step(frame++)));
    }
}
