package dev.gyre.bench.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Gauge;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import dev.gyre.paint.ColorDepth;
import dev.gyre.terminal.frame.FrameWriter;
import java.io.OutputStream;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The part of Gyre's frame that the peers' canvases have too, with their dots and no text: raster, glyphs, difference, bytes. */
@State(Scope.Benchmark)
public class Pictures {
    @Param
    Subject subject = Subject.RING_3;

    private final Renderer renderer = Renderer.of(Glyphs.BRAILLE, ColorDepth.ANSI_256);
    private final FrameWriter writer = new FrameWriter(OutputStream.nullOutputStream(), UTF_8);
    private Figure figure = Figures.ring();
    private Raster canvas = new Raster(renderer.surface(), 1, 1);
    private List<Grid> grids = List.of();
    private long frame;

    /** Makes the canvas, and a grid for the screen and one to draw on. */
    @Setup
    public void prepare() {
        figure = subject.figure() instanceof Gauge gauge ? gauge.text(Text.NONE) : subject.figure();
        canvas = new Raster(renderer.surface(), 2 * subject.rows, subject.rows);
        grids = List.of(new Grid(2 * subject.rows, subject.rows), new Grid(2 * subject.rows, subject.rows));
    }

    /** Draws the next frame. */
    @Benchmark
    public void gyre() {
        Grid next = grids.get((int) (frame & 1));
        canvas.clear();
        figure.draw(canvas, Moment.of((double) Subject.step(frame++) / Subject.STEPS));
        next.clear();
        renderer.draw(canvas, next, 0, 0);
        writer.draw(next, false);
        writer.flush();
    }
}
