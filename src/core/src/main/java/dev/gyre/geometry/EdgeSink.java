package dev.gyre.geometry;

/** Takes the directed edges of closed polygons, in any order. */
public interface EdgeSink {
    /** Takes one edge. */
    void edge(double fromX, double fromY, double toX, double toY);
}
