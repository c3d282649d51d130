package dev.gyre.paint;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;

/** What a shape is coloured with. */
public interface Paint {
    /**
     * Places the paint.
     *
     * @param box the area that gradients span
     * @param outline the line that is being drawn
     * @param fraction the progress, 0..1
     */
    Shader shader(Box box, Polyline outline, double fraction);

    /**
     * Parses a paint: a colour as {@link Color#parse} reads it; {@code linear()}, {@code radial()}, {@code along()} or
     * {@code by-value()} with colour stops; or {@code traffic}.
     *
     * @throws IllegalArgumentException naming the mistake
     */
    static Paint parse(String text) {
        return PaintParser.parse(text);
    }
}
