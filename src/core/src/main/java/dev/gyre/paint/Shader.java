package dev.gyre.paint;

/** A paint that has been placed on a shape, and so gives a colour for every point. */
@FunctionalInterface
public interface Shader {
    /** Returns the {@link Ink} at a point, in dots. This runs for every dot, so it should not allocate. */
    int inkAt(double x, double y);
}
