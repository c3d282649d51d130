package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Align;
import dev.gyre.figure.Icon;
import dev.gyre.figure.content.IconPainter;
import dev.gyre.figure.content.Layers;
import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.UnusedKeys;
import java.util.ArrayList;
import java.util.List;

/** Finds the keys of a gauge that its shape, or the lack of another key, leaves without effect. */
final class UnusedGaugeKeys {
    private final GaugeShape shape;
    private final Settings settings;
    private final UnusedKeys unused;

    private UnusedGaugeKeys(GaugeShape shape, Settings settings, Settings reported) {
        this.shape = shape;
        this.settings = settings;
        unused = new UnusedKeys(reported);
    }

    /** Returns the warnings. {@code settings} includes what the gauge inherits, and {@code own} does not. */
    static List<String> of(GaugeShape shape, Settings settings, Settings own) {
        Settings reported = own;
        if (shape != GaugeShape.BAR && own.has(InnerFigure.INNER)) {
            // What the inner figure inherits may have its effect there.
            for (Key<?> key : InnerFigure.inheritedKeys()) {
                reported = reported.without(key);
            }
        }
        UnusedGaugeKeys keys = new UnusedGaugeKeys(shape, settings, reported);
        keys.checkShape();
        keys.checkLines();
        keys.checkIcon();
        keys.checkLayers();
        TextPainter.findUnusedKeys(settings, keys.isSolidPie(), keys.unused);
        List<String> warnings = new ArrayList<>(keys.unused.warnings());
        Settings loader = reported.getOr(GaugePainter.LOADER, Settings.NONE);
        if (loader.has(BusyLoader.CAP) && keys.isSolidPie() && !loader.has(BusyLoader.THICKNESS)) {
            warnings.add("the loader's cap has no effect on a pie without thickness");
        }
        return warnings;
    }

    private boolean isSolidPie() {
        return shape == GaugeShape.PIE && !settings.has(GaugeLines.THICKNESS);
    }

    private void checkShape() {
        boolean bar = shape == GaugeShape.BAR;
        unused.when(bar, "on a bar", GaugePainter.FILL, GaugePainter.FILL_EDGE, GaugePainter.TRACK_FILL)
                .when(bar, "on a bar", GaugePainter.TRACK_FILL_EDGE, GaugeShape.START)
                .when(
                        bar && !settings.has(InnerFigure.SIZE),
                        "on a bar without inner-size",
                        InnerFigure.INNER,
                        InnerFigure.GAP)
                .when(isSolidPie(), "on a pie without thickness", GaugeLines.CAP);
        if (shape == GaugeShape.PATH && settings.has(GaugeShape.START)) {
            boolean closed =
                    settings.get(GaugeShape.OUTLINE).flatten(Raster.TOLERANCE).isLoop();
            unused.when(!closed, "on an open path", GaugeShape.START);
        }
        unused.when(
                settings.has(InnerFigure.SIZE) && shape != GaugeShape.PIE && !settings.has(InnerFigure.INNER),
                "beside inner-size",
                InnerFigure.GAP);
    }

    private void checkLines() {
        Align align = settings.getOr(GaugeLines.ALIGN, Align.CENTER);
        boolean loaderIsAligned =
                settings.getOr(GaugePainter.LOADER, Settings.NONE).has(BusyLoader.ALIGN);
        unused.when(
                        align != Align.IN && align != Align.OUT && !loaderIsAligned,
                        "without align=in or out",
                        GaugeLines.OFFSET)
                .when(!settings.has(GaugeLines.DOT), "without dot", GaugePainter.DOT_COLOR)
                .when(!settings.has(GaugePainter.FILL), "without fill", GaugePainter.FILL_EDGE)
                .when(!settings.has(GaugePainter.TRACK_FILL), "without track-fill", GaugePainter.TRACK_FILL_EDGE)
                .when(settings.has(Dashes.ARRAY), "beside dash-array", Dashes.COUNT, Dashes.LENGTH)
                .when(
                        !Dashes.areSet(settings),
                        "without dashes",
                        Dashes.LENGTH,
                        Dashes.CENTERED,
                        Dashes.INVERTED,
                        Dashes.OFFSET,
                        Dashes.PATH_LENGTH);
    }

    private void checkIcon() {
        Icon icon = settings.get(IconPainter.ICON);
        List<Key<?>> details = KeyGroup.join(IconPainter.KEYS);
        details.removeAll(List.of(IconPainter.ICON, IconPainter.HIDE_CHART));
        boolean hasRoom = !settings.is(GaugeShape.VERTICAL)
                || settings.is(IconPainter.FULL)
                || settings.is(IconPainter.HIDE_CHART);
        unused.when(icon == Icon.NONE, "without icon", details)
                .when(icon != Icon.STATUS, "without icon=status", IconPainter.RUNNING)
                .when(icon != Icon.STATUS && icon != Icon.WARNING, "on this icon", IconPainter.RADIUS)
                .when(icon == Icon.NONE && !settings.has(Layers.IMAGE), "without icon or image", IconPainter.HIDE_CHART)
                .when(icon != Icon.NONE && !hasRoom, "on a vertical bar without icon-full", IconPainter.ICON);
    }

    private void checkLayers() {
        boolean hasLayer = settings.get(IconPainter.ICON) != Icon.NONE;
        for (Key<?> key : List.of(
                Layers.IMAGE,
                Layers.BACKGROUND_IMAGE,
                Layers.PANEL,
                Layers.PANEL_BORDER,
                Layers.PANEL_BORDER_WIDTH,
                Layers.BEHIND)) {
            hasLayer |= settings.has(key);
        }
        unused.when(
                        !settings.has(Layers.IMAGE),
                        "without image",
                        Layers.IMAGE_CLIP,
                        Layers.IMAGE_FULL,
                        Layers.IMAGE_BEHIND,
                        Layers.IMAGE_PADDED)
                .when(!hasLayer, "without an image, an icon or a panel", Layers.MASK);
    }
}
