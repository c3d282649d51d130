package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.nio.file.Path;

/** An image of pixels. Each sample takes the mean of the pixels under it. */
final class Bitmap extends Image {
    private static final int MOST_POINTS_ON_A_SIDE = 8;

    private final int width;
    private final int height;

    /** A summed-area table: for each pixel corner, the sums of alpha and premultiplied colour above and left of it. */
    private final int[] sums;

    /** The pixels without a white backdrop, for showing the bitmap as a logo. */
    private final Pixels logo;

    Bitmap(int width, int height, int[] argb, Path file) {
        super(file);
        logo = withoutBackdrop(width, height, argb);
        this.width = width;
        this.height = height;
        sums = new int[4 * (width + 1) * (height + 1)];
        for (int i = 0; i < argb.length * 4; i++) {
            int pixel = argb[i / 4];
            int alpha = pixel >>> 24;
            int level = i % 4 == 0 ? alpha : (pixel >> (24 - 8 * (i % 4)) & 0xff) * alpha / 255;
            int x = i / 4 % width;
            int y = i / 4 / width;
            sums[index(x + 1, y + 1, i % 4)] =
                    level + sums[index(x, y + 1, i % 4)] + sums[index(x + 1, y, i % 4)] - sums[index(x, y, i % 4)];
        }
    }

    @Override
    Box extent() {
        return new Box(0, 0, width, height);
    }

    @Override
    Box content() {
        return logo.used();
    }

    @Override
    void render(Pixels target, Transform onto, double thinnest) {
        Transform back = onto.inverse();
        // Each pixel of the target is the mean of a square of points, about one for each pixel of the bitmap under it.
        int side = (int) Numbers.clamp(Math.ceil(back.a()), 1, MOST_POINTS_ON_A_SIDE);
        int[] points = new int[side * side];
        for (int y = 0; y < target.height; y++) {
            for (int x = 0; x < target.width; x++) {
                for (int i = 0; i < points.length; i++) {
                    double fromX = back.x(x + (i % side + 0.5) / side, 0);
                    double fromY = back.y(0, y + (Math.floorDiv(i, side) + 0.5) / side);
                    points[i] = logo.get((int) Math.floor(fromX), (int) Math.floor(fromY));
                }
                target.blend(x, y, Pixels.mean(points));
            }
        }
    }

    @Override
    void draw(Raster canvas, Box place, Mask clip, Paint ink) {
        double scale = width / place.width();
        double across = scale / canvas.surface().across();
        double down = scale * canvas.rowHeight() / canvas.surface().down() / 2;
        boolean colored = canvas.surface().depth() != ColorDepth.NONE;
        boolean soft = canvas.surface().antialiased();
        canvas.paint(clip, (x, y) -> {
            double centerX = (x - place.x()) * scale;
            double centerY = (y - place.y()) * scale;
            int left = (int) Numbers.clamp(Math.rint(centerX - across), 0, width - 1);
            int top = (int) Numbers.clamp(Math.rint(centerY - down), 0, height - 1);
            int right = (int) Numbers.clamp(Math.rint(centerX + across), left + 1, width);
            int bottom = (int) Numbers.clamp(Math.rint(centerY + down), top + 1, height);
            double alpha = sum(left, top, right, bottom, 0);
            double cover = alpha / (255.0 * (right - left) * (bottom - top));
            if (cover < (soft ? 0.1 : 0.5)) {
                return Ink.NONE;
            }
            int rgb = 0;
            for (int channel = 1; channel < 4; channel++) {
                rgb = rgb << 8 | (int) Math.min(255, Math.rint(255 * sum(left, top, right, bottom, channel) / alpha));
            }
            // Without colour, only the density of dots can show what is in an opaque picture.
            return Ink.fade(Ink.rgb(rgb), colored ? (soft ? cover : 1) : Math.max(0.1, Math.sqrt(Ink.brightness(rgb))));
        });
    }

    /** If most of the border is white, the bitmap is a logo on paper, and all its white becomes transparent. */
    private static Pixels withoutBackdrop(int width, int height, int[] argb) {
        int border = 0;
        int whiteBorder = 0;
        boolean allWhite = true;
        for (int i = 0; i < argb.length; i++) {
            boolean onBorder = i < width || i >= argb.length - width || i % width == 0 || i % width == width - 1;
            boolean white = argb[i] >>> 24 == 0xff && ThemeColors.isWhite(argb[i]);
            border += onBorder ? 1 : 0;
            whiteBorder += onBorder && white ? 1 : 0;
            allWhite &= white;
        }
        boolean onPaper = 2 * whiteBorder > border && !allWhite;
        Pixels pixels = new Pixels(width, height);
        for (int i = 0; i < argb.length; i++) {
            if (!onPaper || !ThemeColors.isWhite(argb[i])) {
                pixels.blend(i % width, i / width, Pixels.times(argb[i] | 0xff000000, (argb[i] >>> 24) / 255.0));
            }
        }
        return pixels;
    }

    private double sum(int left, int top, int right, int bottom, int channel) {
        int downToBottom = sums[index(right, bottom, channel)] - sums[index(left, bottom, channel)];
        return downToBottom - (sums[index(right, top, channel)] - sums[index(left, top, channel)]);
    }

    private int index(int x, int y, int channel) {
        return 4 * (y * (width + 1) + x) + channel;
    }
}
