package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Srgb;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps the edges between the colours of a picture visible. A Braille cell has one colour, and a terminal may have none, so
 * an edge must often be shown by unlit samples.
 *
 * <p>Neighbouring samples of about the same colour form a region. The regions are processed from the heaviest to the
 * lightest, where weight is area and greys count for less, and faint ones come last. Each is compared with the regions that are already lit:
 *
 * <ul>
 * <li>A region that they mostly surround, such as a letter on a square, is an inset. It is unlit along its edge and in the
 * cells that it shares. If little of it is left, all of it is unlit, and it reads as a hole.
 * <li>Any other region is unlit only where it touches one that would look the same.
 * </ul>
 *
 * <p>Coloured blocks show two colours in a cell, so there an inset simply keeps its colour.
 */
final class ColorRegions {
    /** Inks that differ by less than this in every channel cannot be told apart in small dots. */
    private static final int INDISTINCT = 40;

    private static final double WEIGHT_OF_GREY = 0.15;
    private static final double SURROUNDED = 0.6;
    private static final double LEAST_LEFT = 0.55;

    private final int[] colors;
    private final int width;
    private final Surface surface;
    private final ThemeColors theme;
    private final Tones tones;

    /** Each sample's region, counted from 1, or 0 if it is empty. */
    private final int[] labels;

    /** The indexes of all samples with a colour, region by region. */
    private final int[] members;

    /** For each sample, the number of samples in its region. */
    private final int[] sizes;

    /** The samples that are lit in the regions processed so far, and all the samples of those regions. */
    private final BitSet lit = new BitSet();

    private final BitSet processed = new BitSet();

    /** A region's samples are those in {@link #members} from {@code start} up to {@code end}. */
    private record Region(int start, int end, double weight) {}

    /** Takes each sample's colour as 0xAARRGGBB, row by row. {@link #separate} sets some of them to 0. */
    ColorRegions(int[] colors, int width, Surface surface, ThemeColors theme, Tones tones) {
        this.tones = tones;
        this.colors = colors;
        this.width = width;
        this.surface = surface;
        this.theme = theme;
        labels = new int[colors.length];
        members = new int[colors.length];
        sizes = new int[colors.length];
    }

    /** Tells whether two colours would look the same on a terminal. */
    static boolean looksAlike(int color, int other, Surface surface, ThemeColors theme) {
        if (surface.depth() == ColorDepth.NONE || theme.isReplaced(color) || theme.isReplaced(other)) {
            return surface.depth() == ColorDepth.NONE || theme.isReplaced(color) == theme.isReplaced(other);
        }
        int ink = surface.depth().reduce(theme.ink(color), Ink.NONE);
        int otherInk = surface.depth().reduce(theme.ink(other), Ink.NONE);
        return Pixels.difference(Ink.toRgb(ink, Ink.NONE), Ink.toRgb(otherInk, Ink.NONE)) < INDISTINCT;
    }

    /** Unlights samples along the edges between regions, and returns those of the insets that keep their own colour. */
    BitSet separate() {
        List<Region> regions = find();
        regions.sort(Comparator.comparingDouble(region -> -region.weight()));
        BitSet ownColor = new BitSet();
        for (Region region : regions) {
            int[] samples = Arrays.copyOfRange(members, region.start(), region.end());
            int surround = surroundOf(samples);
            boolean inset = surround != 0;
            boolean twoColors = surface.blocks() && surface.depth() != ColorDepth.NONE;
            int color = colors[samples[0]];
            int[] kept = samples;
            if (inset && twoColors && !theme.isReplaced(color) && standsOut(color, surround)) {
                Arrays.stream(samples).forEach(ownColor::set);
            } else if (!surface.antialiased() || (inset && theme.isReplaced(color) && theme.isReplaced(surround))) {
                kept = Arrays.stream(samples)
                        .filter(sample -> !mustBeUnlit(sample, inset))
                        .toArray();
                if (inset && (kept.length < LEAST_LEFT * samples.length || mayBeBackground(color))) {
                    continue;
                }
            }
            Arrays.stream(samples).forEach(processed::set);
            Arrays.stream(kept).forEach(lit::set);
        }
        for (int i = lit.nextClearBit(0); i < colors.length; i = lit.nextClearBit(i + 1)) {
            colors[i] = 0;
        }
        return ownColor;
    }

    /** Returns the number of samples in the region of a sample, once {@link #separate} has run. */
    int sizeAt(int sample) {
        return sizes[sample];
    }

    /** Labels the regions by flood fill. Samples that touch at a corner are neighbours, so thin diagonals hold together. */
    private List<Region> find() {
        List<Region> regions = new ArrayList<>();
        int count = 0;
        for (int seed = 0; seed < colors.length; seed++) {
            if (colors[seed] == 0 || labels[seed] != 0) {
                continue;
            }
            int start = count;
            labels[seed] = regions.size() + 1;
            members[count++] = seed;
            double weight = 0;
            for (int next = start; next < count; next++) {
                int sample = members[next];
                weight += weightOf(colors[sample]);
                for (int i = 0; i < 9; i++) {
                    int other = beside(sample, i % 3 - 1, i / 3 - 1);
                    if (other >= 0
                            && colors[other] != 0
                            && labels[other] == 0
                            && areOneColor(colors[sample], colors[other])) {
                        labels[other] = labels[seed];
                        members[count++] = other;
                    }
                }
            }
            for (int i = start; i < count; i++) {
                sizes[members[i]] = count - start;
            }
            regions.add(new Region(start, count, weight));
        }
        return regions;
    }

    /** A faint region comes after every solid one, or solid details on it would be taken for insets and become holes. */
    private double weightOf(int color) {
        return tones.isFaint(color)
                ? 0.5 * WEIGHT_OF_GREY / colors.length
                : ThemeColors.isGrey(color) ? WEIGHT_OF_GREY : 1;
    }

    /** Compares colours without their alpha, which also varies along the edge of a shape, unless only one is faint. */
    private boolean areOneColor(int color, int other) {
        boolean sameAlpha = surface.antialiased() || tones.isFaint(color) == tones.isFaint(other);
        return sameAlpha && Pixels.difference(color | 0xff000000, other | 0xff000000) < Tones.SAME_COLOR;
    }

    /** Returns a colour of the processed regions round a region if they mostly surround it, and otherwise 0. */
    private int surroundOf(int[] samples) {
        int border = 0;
        int surrounded = 0;
        int surround = 0;
        for (int sample : samples) {
            for (int side = 1; side < 9; side += 2) {
                int other = beside(sample, side % 3 - 1, side / 3 - 1);
                if (other < 0 || colors[other] == 0) {
                    border++;
                } else if (processed.get(other)) {
                    border++;
                    if (!isSeam(sample, other)) {
                        surrounded++;
                        surround = colors[other];
                    }
                }
            }
        }
        return surrounded >= SURROUNDED * border ? surround : 0;
    }

    private boolean mustBeUnlit(int sample, boolean inset) {
        for (int side = 1; side < 9; side += 2) {
            int other = beside(sample, side % 3 - 1, side / 3 - 1);
            if (other >= 0
                    && lit.get(other)
                    && !isSeam(sample, other)
                    && (inset || looksAlike(colors[sample], colors[other], surface, theme))) {
                return true;
            }
        }
        return inset && !surface.blocks() && surface.depth() != ColorDepth.NONE && sharesCell(sample);
    }

    /** Tells whether two samples differ so little, for this picture, that a gap between them would only distract. */
    private boolean isSeam(int sample, int other) {
        return Pixels.difference(colors[sample], colors[other]) < tones.leastEdge;
    }

    private boolean sharesCell(int sample) {
        int corner = sample - sample % width % surface.across() - sample / width % surface.down() * width;
        for (int i = 0; i < surface.across() * surface.down(); i++) {
            if (lit.get(corner + i / surface.across() * width + i % surface.across())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a colour differs enough from the ink that its surround is drawn in. */
    private boolean standsOut(int color, int surround) {
        int around =
                Ink.toRgb(theme.ink(surround | 0xff000000), surface.background().ink());
        return color >>> 24 == 0xff && Srgb.contrast(color, around) >= 1.6;
    }

    /** Tells whether a colour is a black or a white that may well be the background's, so that a hole shows it best. */
    private boolean mayBeBackground(int color) {
        return (ThemeColors.isWhite(color) || ThemeColors.isBlack(color)) && !theme.shows(color & 0xffffff);
    }

    /** Returns the index of a neighbouring sample, or -1 outside the picture. */
    private int beside(int sample, int right, int down) {
        int x = sample % width + right;
        int index = sample + down * width + right;
        return x >= 0 && x < width && index >= 0 && index < colors.length ? index : -1;
    }
}
