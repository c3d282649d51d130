package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.Surface;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.Grid;
import dev.gyre.cell.Renderer;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import java.util.HashSet;
import java.util.Set;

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
        return figure.render(moment, Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR));
    }

    static Grid draw(String notation, double value, Glyphs glyphs, ColorDepth depth) {
        Figure figure = Figures.parse(notation);
        return figure.render(figure.momentOf(value), Renderer.of(glyphs, depth));
    }

    static String colorAt(Grid grid, int column, int row) {
        return Color.of(grid.foreground(column, row)).toString();
    }

    /** The centre of each lit sample, in dots from the middle of the figure. */
    static Set<Point> dots(String notation, Moment moment, Glyphs glyphs) {
        Figure figure = Figures.parse(notation);
        Surface surface = Renderer.of(glyphs, ColorDepth.TRUECOLOR).surface();
        Canvas canvas = new Canvas(surface, figure.columns(figure.rows(), 1), figure.rows());
        figure.draw(canvas, moment);
        int width = canvas.columns() * surface.across();
        int height = canvas.rows() * surface.down();
        Set<Point> dots = new HashSet<>();
        for (int i = 0; i < width * height; i++) {
            if (canvas.ink(i % width, i / width) != Ink.NONE) {
                double x = (i % width * 2 + 1.0 - width) / surface.across();
                dots.add(new Point(x, (i / width * 2 + 1.0 - height) * 2 / surface.down()));
            }
        }
        return dots;
    }

    static Set<Point> dots(String notation, double value) {
        return dots(notation, Figures.parse(notation).momentOf(value), Glyphs.BRAILLE);
    }

    /** Degrees clockwise from 12 o'clock. */
    static double angle(Point dot) {
        return (Math.toDegrees(Math.atan2(dot.x(), -dot.y())) + 360) % 360;
    }

    static double radius(Point dot) {
        return Math.hypot(dot.x(), dot.y());
    }
}
