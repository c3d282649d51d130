package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;

/** A part of an image, fitted to a place on a canvas and painted there with several pixels for each dot. */
final class PlacedImage {
    private static final int PIXELS_PER_DOT = 4;

    /** A larger figure gets fewer pixels for each dot, which limits the memory and the time. */
    private static final int MOST_PIXELS = 1 << 19;

    final Scene scene;
    final Raster canvas;

    /** Where the part lies on the canvas, in dots. */
    final Box place;

    /** The map from the image's page to dots. */
    final Transform toDots;

    final Pixels pixels;
    final double pixelsPerDot;
    final Tones tones;

    /** The place on the canvas of the top left pixel, which is a corner of a sample. */
    private final Point origin;

    /** Fits a part of an image's page into an area. Without {@code strokes}, only the fills are painted. */
    PlacedImage(Scene scene, Box part, Raster canvas, Box area, boolean strokes) {
        this.scene = scene;
        this.canvas = canvas;
        toDots = Transform.fit(part, area);
        place = Scene.map(part, toDots);
        double left = Math.max(0, Math.floor(place.x() / canvas.sampleWidth()) * canvas.sampleWidth());
        double top = Math.max(0, Math.floor(place.y() / canvas.sampleHeight()) * canvas.sampleHeight());
        origin = new Point(left, top);
        double width = Math.max(1, Math.min(place.x() + place.width(), 2.0 * canvas.columns()) - left);
        double height = Math.max(1, Math.min(place.y() + place.height(), canvas.rows() * canvas.rowHeight()) - top);
        double affordable = Math.sqrt(MOST_PIXELS / (width * height));
        pixelsPerDot =
                affordable < 1 ? affordable : Math.min(scene.isComplex() ? 1 : PIXELS_PER_DOT, Math.floor(affordable));
        Transform toPixels = Transform.translate(-left, -top).then(Transform.scale(pixelsPerDot, pixelsPerDot));
        Pixels page = new Pixels((int) Math.ceil(width * pixelsPerDot), (int) Math.ceil(height * pixelsPerDot));
        double thinnest = canvas.surface().antialiased() ? 0 : canvas.grain() * pixelsPerDot;
        new SceneRasterizer(scene, part, toDots.then(toPixels), page, strokes ? thinnest : Double.POSITIVE_INFINITY)
                .paint(scene.root, page);

        // What lies outside the part is cut off, as a browser cuts what lies outside the view box.
        Box inside = Scene.map(place, toPixels);
        pixels = new Pixels(page.width, page.height);
        for (int y = (int) Math.max(0, Math.rint(inside.y()));
                y < Math.min(page.height, Math.rint(inside.y() + inside.height()));
                y++) {
            for (int x = (int) Math.max(0, Math.rint(inside.x()));
                    x < Math.min(page.width, Math.rint(inside.x() + inside.width()));
                    x++) {
                pixels.blend(x, y, page.get(x, y), page.shapeAt(x, y));
            }
        }
        tones = new Tones(pixels, scene.hasOnlyBitmaps());
    }

    private PlacedImage(PlacedImage whole, Pixels bitmaps) {
        scene = whole.scene;
        canvas = whole.canvas;
        place = whole.place;
        toDots = whole.toDots;
        pixelsPerDot = whole.pixelsPerDot;
        origin = whole.origin;
        pixels = bitmaps;
        tones = new Tones(pixels, true);
    }

    /** Returns the picture without the pixels that show anything but a bitmap. */
    PlacedImage onlyBitmaps() {
        Pixels bitmaps = new Pixels(pixels.width, pixels.height);
        for (int y = 0; y < pixels.height; y++) {
            for (int x = 0; x < pixels.width; x++) {
                if (scene.isBitmap(pixels.shapeAt(x, y))) {
                    bitmaps.blend(x, y, pixels.get(x, y), pixels.shapeAt(x, y));
                }
            }
        }
        return new PlacedImage(this, bitmaps);
    }

    /** Returns the pixel at a point, in dots. */
    int pixelAt(double x, double y) {
        return pixels.get(
                (int) Math.floor((x - origin.x()) * pixelsPerDot), (int) Math.floor((y - origin.y()) * pixelsPerDot));
    }

    /** Returns the pixel at some distance from a point, in the direction of a unit vector. */
    int pixelBeside(Point at, Point direction, double distance) {
        return pixelAt(at.x() + direction.x() * distance, at.y() + direction.y() * distance);
    }

    /** Returns the distance from an edge, in dots, at which the pixels are clear of its antialiasing. */
    double reach() {
        return Math.max(0.35, 1.3 / pixelsPerDot);
    }

    /** Returns a paint's colour at each point in dots, as an opaque pixel. */
    Shader colorsOf(Paint paint, Polyline line) {
        Shader shader = paint.shader(Scene.map(scene.page, toDots), line, 1);
        return (x, y) -> SceneRasterizer.opaque(shader.inkAt(x, y));
    }

    /** Returns the unit vector to the left of a line at a distance along it, once the line is mapped to dots. */
    static Point normal(Polyline line, double distance, Transform toDots) {
        double nudge = 1e-4 / toDots.meanScale();
        Point before = toDots.apply(line.pointAt(distance - nudge));
        Point after = toDots.apply(line.pointAt(distance + nudge));
        double length = Math.max(before.distanceTo(after), Double.MIN_NORMAL);
        return new Point((after.y() - before.y()) / length, (before.x() - after.x()) / length);
    }

    /** Returns the number of the topmost shape whose fill hides what lies under a point, in dots, or 0. */
    int shapeAt(double x, double y) {
        return pixels.shapeAt(
                (int) Math.floor((x - origin.x()) * pixelsPerDot), (int) Math.floor((y - origin.y()) * pixelsPerDot));
    }

    /** Returns the number of the topmost shape whose fill hides what lies under the middle of a sample, or 0. */
    int shapeOf(int x, int y) {
        return shapeAt((x + 0.5) * canvas.sampleWidth(), (y + 0.5) * canvas.sampleHeight());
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
