package dev.gyre.svg.read;

import dev.gyre.bitmap.Bitmap;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.util.function.Supplier;

/** The fill of the rectangle that stands for a bitmap. Like a gradient's, its box is where the view box lies on the canvas. */
public final class BitmapPaint implements Paint {
    private static final int MOST_POINTS_ON_A_SIDE = 8;

    public final Bitmap bitmap;

    private final Transform toDrawing;
    private final Supplier<Box> viewBox;

    /** {@code toDrawing} maps the bitmap, as a square of 1, to the units of the view box. */
    BitmapPaint(Bitmap bitmap, Transform toDrawing, Supplier<Box> viewBox) {
        this.bitmap = bitmap;
        this.toDrawing = toDrawing;
        this.viewBox = viewBox;
    }

    /** Returns the paint of another bitmap in the same place. */
    public BitmapPaint with(Bitmap other) {
        return new BitmapPaint(other, toDrawing, viewBox);
    }

    @Override
    public Shader shader(Box box, Polyline outline, double fraction) {
        Transform back = toDrawing
                .then(Transform.fit(viewBox.get(), box))
                .inverse()
                .then(Transform.scale(bitmap.width, bitmap.height));
        int side = (int) Numbers.clamp(Math.ceil(back.meanScale() - 1e-6), 1, MOST_POINTS_ON_A_SIDE);
        return (x, y) -> mean(back, x - 0.5, y - 0.5, side);
    }

    /** Returns the mean of a square of points, about one for each pixel under a unit of the canvas. */
    private int mean(Transform back, double left, double top, int side) {
        int alpha = 0;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int i = 0; i < side * side; i++) {
            double x = left + (i % side + 0.5) / side;
            double y = top + (Math.floorDiv(i, side) + 0.5) / side;
            int pixel = bitmap.pixel((int) back.x(x, y), (int) back.y(x, y));
            int weight = pixel >>> 24;
            alpha += weight;
            red += weight * (pixel >> 16 & 0xff);
            green += weight * (pixel >> 8 & 0xff);
            blue += weight * (pixel & 0xff);
        }
        return alpha == 0
                ? Ink.NONE
                : Ink.fade(
                        Ink.rgb((red / alpha) << 16 | (green / alpha) << 8 | (blue / alpha)),
                        alpha / (255.0 * side * side));
    }
}
