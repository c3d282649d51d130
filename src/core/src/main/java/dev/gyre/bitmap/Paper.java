package dev.gyre.bitmap;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes the white paper away from under a logo.
 *
 * <p>Where an edge is soft, its pixels are mixtures of the paper and an ink, and would show as a pale halo on a dark terminal.
 * Such a fringe is a slope that starts at the paper and keeps getting darker in one hue. Its pixels become the ink at the top
 * of the slope if they hold over half of it, and paper otherwise. A pale area that is flat is no slope, so it stays.
 */
final class Paper {
    /** A pixel counts as paper if no channel is further than this from white. */
    private static final int NEARLY_WHITE = 0x17;

    /** A slope has ended once it rises this many times less than it just did, as at the edge of a gradient. */
    private static final int LEVELS_OFF = 6;

    /** The squared cosine of the largest angle between two mixtures of one ink, seen from white. */
    private static final double SAME_HUE = 0.96;

    private final int[] argb;
    private final int width;
    private final int height;

    /** How far apart neighbours are. In a large bitmap, a slope can be too gentle to show from one pixel to the next. */
    private final int reach;

    /** The paper and its fringe, as far as they are found. */
    private final BitSet outside = new BitSet();

    Paper(Bitmap bitmap) {
        argb = bitmap.argb;
        width = bitmap.width;
        height = bitmap.height;
        reach = Math.max(1, Math.max(width, height) / 170);
    }

    /** Tells whether most of a bitmap's border is white, and something in it is not. */
    static boolean isUnder(Bitmap bitmap) {
        int[] argb = bitmap.argb;
        int width = bitmap.width;
        int border = 0;
        int whiteBorder = 0;
        boolean hasInk = false;
        for (int i = 0; i < argb.length; i++) {
            boolean onBorder = i < width || i >= argb.length - width || i % width == 0 || i % width == width - 1;
            boolean white = depth(argb[i]) <= NEARLY_WHITE;
            border += onBorder ? 1 : 0;
            whiteBorder += onBorder && white && argb[i] >>> 24 == 0xff ? 1 : 0;
            hasInk |= !white && argb[i] >>> 24 > 0;
        }
        return 2 * whiteBorder > border && hasInk;
    }

    int[] remove() {
        // The pixels from the palest to the darkest, each as its depth followed by its index.
        long[] order = new long[argb.length];
        Arrays.setAll(order, i -> (long) depth(argb[i]) << 32 | i);
        Arrays.sort(order);
        int[] uphill = new int[argb.length];
        for (long entry : order) {
            int index = (int) entry;
            boolean paper = depth(argb[index]) <= NEARLY_WHITE;
            uphill[index] = paper ? index : uphill(index);
            outside.set(index, paper || uphill[index] != index);
        }
        int[] inks = argb.clone();
        int[] result = new int[argb.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int index = (int) order[i];
            inks[index] = inks[uphill[index]];
            int depth = depth(argb[index]);
            result[index] = depth > NEARLY_WHITE && 2 * depth >= depth(inks[index]) ? inks[index] : 0;
        }
        return result;
    }

    /** Returns the next pixel up the slope, or the pixel itself if it is no part of a fringe. */
    private int uphill(int index) {
        int own = depth(argb[index]);
        int below = own;
        int top = index;
        for (int i = 0; i < 9; i++) {
            int x = Math.max(0, Math.min(width - 1, index % width + (i % 3 - 1) * reach));
            int y = Math.max(0, Math.min(height - 1, index / width + (i / 3 - 1) * reach));
            int other = y * width + x;
            if (outside.get(other)) {
                below = Math.min(below, depth(argb[other]));
            } else if (depth(argb[other]) > depth(argb[top]) && haveOneHue(argb[index], argb[other])) {
                top = other;
            }
        }
        return below < own && LEVELS_OFF * (depth(argb[top]) - own) >= own - below ? top : index;
    }

    /** Returns how far a colour is from white, in the channel where that is most. */
    private static int depth(int rgb) {
        return 0xff - Math.min(rgb >> 16 & 0xff, Math.min(rgb >> 8 & 0xff, rgb & 0xff));
    }

    private static boolean haveOneHue(int rgb, int other) {
        double both = product(rgb, other);
        return both * both >= SAME_HUE * product(rgb, rgb) * product(other, other);
    }

    /** Returns the dot product of two colours' distances from white. */
    private static double product(int rgb, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            sum += (~rgb >> shift & 0xff) * (~other >> shift & 0xff);
        }
        return sum;
    }
}
