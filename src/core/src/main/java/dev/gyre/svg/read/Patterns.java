package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays the tiles of a {@code pattern} over a shape. Figma and Sketch export a picture as a pattern of one tile. */
final class Patterns {
    /** Finer patterns than this cannot be made out in a terminal. */
    private static final int MOST_TILES = 64;

    private static final int MOST_TILES_IN_ALL = 1000;

    /** A tile that overlaps the shape by less than this share of itself does so only by rounding. */
    private static final double SLIVER = 1e-3;

    private final SvgFile file;
    private final SceneBuilder builder;

    /** The patterns that are being built, so that one which refers to itself is noticed. */
    private final Set<Element> building = new HashSet<>();

    private int tilesLeft = MOST_TILES_IN_ALL;

    Patterns(SvgFile file, SceneBuilder builder) {
        this.file = file;
        this.builder = builder;
    }

    /** Returns the tiles that cover an outline's bounding box, not yet cut to it, or null if they cannot be drawn. */
    @Nullable
    SceneNode tiles(Element pattern, Outline geometry, StyleContext context) {
        if (!building.add(pattern)) {
            return null;
        }
        Element merged = file.withInherited(pattern, child -> true);
        Element content = merged.children.isEmpty() ? pattern : Objects.requireNonNull(merged.children.get(0).parent);
        SceneNode tiles = builder.layered(() -> lay(merged, content, geometry.bounds(), context));
        building.remove(pattern);
        return tiles;
    }

    private @Nullable SceneNode lay(Element pattern, Element content, Box bounds, StyleContext context) {
        Box tile = tile(pattern, bounds, context);
        Transform toUser = file.transform(pattern.get("patternTransform"));
        Transform toTiles = AttributeValues.unitSquareOnto(tile).then(toUser).inverse();
        if (!(tile.size() > 0) || !ShapeBuilder.isInScale(toTiles)) {
            return SceneNode.Group.of(List.of());
        }
        Box needed = bounds.outline().transform(toTiles).flatten(1).bounds().inset(SLIVER);
        double left = Math.floor(needed.x());
        double top = Math.floor(needed.y());
        double across = Math.ceil(needed.x() + needed.width()) - left;
        double count = across * (Math.ceil(needed.y() + needed.height()) - top);
        if (!(count <= Math.min(MOST_TILES, tilesLeft))) {
            return null;
        }
        tilesLeft -= (int) count;
        StyleContext inherited = file.inheritedBy(content, context);
        Map<String, String> declared = file.declarationsOf(content, inherited);
        Box area = new Box(0, 0, tile.width(), tile.height());
        Transform toTile = contentToTile(pattern, area, bounds);
        List<SceneNode> tiles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Transform shift = Transform.translate(
                    tile.x() + (left + i % across) * tile.width(),
                    tile.y() + (top + Math.floor(i / across)) * tile.height());
            StyleContext placed = inherited.enter(declared).mapped(shift.then(toUser), context.viewport());
            SceneNode picture = builder.children(content, placed.mapped(toTile, context.viewport()));
            tiles.add(count == 1 ? picture : Stencils.cut(picture, area, placed.transform()));
        }
        return SceneNode.Group.of(tiles);
    }

    private static Box tile(Element pattern, Box bounds, StyleContext context) {
        boolean userSpace = pattern.get("patternUnits").equals("userSpaceOnUse");
        Box unit = new Box(0, 0, 1, 1);
        ShapeGeometry lengths = new ShapeGeometry(pattern.attributes, userSpace ? context.viewport() : unit);
        Box scale = userSpace ? unit : bounds;
        return new Box(
                scale.x() + lengths.across("x", 0) * scale.width(),
                scale.y() + lengths.down("y", 0) * scale.height(),
                lengths.across("width", 0) * scale.width(),
                lengths.down("height", 0) * scale.height());
    }

    private static Transform contentToTile(Element pattern, Box area, Box bounds) {
        Box viewBox = AttributeValues.viewBox(pattern);
        if (viewBox != null) {
            return AttributeValues.fit(viewBox, area, pattern.get("preserveAspectRatio"));
        }
        return pattern.get("patternContentUnits").equals("objectBoundingBox")
                ? Transform.scale(bounds.width(), bounds.height())
                : Transform.scale(1, 1);
    }
}
