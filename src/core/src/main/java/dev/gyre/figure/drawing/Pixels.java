package dev.gyre.figure.drawing;

import dev.gyre.geometry.Box;
import dev.gyre.paint.Ink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A picture of square pixels in ARGB with premultiplied alpha. It tracks the area in use, so that small shapes are cheap. */
final class Pixels {
    /** The alpha from which a fill hides what lies under it. */
    private static final int HIDING = 0xa0;

    final int width;
    final int height;

    private final int[] argb;

    /** For each pixel, the number of the topmost shape whose fill hides what lies under it, or 0. */
    private final int[] shapes;

    private int left;
    private int top;
    private int right;
    private int bottom;

    Pixels(int width, int height) {
        this.width = width;
        this.height = height;
        argb = new int[width * height];
        shapes = new int[argb.length];
        clear();
    }

    /** Returns 0xAARRGGBB with the colour not multiplied by the alpha. */
    static int straight(int premultiplied) {
        int alpha = premultiplied >>> 24;
        int straight = alpha << 24;
        for (int shift = 0; shift < 24 && alpha > 0; shift += 8) {
            straight |= Math.min(255, ((premultiplied >> shift & 0xff) * 255 + alpha / 2) / alpha) << shift;
        }
        return straight;
    }

    /** Multiplies all four channels by a factor of 0..1. */
    static int times(int argb, double factor) {
        return scale(argb, (int) (factor * 255 + 0.5));
    }

    /** Multiplies all four channels by a level of 0..255, two at a time. The additions and shifts divide by 255. */
    private static int scale(int argb, int level) {
        int even = (argb & 0xff00ff) * level + 0x800080;
        int odd = (argb >>> 8 & 0xff00ff) * level + 0x800080;
        return ((even + (even >>> 8 & 0xff00ff)) >>> 8 & 0xff00ff) | ((odd + (odd >>> 8 & 0xff00ff)) & 0xff00ff00);
    }

    /** Returns the largest difference between two pixels in any of the four channels. */
    static int difference(int a, int b) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs((a >>> shift & 0xff) - (b >>> shift & 0xff)));
        }
        return most;
    }

    /** Returns a pixel. Outside the picture it is transparent. */
    int get(int x, int y) {
        return x < 0 || x >= width || y < 0 || y >= height ? 0 : argb[y * width + x];
    }

    /** Returns the number of the topmost shape whose fill hides what lies under a pixel, or 0. */
    int shapeAt(int x, int y) {
        return x < 0 || x >= width || y < 0 || y >= height ? 0 : shapes[y * width + x];
    }

    /** Lays a colour over a pixel. {@code shape} is the number of the shape whose fill it is, or 0. */
    void blend(int x, int y, int color, int shape) {
        if (color >>> 24 > 0) {
            int index = y * width + x;
            if (shape > 0 && (color >>> 24 >= HIDING || argb[index] == 0)) {
                shapes[index] = shape;
            }
            argb[index] = color >>> 24 == 0xff ? color : color + scale(argb[index], ~color >>> 24);
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x + 1);
            bottom = Math.max(bottom, y + 1);
        }
    }

    /** Lays another picture of this size over this one, faded by an opacity and by a stencil's alpha or luminance. */
    void blend(Pixels layer, double opacity, @Nullable Pixels stencil, boolean byLuminance) {
        for (int y = layer.top; y < layer.bottom; y++) {
            for (int x = layer.left; x < layer.right; x++) {
                int cut = stencil == null ? 0xffffffff : stencil.argb[y * width + x];
                if (cut != 0) {
                    double strength = byLuminance ? 255 * Ink.brightness(cut) : cut >>> 24;
                    blend(
                            x,
                            y,
                            scale(layer.argb[y * width + x], (int) (opacity * strength + 0.5)),
                            layer.shapeAt(x, y));
                }
            }
        }
    }

    /** Returns the smallest box round the pixels that have been painted. It has no size if there are none. */
    Box used() {
        return right > left ? new Box(left, top, right - left, bottom - top) : new Box(0, 0, 0, 0);
    }

    void clear() {
        for (int y = top; y < bottom; y++) {
            Arrays.fill(argb, y * width + left, y * width + right, 0);
            Arrays.fill(shapes, y * width + left, y * width + right, 0);
        }
        left = width;
        top = height;
        right = 0;
        bottom = 0;
    }

    /** Returns the mean of some pixels in each channel. */
    static int mean(int[] pixels) {
        int mean = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = pixels.length / 2;
            for (int pixel : pixels) {
                sum += pixel >>> shift & 0xff;
            }
            mean |= (sum / pixels.length) << shift;
        }
        return mean;
    }
}
