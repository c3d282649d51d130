package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;

/** A part of an image, fitted to a place on a canvas and painted there with several pixels for each dot. */
final class PlacedImage {
    private static final int PIXELS_PER_DOT = 4;

    /** A larger figure gets fewer pixels for each dot, which limits the memory and the time. */
    private static final int MOST_PIXELS = 1 << 19;

    final Raster canvas;

    /** Where the part lies on the canvas, in dots. */
    final Box place;

    /** The map from the image's page to dots. */
    final Transform toDots;

    final Pixels pixels;
    final double pixelsPerDot;

    /** The place on the canvas of the top left pixel, which is a corner of a sample. */
    private final Point origin;

    /** Fits a part of an image's page into an area. Without {@code strokes}, only the fills are painted. */
    PlacedImage(Image image, Box part, Raster canvas, Box area, boolean strokes) {
        this.canvas = canvas;
        toDots = Transform.fit(part, area);
        place = Image.map(part, toDots);
        double left = Math.max(0, Math.floor(place.x() / canvas.sampleWidth()) * canvas.sampleWidth());
        double top = Math.max(0, Math.floor(place.y() / canvas.sampleHeight()) * canvas.sampleHeight());
        origin = new Point(left, top);
        double width = Math.max(1, Math.min(place.x() + place.width(), 2.0 * canvas.columns()) - left);
        double height = Math.max(1, Math.min(place.y() + place.height(), canvas.rows() * canvas.rowHeight()) - top);
        double affordable = Math.sqrt(MOST_PIXELS / (width * height));
        pixelsPerDot =
                affordable < 1 ? affordable : Math.min(image.isComplex() ? 1 : PIXELS_PER_DOT, Math.floor(affordable));
        Transform toPixels = Transform.translate(-left, -top).then(Transform.scale(pixelsPerDot, pixelsPerDot));
        Pixels page = new Pixels((int) Math.ceil(width * pixelsPerDot), (int) Math.ceil(height * pixelsPerDot));
        double thinnest = canvas.surface().antialiased() ? 0 : canvas.grain() * pixelsPerDot;
        image.render(page, toDots.then(toPixels), strokes ? thinnest : Double.POSITIVE_INFINITY);

        // What lies outside the part is cut off, as a browser cuts what lies outside the view box.
        Box inside = Image.map(place, toPixels);
        pixels = new Pixels(page.width, page.height);
        for (int y = (int) Math.max(0, Math.rint(inside.y()));
                y < Math.min(page.height, Math.rint(inside.y() + inside.height()));
                y++) {
            for (int x = (int) Math.max(0, Math.rint(inside.x()));
                    x < Math.min(page.width, Math.rint(inside.x() + inside.width()));
                    x++) {
                pixels.blend(x, y, page.get(x, y));
            }
        }
    }

    /** Returns the pixel at a point, in dots. */
    int pixelAt(double x, double y) {
        return pixels.get(
                (int) Math.floor((x - origin.x()) * pixelsPerDot), (int) Math.floor((y - origin.y()) * pixelsPerDot));
    }

    /** Returns the pixels that lie under one sample of the canvas. There is always at least one. */
    int[] pixelsOf(int x, int y) {
        int left = (int) Math.floor((x * canvas.sampleWidth() - origin.x()) * pixelsPerDot + 0.5);
        int top = (int) Math.floor((y * canvas.sampleHeight() - origin.y()) * pixelsPerDot + 0.5);
        int across = (int) Math.max(1, Math.rint(canvas.sampleWidth() * pixelsPerDot));
        int[] under = new int[across * (int) Math.max(1, Math.rint(canvas.sampleHeight() * pixelsPerDot))];
        for (int i = 0; i < under.length; i++) {
            under[i] = pixels.get(left + i % across, top + i / across);
        }
        return under;
    }
}
