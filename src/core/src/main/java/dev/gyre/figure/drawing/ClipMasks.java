package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.geometry.Outline;
import dev.gyre.svg.Shape;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;

/** The masks of a drawing's clipping paths. Each is as large as the canvas, so a large canvas keeps few of them. */
final class ClipMasks {
    private static final int CELLS_KEPT = 1 << 21;
    private static final int MOST_KEPT = 64;

    private final IdentityHashMap<List<Shape>, Mask> kept = new IdentityHashMap<>();
    private final PlacedDrawing drawing;
    private final int capacity;

    ClipMasks(PlacedDrawing drawing, int cells) {
        this.drawing = drawing;
        capacity = Math.max(1, Math.min(MOST_KEPT, CELLS_KEPT / Math.max(1, cells)));
    }

    /** Returns the union of some shapes' fills. The mask lasts until the next call. */
    Mask of(List<Shape> area) {
        Mask inside = kept.get(area);
        if (inside == null) {
            inside = kept.size() < capacity ? drawing.canvas.newMask() : evict().clear();
            for (Shape part : area) {
                Outline placed = part.outline().transform(drawing.onto);
                inside.fill(placed.flatten(drawing.tolerance, drawing.segments), part.fillRule());
            }
            kept.put(area, inside);
        }
        return inside;
    }

    private Mask evict() {
        Iterator<Mask> masks = kept.values().iterator();
        Mask mask = masks.next();
        masks.remove();
        return mask;
    }
}
