package dev.gyre.cell.grid;

import dev.gyre.canvas.raster.Caption;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Samples;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.cell.Glyphs;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Graphemes;
import dev.gyre.syntax.SafeText;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns canvases and text into cells, for one kind of terminal. Immutable. */
public final class Renderer {
    private final Glyphs glyphs;
    private final Surface surface;
    private final Graphemes graphemes;

    private Renderer(
            Glyphs glyphs, ColorDepth depth, Color background, double dotAspect, @Nullable IntUnaryOperator widths) {
        boolean antialiased = glyphs == Glyphs.HALF
                && background.alpha() > 0
                && (depth == ColorDepth.ANSI_256 || depth == ColorDepth.TRUECOLOR);
        this.glyphs = glyphs;
        boolean ascii = glyphs == Glyphs.ASCII;
        surface = new Surface(
                glyphs.across(),
                glyphs.down(),
                dotAspect,
                antialiased,
                ascii,
                !ascii && glyphs != Glyphs.BRAILLE,
                depth,
                background,
                widths);
        graphemes = new Graphemes(widths);
    }

    /** Returns a renderer for cells twice as high as wide, on an unknown background. */
    public static Renderer of(Glyphs glyphs, ColorDepth depth) {
        return new Renderer(glyphs, depth, Color.NONE, 1, null);
    }

    /** Returns a renderer for the same terminal with other glyphs. */
    public Renderer withGlyphs(Glyphs others) {
        return new Renderer(
                others, surface.depth(), surface.background(), surface.dotAspect(), surface.characterWidth());
    }

    /** Returns a renderer that blends opacity and edges toward a known background. */
    public Renderer withBackground(Color background) {
        return new Renderer(glyphs, surface.depth(), background, surface.dotAspect(), surface.characterWidth());
    }

    /** Returns a renderer that keeps circles round in cells of another height over width, 1 to 4. */
    public Renderer withCellAspect(double aspect) {
        if (!(aspect >= 1 && aspect <= 4)) {
            throw new IllegalArgumentException("a cell's aspect must lie between 1 and 4, not " + aspect);
        }
        return new Renderer(glyphs, surface.depth(), surface.background(), aspect / 2, surface.characterWidth());
    }

    /** Returns a renderer that measures text by the cells of each code point, in place of a rough guess. */
    public Renderer withCharacterWidth(IntUnaryOperator widths) {
        return new Renderer(glyphs, surface.depth(), surface.background(), surface.dotAspect(), widths);
    }

    /** Returns the glyph set. */
    public Glyphs glyphs() {
        return glyphs;
    }

    /** Returns the surface with which canvases for this renderer must be made. */
    public Surface surface() {
        return surface;
    }

    /** Puts a canvas that was made for this renderer's surface into blank cells of a grid, with its top left at a cell. */
    public void draw(Raster canvas, Grid grid, int column, int row) {
        CellPicker picker = new CellPicker(glyphs, canvas);
        Samples samples = canvas.samples();
        for (int y = 0; y < canvas.rows(); y++) {
            for (int x = samples.nextUsedCell(0, y); x < canvas.columns(); x = samples.nextUsedCell(x + 1, y)) {
                picker.pick(x, y);
                grid.set(column + x, row + y, picker.glyph, reduce(picker.foreground), reduce(picker.background));
            }
        }
        for (int i = 0; i < canvas.captions().size(); i++) {
            Caption caption = canvas.captions().get(i);
            int end = caption.column() + graphemes.width(caption.text());
            for (int x = caption.column(); x < end; x++) {
                grid.set(column + x, row + caption.row(), ' ', Ink.NONE, reduce(picker.behindText(x, caption.row())));
            }
            grid.write(
                    column + caption.column(), row + caption.row(), caption.text(), reduce(caption.ink()), graphemes);
        }
    }

    /** Writes one line of text in an {@link Ink}, as far as it fits, and returns the column after it. */
    public int write(String text, int ink, Grid grid, int column, int row) {
        return Graphemes.isSimple(text)
                ? grid.write(column, row, text.toCharArray(), reduce(ink))
                : grid.write(column, row, SafeText.of(text), reduce(ink), graphemes);
    }

    /** Writes a character that takes one cell some times over, as far as that fits, and returns the column after it. */
    public int repeat(char glyph, int count, int ink, Grid grid, int column, int row) {
        char[] run = new char[count];
        Arrays.fill(run, glyph);
        return grid.write(column, row, run, reduce(ink));
    }

    private int reduce(int ink) {
        return ink == Ink.NONE
                ? ink
                : surface.depth().reduce(ink, surface.background().ink());
    }
}
