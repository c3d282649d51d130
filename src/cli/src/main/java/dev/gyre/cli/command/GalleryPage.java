package dev.gyre.cli.command;

import dev.gyre.canvas.Canvas;
import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Dots;
import dev.gyre.figure.Figure;
import dev.gyre.figure.LabeledFigure;
import dev.gyre.figure.LoopingFigure;
import dev.gyre.figure.Moment;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.view.live.FigureGroup;
import dev.gyre.view.live.LiveStyle;
import java.util.ArrayList;
import java.util.List;

/** One page of the gallery: a grid of figures, each above its notation. */
final class GalleryPage implements FigureGroup {
    /** Heights are odd, so that a percent has a middle row to stand on. */
    private static final int FEWEST_ROWS = 3;

    private static final int MOST_ROWS = 11;
    private static final int NARROWEST_TILE = 26;

    /** The cells that stay free between two tiles. */
    private static final int GUTTER = 2;

    /** Gauges stop short of full, where they would all look alike. */
    private static final double LAST_VALUE = 0.72;

    /** A figure and the notation that makes it. */
    record Tile(String notation, Figure figure) {}

    private final List<Tile> tiles;
    private final int figureRows;
    private final int across;
    private final int tileWidth;

    private GalleryPage(List<Tile> tiles, int figureRows, int across, int tileWidth) {
        this.tiles = tiles;
        this.figureRows = figureRows;
        this.across = across;
        this.tileWidth = tileWidth;
    }

    /** Returns one page with the largest figures that fit in a size in cells, or several pages of small ones. */
    static List<GalleryPage> layOut(List<Tile> tiles, int columns, int rows) {
        int figureRows = MOST_ROWS;
        while (figureRows > FEWEST_ROWS && grid(tiles, figureRows, columns).rows() > rows) {
            figureRows -= 2;
        }
        GalleryPage all = grid(tiles, figureRows, columns);
        List<GalleryPage> pages = new ArrayList<>();
        for (int first = 0; first < tiles.size(); ) {
            int end = first + all.across;
            while (end < tiles.size() && all.part(first, end + all.across).rows() <= rows) {
                end += all.across;
            }
            pages.add(all.part(first, end));
            first = end;
        }
        return pages;
    }

    /** Returns this page as two, if it starts with lines of figures that suit blocks and goes on with others. */
    List<GalleryPage> splitByGlyphs(Glyphs blocks) {
        int end = 0;
        while (end < tiles.size() && part(end, end + across).suitsBlocks(blocks)) {
            end += across;
        }
        return end == 0 || end >= tiles.size() ? List.of(this) : List.of(part(0, end), part(end, tiles.size()));
    }

    @Override
    public boolean suitsBlocks(Glyphs blocks) {
        return tiles.stream().allMatch(tile -> LiveStyle.suitsBlocks(tile.figure(), figureRows, blocks));
    }

    private static GalleryPage grid(List<Tile> tiles, int figureRows, int columns) {
        int most = Math.max(1, columns / Math.max(NARROWEST_TILE, 2 * figureRows + GUTTER));
        int lines = (tiles.size() + most - 1) / most;
        // Of the grids with that many lines, the one with the fewest tiles across has the fullest last line.
        int across = (tiles.size() + lines - 1) / lines;
        return new GalleryPage(tiles, figureRows, across, Math.max(1, columns / across));
    }

    private GalleryPage part(int first, int end) {
        return new GalleryPage(tiles.subList(first, Math.min(end, tiles.size())), figureRows, across, tileWidth);
    }

    @Override
    public void draw(Canvas canvas, Moment moment) {
        Box whole = canvas.box();
        int top = 1;
        for (int i = 0; i < tiles.size(); i++) {
            Figure figure = tiles.get(i).figure();
            double middle = (2.0 * (i % across) + 1) * tileWidth;
            canvas.setBox(boxOf(figure, middle, top, canvas));
            figure.draw(canvas, momentOf(figure, moment.fraction()));
            canvas.setBox(whole);
            int row = top + figureRows;
            for (String line : wrap(tiles.get(i).notation())) {
                canvas.text(line, new Point(middle, (row++ + 0.5) * canvas.rowHeight()), Color.DEFAULT);
            }
            if (i % across == across - 1) {
                top += lineHeight(i + 1 - across);
            }
        }
    }

    @Override
    public int rows() {
        int rows = 0;
        for (int first = 0; first < tiles.size(); first += across) {
            rows += lineHeight(first);
        }
        return rows;
    }

    @Override
    public int columns(int rows, double dotAspect) {
        return across * tileWidth;
    }

    @Override
    public String describe(Moment moment) {
        return String.join(
                System.lineSeparator(), tiles.stream().map(Tile::notation).toList());
    }

    /** Returns a figure's place, in dots. A wide figure gets fewer rows, so that it fits in its tile. */
    private Box boxOf(Figure figure, double middle, int top, Canvas canvas) {
        int rows = figureRows;
        while (rows > 1 && figure.columns(rows, canvas.dotAspect()) > room()) {
            rows--;
        }
        int columns = Math.min(room(), figure.columns(rows, canvas.dotAspect()));
        double left = 2 * Math.floor((middle - columns) / 2);
        int row = top + (figureRows - rows + 1) / 2;
        return new Box(left, row * canvas.rowHeight(), 2.0 * columns, rows * canvas.rowHeight());
    }

    private int room() {
        return Math.max(1, tileWidth - GUTTER);
    }

    /** Returns the rows of the line of tiles that starts with a tile, including an empty row above it. */
    private int lineHeight(int first) {
        int textRows = 0;
        for (Tile tile : tiles.subList(first, Math.min(first + across, tiles.size()))) {
            textRows = Math.max(textRows, wrap(tile.notation()).size());
        }
        return 1 + figureRows + textRows;
    }

    /** Breaks a notation at spaces. A word that is too long for a line breaks after a comma, or else anywhere. */
    private List<String> wrap(String notation) {
        List<String> lines = new ArrayList<>();
        String rest = notation;
        while (rest.length() > room()) {
            int end = rest.lastIndexOf(' ', room());
            if (end <= 0) {
                end = rest.lastIndexOf(',', room() - 1) + 1;
            }
            if (end == 0) {
                end = room();
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }

    private static Moment momentOf(Figure figure, double share) {
        if (figure instanceof LoopingFigure) {
            return figure.played(0, 2.6 * share);
        }
        return Moment.of(
                share * (figure instanceof Dots ? 1 - LAST_VALUE : figure instanceof LabeledFigure ? LAST_VALUE : 1));
    }
}
