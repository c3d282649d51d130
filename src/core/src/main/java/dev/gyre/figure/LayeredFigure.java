package dev.gyre.figure;

import dev.gyre.figure.content.IconPainter;
import dev.gyre.figure.content.Layers;
import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A figure with contents in front of its chart and behind it: an icon, a picture, a panel, or your own.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class LayeredFigure<F extends LayeredFigure<F>> extends LabeledFigure<F> {
    LayeredFigure(FigureKind kind, FigureModel model) {
        super(kind, model);
    }

    /** Sets the icon inside, which takes the place of the text. */
    public F icon(Icon icon) {
        return with(IconPainter.ICON, icon);
    }

    /** Sets what {@link Icon#STATUS} shows while the work runs. */
    public F runningIcon(Icon icon) {
        return with(IconPainter.RUNNING, icon);
    }

    /** Sets the time for the icon to draw itself in. */
    public F iconDuration(Duration duration) {
        return with(IconPainter.DURATION, duration);
    }

    /** Sets the width of the icon's lines. */
    public F iconThickness(Length thickness) {
        return with(IconPainter.THICKNESS, thickness);
    }

    /** Sets how the icon's lines end. */
    public F iconCap(Cap cap) {
        return with(IconPainter.CAP, cap);
    }

    /** Sets the radius of the warning triangle's corners. */
    public F iconRadius(Length radius) {
        return with(IconPainter.RADIUS, radius);
    }

    /** Sets the paint of the icon. */
    public F iconColor(Paint paint) {
        return with(IconPainter.COLOR, paint);
    }

    /** Sets the paint of a disc behind the icon. */
    public F iconBackground(Paint paint) {
        return with(IconPainter.BACKGROUND, paint);
    }

    /** Sets the icon's share of the free radius, 0..1. */
    public F iconSize(double share) {
        return with(IconPainter.SIZE, share);
    }

    /** Sets the gap between the icon and the ring. */
    public F iconMargin(Length margin) {
        return with(IconPainter.MARGIN, margin);
    }

    /** Sets whether the icon covers the ring too. */
    public F iconFull(boolean full) {
        return with(IconPainter.FULL, full);
    }

    /** Sets whether the icon lies under the chart. */
    public F iconBehind(boolean behind) {
        return with(IconPainter.BEHIND, behind);
    }

    /** Sets whether the chart is hidden while an icon or a picture shows. */
    public F hideChart(boolean hidden) {
        return with(IconPainter.HIDE_CHART, hidden);
    }

    /** Sets a picture inside the chart. */
    public F image(Picture picture) {
        return with(Layers.IMAGE, (Image) picture);
    }

    /** Sets whether the picture fills a circle and is cut to it. */
    public F imageClip(boolean round) {
        return with(Layers.IMAGE_CLIP, round);
    }

    /** Sets whether the picture is as large as the chart. */
    public F imageFull(boolean full) {
        return with(Layers.IMAGE_FULL, full);
    }

    /** Sets whether the picture lies under the chart. */
    public F imageBehind(boolean behind) {
        return with(Layers.IMAGE_BEHIND, behind);
    }

    /** Sets whether the picture is as large as the chart with its padding. */
    public F imagePadded(boolean padded) {
        return with(Layers.IMAGE_PADDED, padded);
    }

    /** Sets a second picture, behind the chart and its padding. */
    public F backgroundImage(Picture picture) {
        return with(Layers.BACKGROUND_IMAGE, (Image) picture);
    }

    /** Sets the paint of a rectangle behind the chart and its padding. */
    public F panel(Paint paint) {
        return with(Layers.PANEL, paint);
    }

    /** Sets the paint of that rectangle's edge. */
    public F panelBorder(Paint paint) {
        return with(Layers.PANEL_BORDER, paint);
    }

    /** Sets the width of that rectangle's edge, which is grey unless it has a paint. */
    public F panelBorderWidth(Length width) {
        return with(Layers.PANEL_BORDER_WIDTH, width);
    }

    /** Sets what the chart does to the layer right behind it. */
    public F mask(Masking masking) {
        return with(Layers.MASK, masking);
    }

    /** Adds a content of your own in front of the chart and of those added so far. */
    public F inFront(Content content) {
        return with(Layers.IN_FRONT, plus(Layers.IN_FRONT, content));
    }

    /** Adds a content of your own right behind the chart. */
    public F behind(Content content) {
        return with(Layers.BEHIND, plus(Layers.BEHIND, content));
    }

    private List<Content> plus(Key<List<Content>> side, Content content) {
        List<Content> contents = new ArrayList<>(settings.getOr(side, List.of()));
        contents.add(content);
        return List.copyOf(contents);
    }
}
