package dev.gyre.canvas;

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
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a figure draws on. Its unit is the dot, half the width of a cell, in both directions and for every glyph set; a
 * cell is about four dots high. The origin is the top left, and whatever falls outside is cut off.
 *
 * <p>A canvas belongs to one thread at a time.
 */
public final class Canvas {
    /** The tolerance, in dots, to flatten outlines to for drawing. */
    public static final double TOLERANCE = 0.02;

    /** Antialiasing leaves out coverage below this, where a wrong guess at the background would show as a halo. */
    private static final int FAINTEST = 24;

    private static final int FIRST_FOREGROUND_LAYER = 1 << 20;

    private final Surface surface;
    private final int columns;
    private final int rows;
    private final int stride;
    private final Box box;
    private final Graphemes graphemes;
    private final Rasterizer rasterizer;
    private final Mask scratch;
    private final int[] inks;
    private final int[] layers;
    private final List<Caption> captions = new ArrayList<>();
    private final IdentityHashMap<Object, Object> memory = new IdentityHashMap<>();
    private int layerCount;

    /** Makes an empty canvas of a size in cells. */
    public Canvas(Surface surface, int columns, int rows) {
        this.surface = surface;
        this.columns = columns;
        this.rows = rows;
        stride = columns * surface.across();
        // The height is a whole number of cell widths, so that a circle can touch all four sides of its box.
        box = new Box(0, 0, 2.0 * columns, 2.0 * squareColumns(rows, surface.dotAspect()));
        graphemes = new Graphemes(surface.characterWidth());
        int lines = rows * surface.down();
        rasterizer = new Rasterizer(stride, lines, stride / box.width(), lines / box.height());
        scratch = new Mask(rasterizer, stride, lines);
        inks = new int[stride * lines];
        layers = new int[inks.length];
    }

    /** Returns the columns that make a square with some rows. */
    public static int squareColumns(int rows, double dotAspect) {
        return (int) Math.max(1, Math.round(2 * rows * dotAspect));
    }

    /** Returns the whole area, in dots. */
    public Box box() {
        return box;
    }

    /** Returns the width in cells. */
    public int columns() {
        return columns;
    }

    /** Returns the height in cells. */
    public int rows() {
        return rows;
    }

    /** Returns what the canvas will be shown on. */
    public Surface surface() {
        return surface;
    }

    /** Returns the thinnest line that the glyph set shows unbroken, in dots: 1 for Braille, 2 for half blocks. */
    public double grain() {
        return Math.max(2.0 / surface.across(), box.height() / rows / surface.down());
    }

    /** Fills the area that an outline encloses. */
    public void fill(Outline outline, FillRule rule, Paint paint) {
        Polyline line = outline.flatten(TOLERANCE);
        paint(scratch().fill(line, rule), paint.shader(box, line, 1));
    }

    /** Traces an outline. */
    public void stroke(Outline outline, Stroke stroke, Paint paint) {
        Polyline line = outline.flatten(TOLERANCE);
        paint(scratch().stroke(line, stroke), paint.shader(box, line, 1));
    }

    /** Writes one line of text in the cells nearest to being centred on a point, cut to the canvas. */
    public void text(String text, Point center, Color color) {
        String fitted = graphemes.cut(SafeText.of(text), columns, "");
        int width = graphemes.width(fitted);
        int column = (int) Numbers.clamp(Math.ceil((center.x() - width) / 2 - 0.501), 0, columns - width);
        int row = (int) Numbers.clamp(Math.ceil(center.y() / box.height() * rows - 1.001), 0, rows - 1);
        if (color.ink() != Ink.NONE) {
            captions.add(new Caption(fitted, column, row, color.ink()));
        }
    }

    /** Returns the width of a line of text, in dots. */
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

    /** Colours what a mask covers. */
    public void paint(Mask mask, Shader shader) {
        composite(mask, shader, FIRST_FOREGROUND_LAYER + ++layerCount);
    }

    /** Colours what a mask covers as a backdrop, such as a track, which gives way in cells that it has to share. */
    public void paintBackdrop(Mask mask, Shader shader) {
        composite(mask, shader, ++layerCount);
    }

    /** Returns what was stored under a key, compared by identity, or null. */
    public <T> @Nullable T recall(Object key, Class<T> type) {
        return type.cast(memory.get(key));
    }

    /** Stores what a figure worked out for this canvas, such as masks, for later frames. It may be forgotten. */
    public void remember(Object key, Object value) {
        // A figure that is made anew for every frame must not pile up.
        if (memory.size() >= 64) {
            memory.clear();
        }
        memory.put(key, value);
    }

    /** Erases the picture. */
    public void clear() {
        Arrays.fill(inks, Ink.NONE);
        Arrays.fill(layers, 0);
        captions.clear();
        layerCount = 0;
    }

    /** Returns the {@link Ink} of a sample. */
    public int ink(int x, int y) {
        return inks[y * stride + x];
    }

    /** Returns a number that is higher for samples painted later, lower for backdrops, and 0 for empty ones. */
    public int layer(int x, int y) {
        return layers[y * stride + x];
    }

    /** Tells whether a number from {@link #layer} belongs to a backdrop. */
    public static boolean isBackdrop(int layer) {
        return layer < FIRST_FOREGROUND_LAYER;
    }

    /** Returns the text written so far. */
    public List<Caption> captions() {
        return Collections.unmodifiableList(captions);
    }

    private void composite(Mask mask, Shader shader, int layer) {
        int background = surface.background().ink();
        boolean antialiased = surface.antialiased();
        double sampleWidth = box.width() / stride;
        double sampleHeight = box.height() / (rows * surface.down());
        for (int i = 0; i < inks.length; i++) {
            int level = mask.coverage[i] & 0xff;
            if (level < (antialiased ? FAINTEST : Mask.LIT)) {
                continue;
            }
            int y = i / stride;
            int ink = shader.inkAt((i - y * stride + 0.5) * sampleWidth, (y + 0.5) * sampleHeight);
            if (antialiased) {
                // Blended edges would not match a theme's colour inside them, so the inside takes RGB too.
                ink = Ink.fade(Ink.rgb(Ink.toRgb(ink, background)), Ink.alpha(ink) * level / 255);
            }
            if (ink != Ink.NONE) {
                inks[i] = Ink.over(ink, inks[i], background);
                layers[i] = layer;
            }
        }
    }
}
