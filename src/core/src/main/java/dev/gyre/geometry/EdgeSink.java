package dev.gyre.geometry;

/**
 * Takes the directed edges of closed polygons, in any order.
 *
 * @deprecated This is a detail of Gyre's rasterizer. It keeps working, but new code should draw on a {@code Canvas}.
 */
@Deprecated
public interface EdgeSink {
    /** Takes one edge. */
    void edge(double fromX, double fromY, double toX, double toY);
}
