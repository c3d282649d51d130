package dev.gyre.svg.read;

import dev.gyre.svg.Shape;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of an SVG file's picture. Unlike a flat list of shapes, a tree of these can express masks and group opacity. */
public sealed interface SceneNode {
    /** Calls a visitor for each shape that is painted, in painting order. The shapes of stencils are left out. */
    void forEachShape(Consumer<Shape> visitor);

    /**
     * One shape. Its paints include neither its own {@code opacity} nor that of its groups, and it lists no clips.
     *
     * @param strokeFirst whether the fill is painted over the stroke
     */
    record Leaf(Shape shape, boolean strokeFirst) implements SceneNode {
        @Override
        public void forEachShape(Consumer<Shape> visitor) {
            visitor.accept(shape);
        }
    }

    /**
     * Nodes that are painted together, and then faded and cut as one.
     *
     * @param stencil the clipping path or mask, if there is one
     */
    record Group(
            List<SceneNode> children,
            double opacity,
            @Nullable Stencil stencil) implements SceneNode {
        static Group of(List<SceneNode> children) {
            return new Group(children, 1, null);
        }

        @Override
        public void forEachShape(Consumer<Shape> visitor) {
            for (SceneNode child : children) {
                child.forEachShape(visitor);
            }
        }
    }

    /** A picture that decides how much of a group shows at each point. */
    record Stencil(SceneNode picture, Kind kind) {}

    /** What a stencil is. A clipping path and an alpha mask act by their opacity, and a luminance mask by its lightness. */
    enum Kind {
        CLIP,
        ALPHA,
        LUMINANCE
    }
}
