package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Shader;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The finished picture of an image on one canvas: which samples are lit, and in which colours.
 *
 * <ol>
 * <li>Each sample takes the commonest colour of the pixels under it, so that edges stay sharp. It is lit if it is half
 * covered, or if it is the strongest across a line that is thinner than that. With antialiasing it takes their mean.
 * <li>{@link ColorRegions} unlights samples where two colours meet, if the terminal could not show the edge otherwise.
 * <li>Where a cell has only one colour, the samples of that colour stay lit and the others do not.
 * </ol>
 *
 * <p>A photograph has no regions. Its samples are means, and keep their own colours.
 */
final class FilledPicture {
    /** The coverage that lights a sample. As in {@link Mask}, it is just under a half. */
    private static final double HALF = 0.494;

    /** The least coverage of a sample in the middle of a thin line. */
    private static final double THIN_LINE = 0.25;

    /** Antialiasing leaves out a lower alpha than this, out of 255, and so do the other glyph sets. */
    private static final int FAINTEST = 24;

    /** The number of samples up to which a region is a speck. */
    private static final int LARGEST_SPECK = 8;

    final PlacedImage placed;
    final Mask lit;

    private final Raster canvas;
    private final int width;
    private final int height;

    /** Each sample's colour as 0xAARRGGBB, or 0 if it is unlit. */
    private final int[] colors;

    /** The samples that lie on another colour and not on the background, so that their own colour shows as it is. */
    private final BitSet onOtherColor;

    private final ThemeColors theme;
    private final Tones tones;

    FilledPicture(PlacedImage placed, ThemeColors wanted) {
        this.placed = placed;
        canvas = placed.canvas;
        tones = placed.tones;
        Surface surface = canvas.surface();
        width = canvas.columns() * surface.across();
        height = canvas.rows() * surface.down();
        colors = new int[width * height];
        sample(surface.antialiased() || tones.isPhotograph);
        boolean oneColorInCell = !surface.blocks() && surface.depth() != ColorDepth.NONE;
        if (tones.isPhotograph) {
            onOtherColor = new BitSet();
            theme = wanted;
        } else {
            ColorRegions regions = new ColorRegions(colors, width, surface, wanted, tones);
            onOtherColor = regions.separate();
            theme = hasBlackAndWhite(wanted) ? wanted.withoutForeground() : wanted;
            for (int i = 0; i < canvas.columns() * canvas.rows() && oneColorInCell; i++) {
                keepOneColor(i % canvas.columns(), i / canvas.columns(), regions);
            }
        }
        lit = canvas.newMask();
        boolean thinsFaint = oneColorInCell && !tones.isPhotograph;
        for (int i = 0; i < colors.length; i++) {
            // A faint area must have contrast like any other, so it is fewer dots that make it weaker.
            boolean thinned = thinsFaint && (i % width + i / width) % 2 == 1 && tones.isFaint(colors[i]);
            if (colors[i] != 0 && !thinned) {
                lit.light(i % width, i / width);
            }
        }
    }

    /** Returns the inks of the lit samples. {@code figure} gives the figure's own paint. */
    Shader shader(Shader figure) {
        boolean antialiased = canvas.surface().antialiased();
        boolean colored = canvas.surface().depth() != ColorDepth.NONE;
        return (x, y) -> {
            int index = indexAt(x, y);
            double alpha = (colors[index] >>> 24) / 255.0;
            int color = antialiased ? colors[index] | 0xff000000 : colors[index];
            boolean asItIs = onOtherColor.get(index) || (tones.isPhotograph && !theme.isReplaced(0xffffffff));
            int ink = asItIs ? Ink.rgb(color) : theme.ink(color, figure.inkAt(x, y));
            // Without colour, only the density of dots can show a tone.
            if (tones.isPhotograph && !(colored && asItIs)) {
                return Ink.fade(ink, Math.max(0.1, Math.sqrt(Ink.brightness(color))));
            }
            return antialiased || (!colored && tones.isFaint(color)) ? Ink.fade(ink, alpha) : ink;
        };
    }

    private boolean hasBlackAndWhite(ThemeColors wanted) {
        boolean hasBlack = false;
        boolean hasWhite = false;
        for (int color : colors) {
            boolean counts = color >>> 24 > 0xc0 && !wanted.isReplaced(color);
            hasBlack |= counts && ThemeColors.isBlack(color);
            hasWhite |= counts && ThemeColors.isWhite(color);
        }
        return hasBlack && hasWhite;
    }

    /** Tells whether the sample at a point, in dots, is lit. */
    boolean isLit(double x, double y) {
        return colors[indexAt(x, y)] != 0;
    }

    private int indexAt(double x, double y) {
        return ((int) (y / canvas.sampleHeight())) * width + (int) (x / canvas.sampleWidth());
    }

    private void sample(boolean byMean) {
        float[] coverage = new float[colors.length];
        for (int i = 0; i < colors.length; i++) {
            int[] pixels = placed.pixelsOf(i % width, i / width);
            int mean = Pixels.mean(pixels);
            int strongest =
                    Arrays.stream(pixels).map(pixel -> pixel >>> 24).max().orElse(0);
            if ((byMean ? mean >>> 24 : strongest) >= FAINTEST) {
                colors[i] = Pixels.straight(byMean ? mean : commonest(pixels, strongest));
                // Dividing by the strongest pixel tells a translucent area from an edge.
                coverage[i] = byMean ? 1 : (float) (mean >>> 24) / strongest;
            }
        }
        for (int i = 0; i < colors.length; i++) {
            if (coverage[i] < HALF && !isRidge(coverage, i, 1, 0) && !isRidge(coverage, i, 0, 1)) {
                colors[i] = 0;
            }
        }
    }

    /**
     * Tells whether a sample is the strongest across a thin line, looking in one direction. The coverage must fall off
     * on both sides, or the end of a large shape's faint edge would count too.
     */
    private boolean isRidge(float[] coverage, int index, int right, int down) {
        float[] across = new float[5];
        for (int i = 0; i < across.length; i++) {
            int x = index % width + (i - 2) * right;
            int y = index / width + (i - 2) * down;
            across[i] = x >= 0 && x < width && y >= 0 && y < height ? coverage[y * width + x] : 0;
        }
        float own = across[2];
        boolean fallsOff = Math.min(across[0], across[1]) < own / 2 && Math.min(across[3], across[4]) < own / 2;
        return own >= THIN_LINE && own > across[1] && own >= across[3] && fallsOff;
    }

    /** Returns the pixel that the most others resemble, among those that are not a faint part of an edge. */
    private static int commonest(int[] pixels, int strongest) {
        int best = 0;
        int mostAlike = 0;
        for (int i = 0; i < pixels.length && 2 * mostAlike <= pixels.length; i++) {
            int alike = 0;
            for (int other : pixels) {
                alike += Pixels.difference(pixels[i], other) < Tones.SAME_COLOR ? 1 : 0;
            }
            if (alike > mostAlike && pixels[i] >>> 24 >= 0.8 * strongest) {
                best = pixels[i];
                mostAlike = alike;
            }
        }
        return best;
    }

    /**
     * Gives a cell one colour, and unlights the samples that look different. The samples vote for the colour. Those of a
     * small region count for more, so that a thin line survives beside a large shape, but those of a speck do not.
     * Faint samples give way to any others.
     */
    private void keepOneColor(int column, int row, ColorRegions regions) {
        int across = canvas.surface().across();
        int[] indexes = new int[across * canvas.surface().down()];
        Arrays.setAll(
                indexes, i -> (row * canvas.surface().down() + i / across) * width + column * across + i % across);
        int best = 0;
        double mostVotes = 0;
        for (int index : indexes) {
            double votes = 0;
            for (int other : indexes) {
                if (looksAlike(colors[index], colors[other])) {
                    int size = regions.sizeAt(other);
                    double vote = 1 / Math.sqrt(size <= LARGEST_SPECK ? colors.length : size);
                    votes += tones.isFaint(colors[other]) ? vote / colors.length : vote;
                }
            }
            if (votes > mostVotes) {
                best = colors[index];
                mostVotes = votes;
            }
        }
        for (int index : indexes) {
            colors[index] = looksAlike(best, colors[index]) ? best : 0;
        }
    }

    private boolean looksAlike(int color, int other) {
        return color != 0
                && other != 0
                && tones.isFaint(color) == tones.isFaint(other)
                && (color == other || ColorRegions.looksAlike(color, other, canvas.surface(), theme));
    }
}
