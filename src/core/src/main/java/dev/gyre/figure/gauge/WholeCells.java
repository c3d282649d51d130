package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;

/**
 * Rounds an arc to whole cells of its track. A cell of blocks that is partly empty has one colour, so an arc that ended inside
 * one would leave a hole in the ring.
 */
final class WholeCells {
    private final Raster canvas;
    private final Mask track;
    private final Mask rounded;

    WholeCells(Raster canvas, Mask track) {
        this.canvas = canvas;
        this.track = track;
        rounded = canvas.newMask();
    }

    /** Returns the nearest such arc, but never an empty one for an arc that shows, or a full one for an arc with a gap. */
    Mask round(Mask arc) {
        int count = select(arc, 0.5).litCount();
        if (count == 0) {
            return select(arc, Double.MIN_VALUE);
        }
        return count == track.litCount() ? select(arc, 1) : rounded;
    }

    /** Lights the track in each cell of which the arc has at least a share. */
    private Mask select(Mask arc, double share) {
        int across = canvas.surface().across();
        int down = canvas.surface().down();
        rounded.clear();
        for (int top = 0; top < canvas.rows() * down; top += down) {
            for (int left = 0; left < canvas.columns() * across; left += across) {
                int all = 0;
                int reached = 0;
                for (int i = 0; i < across * down; i++) {
                    boolean isTrack = track.isLit(left + i % across, top + i / across);
                    all += isTrack ? 1 : 0;
                    reached += isTrack && arc.isLit(left + i % across, top + i / across) ? 1 : 0;
                }
                for (int i = 0; i < across * down && reached > 0 && reached >= share * all; i++) {
                    if (track.isLit(left + i % across, top + i / across)) {
                        rounded.light(left + i % across, top + i / across);
                    }
                }
            }
        }
        return rounded;
    }
}
