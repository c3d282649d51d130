package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws figures for tests to look at. */
final class Pictures {
    private Pictures() {}

    static String braille(String notation, double value) {
        return draw(notation, value, Glyphs.BRAILLE, ColorDepth.TRUECOLOR).toString();
    }

    static String braille(String notation, Moment moment) {
        return grid(Figures.parse(notation), moment).toString();
    }

    static Grid grid(Figure figure, Moment moment) {
        return Still.of(figure, moment, Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR));
    }

    static Grid draw(String notation, double value, Glyphs glyphs, ColorDepth depth) {
        Figure figure = Figures.parse(notation);
        return Still.of(figure, figure.momentOf(value), Renderer.of(glyphs, depth));
    }

    static String colorAt(Grid grid, int column, int row) {
        return Color.of(grid.foreground(column, row)).toString();
    }

    /** The centre of each lit sample, in dots from the middle of the figure. */
    static Set<Point> dots(String notation, Moment moment, Glyphs glyphs) {
        return dots(Figures.parse(notation.contains("text") ? notation : withoutText(notation)), moment, glyphs)
                .keySet();
    }

    /** The colour of each lit sample, by its place. */
    static Map<Point, Color> dots(Figure figure, Moment moment, Glyphs glyphs) {
        Surface surface = Renderer.of(glyphs, ColorDepth.TRUECOLOR).surface();
        Raster canvas = new Raster(surface, figure.columns(figure.rows(), 1), figure.rows());
        figure.draw(canvas, moment);
        int width = canvas.columns() * surface.across();
        int height = canvas.rows() * surface.down();
        Map<Point, Color> dots = new HashMap<>();
        for (int i = 0; i < width * height; i++) {
            if (canvas.samples().ink(i % width, i / width) != Ink.NONE) {
                double x = (i % width * 2 + 1.0 - width) / surface.across();
                dots.put(
                        new Point(x, (i / width * 2 + 1.0 - height) * 2 / surface.down()),
                        Color.of(canvas.samples().ink(i % width, i / width)));
            }
        }
        return dots;
    }

    static Set<Point> dots(String notation, double value) {
        return dots(notation, Figures.parse(notation).momentOf(value), Glyphs.BRAILLE);
    }

    /** The samples of one colour, in a figure with no text. */
    static Set<Point> dots(String notation, Moment moment, String color) {
        Map<Point, Color> dots = dots(Figures.parse(withoutText(notation)), moment, Glyphs.BRAILLE);
        dots.values().removeIf(each -> !each.equals(Color.parse(color)));
        return dots.keySet();
    }

    /** The least and the greatest of some measure of the dots. */
    static List<Long> extent(Set<Point> dots, java.util.function.ToDoubleFunction<Point> measure) {
        var all = dots.stream().mapToDouble(measure).summaryStatistics();
        // A dot's centre may lie a hair outside the shape that half covers it.
        return List.of((long) Math.floor(all.getMin() + 0.04), (long) Math.ceil(all.getMax() - 0.04));
    }

    /** Counts the groups of dots that touch, at a side or a corner. */
    static int blobs(Set<Point> dots) {
        Set<Point> left = new HashSet<>(dots);
        int blobs = 0;
        for (Point seed : dots) {
            Deque<Point> edge = new ArrayDeque<>(left.remove(seed) ? List.of(seed) : List.of());
            blobs += edge.size();
            while (!edge.isEmpty()) {
                Point dot = edge.pop();
                IntStream.range(0, 9)
                        .mapToObj(i -> new Point(dot.x() + i % 3 - 1, dot.y() + Math.floorDiv(i, 3) - 1))
                        .filter(left::remove)
                        .forEach(edge::add);
            }
        }
        return blobs;
    }

    /** Degrees clockwise from 12 o'clock. */
    static double angle(Point dot) {
        return (Math.toDegrees(Math.atan2(dot.x(), -dot.y())) + 360) % 360;
    }

    static double radius(Point dot) {
        return Math.hypot(dot.x(), dot.y());
    }

    private static String withoutText(String notation) {
        return Figures.parse(notation) instanceof LabeledFigure ? notation + " text=none" : notation;
    }
}
