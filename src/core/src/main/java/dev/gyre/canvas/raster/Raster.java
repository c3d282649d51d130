package dev.gyre.canvas.raster;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Samples.Mode;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Graphemes;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The canvas, stored as samples. A sample is the smallest part of a cell that the glyph set can light, such as one
 * Braille dot. The built-in figures rasterize a shape into a {@link Mask}, and paint that in one of three ways: as
 * foreground; as a backdrop, such as a track, which loses to the foreground in a cell that they share; or as ground,
 * which lies behind both and becomes the background colour of cells.
 */
public final class Raster implements Canvas {
    /** The tolerance, in dots, to flatten outlines to for drawing. */
    public static final double TOLERANCE = 0.02;

    private final Surface surface;
    private final int columns;
    private final int rows;
    private final int stride;
    private final Box whole;
    private final Graphemes graphemes;
    private final Rasterizer rasterizer;
    private final Mask scratch;
    private final Samples samples;
    private final List<Caption> captions = new ArrayList<>();
    /** For each key, a value and the box that it was worked out for. */
    private final IdentityHashMap<Object, Map.Entry<Box, Object>> cache = new IdentityHashMap<>();

    private final List<Raster> offscreens = new ArrayList<>();
    private Box box;
    private double opacity = 1;
    private boolean showsPercent;

    /** Makes an empty canvas of a size in cells. */
    public Raster(Surface surface, int columns, int rows) {
        this.surface = surface;
        this.columns = columns;
        this.rows = rows;
        stride = columns * surface.across();
        // The height is a whole number of cell widths, so that a circle can touch all four sides of its box.
        whole = new Box(0, 0, 2.0 * columns, 2.0 * squareColumns(rows, surface.dotAspect()));
        box = whole;
        graphemes = new Graphemes(surface.characterWidth());
        int lines = rows * surface.down();
        rasterizer = new Rasterizer(stride, lines, stride / box.width(), lines / box.height());
        scratch = new Mask(rasterizer, stride, lines);
        samples = new Samples(surface, columns, rows, sampleWidth(), sampleHeight());
    }

    /** Returns the columns that make a square with some rows. */
    public static int squareColumns(int rows, double dotAspect) {
        return (int) Math.max(1, Math.round(2 * rows * dotAspect));
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public void setBox(Box area) {
        box = area;
    }

    @Override
    public double opacity() {
        return opacity;
    }

    @Override
    public void setOpacity(double factor) {
        opacity = Numbers.clamp(factor, 0, 1);
    }

    @Override
    public double rowHeight() {
        return whole.height() / rows;
    }

    @Override
    public double dotAspect() {
        return surface.dotAspect();
    }

    /** Returns the width in cells. */
    public int columns() {
        return columns;
    }

    /** Returns the height in cells. */
    public int rows() {
        return rows;
    }

    /** Returns the width of a sample, in dots. */
    public double sampleWidth() {
        return whole.width() / stride;
    }

    /** Returns the height of a sample, in dots. */
    public double sampleHeight() {
        return whole.height() / (rows * surface.down());
    }

    /** Returns what the canvas will be shown on. */
    public Surface surface() {
        return surface;
    }

    @Override
    public double grain() {
        return Math.max(2.0 / surface.across(), rowHeight() / surface.down());
    }

    @Override
    public void fill(Outline outline, FillRule rule, Paint paint) {
        Polyline line = outline.flatten(TOLERANCE);
        paint(scratch().fill(line, rule), paint.shader(box, line, 1));
    }

    @Override
    public void stroke(Outline outline, Stroke stroke, Paint paint) {
        Polyline line = outline.flatten(TOLERANCE);
        paint(scratch().stroke(line, stroke), paint.shader(box, line, 1));
    }

    @Override
    public void text(String text, Point center, Color color) {
        write(text, center, color);
    }

    /** Does what {@link #text} does, and returns false if the text is transparent or its row lies outside the box. */
    public boolean write(String text, Point center, Color color) {
        int left = (int) Numbers.clamp(Math.rint(box.x() / 2), 0, columns);
        int right = (int) Numbers.clamp(Math.rint((box.x() + box.width()) / 2), left, columns);
        String fitted = graphemes.cut(SafeText.of(text), right - left, "");
        int width = graphemes.width(fitted);
        int column = (int) Numbers.clamp(Math.ceil((center.x() - width) / 2 - 0.501), left, right - width);
        int row = (int) Math.ceil(center.y() / rowHeight() - 1.001);
        int ink = Ink.fade(color.ink(), opacity);
        boolean inside = center.y() > box.y() && center.y() <= box.y() + box.height() && row >= 0 && row < rows;
        return ink != Ink.NONE && inside && captions.add(new Caption(fitted, column, row, ink));
    }

    @Override
    public double textWidth(String text) {
        return 2.0 * graphemes.width(SafeText.of(text));
    }

    /** Returns a new, empty mask for this canvas. */
    public Mask newMask() {
        return new Mask(rasterizer, stride, rows * surface.down());
    }

    /** Returns an empty mask that lasts until the next drawing call. */
    public Mask scratch() {
        return scratch.clear();
    }

    /** Returns the {@link #scratch} mask, holding the area that an outline encloses. */
    public Mask area(Outline outline) {
        return scratch().fill(outline.flatten(TOLERANCE), FillRule.NON_ZERO);
    }

    /** Colours what a mask covers. */
    public void paint(Mask mask, Shader shader) {
        samples.paint(mask, shader, Mode.FOREGROUND, box, opacity);
    }

    /** Colours what a mask covers as a backdrop, such as a track, which gives way in cells that it has to share. */
    public void paintBackdrop(Mask mask, Shader shader) {
        samples.paint(mask, shader, Mode.BACKDROP, box, opacity);
    }

    /** Colours the ground behind all dots and text. In Braille and ASCII it is the background of whole cells. */
    public void paintGround(Mask mask, Shader shader) {
        samples.paint(mask, shader, Mode.GROUND, box, opacity);
    }

    /**
     * Colours the empty samples that a mask covers and erases the painted ones, so that the shape shows on any colour.
     */
    public void invert(Mask mask, Shader shader) {
        samples.paint(mask, shader, Mode.INVERT, box, opacity);
    }

    /** Returns a reusable empty canvas with this size and box, on which to draw a layer for {@link #paintThrough}. */
    public Raster offscreen(int number) {
        while (offscreens.size() <= number) {
            offscreens.add(new Raster(surface, columns, rows));
        }
        Raster offscreen = offscreens.get(number);
        offscreen.clear();
        offscreen.box = box;
        return offscreen;
    }

    /** Paints a layer with the stencil's brightness as its opacity. With {@code cuts}, the brightness is inverted. */
    public void paintThrough(Raster layer, Raster stencil, boolean cuts) {
        samples.paintThrough(layer.samples, stencil.samples, cuts, opacity);
        for (Caption caption : layer.captions) {
            if (stencil.samples.strength(caption.column() * surface.across(), caption.row() * surface.down(), cuts)
                    >= 0.5) {
                captions.add(caption);
            }
        }
    }

    /**
     * Returns what was cached under a key, compared by identity, or null if there is nothing or the box has changed.
     */
    public <T> @Nullable T cached(Object key, Class<T> type) {
        Map.Entry<Box, Object> stored = cache.get(key);
        if (stored == null) {
            return null;
        }
        Box was = stored.getKey();
        // A record's own equals would cost tens of milliseconds before the first frame.
        boolean same =
                was.x() == box.x() && was.y() == box.y() && was.width() == box.width() && was.height() == box.height();
        return same ? type.cast(stored.getValue()) : null;
    }

    /**
     * Caches something that a figure worked out for the current box, such as masks. The entry may be dropped at any
     * time.
     */
    public <T> T cache(Object key, T value) {
        // Figures that are created for every frame would otherwise fill the cache without limit.
        if (cache.size() >= 64) {
            cache.clear();
        }
        cache.put(key, Map.entry(box, value));
        return value;
    }

    /** Erases the picture, and resets the box and the opacity. */
    public void clear() {
        samples.clear();
        rasterizer.startFrame();
        captions.clear();
        showsPercent = false;
        box = whole;
        opacity = 1;
    }

    /** Returns what has been painted. */
    public Samples samples() {
        return samples;
    }

    /** Records that the figure has drawn a percent, so that the text beside it can leave that out. */
    public void setShowsPercent() {
        showsPercent = true;
    }

    /** Tells whether {@link #setShowsPercent} was called since the canvas was cleared. */
    public boolean showsPercent() {
        return showsPercent;
    }

    /** Returns the text written so far. */
    public List<Caption> captions() {
        return captions;
    }
}
