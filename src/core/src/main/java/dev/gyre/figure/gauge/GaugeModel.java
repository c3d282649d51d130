package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Icon;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.figure.Text;
import dev.gyre.figure.content.FreeSpace;
import dev.gyre.figure.content.IconPainter;
import dev.gyre.figure.content.Layers;
import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Box;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a gauge: the layers behind it, the chart, the inner figure, the layers in front, and then the text. */
public final class GaugeModel extends FigureModel {
    private final GaugeShape shape;

    /** The inner figure with the settings that it inherits, made on first use. */
    private volatile @Nullable Figure inner;

    /** The layout differs when there is an inner figure, so the canvas caches that one under this key. */
    private final Object layoutWithInnerKey = new Object();

    /** Makes the model of a gauge along a shape. */
    public GaugeModel(GaugeShape shape, Settings settings) {
        super(settings);
        shape.validate(settings);
        this.shape = shape;
        if (settings.has(InnerFigure.INNER)) {
            // An inherited range that is wrong must be refused now, and not when the first frame is drawn.
            inner();
        }
    }

    /** Returns the keys that a gauge along a shape takes, besides those of every figure. */
    public static List<Key<?>> keys(GaugeShape shape) {
        List<Key<?>> keys = KeyGroup.join(shape.ownKeys(), GaugeLines.KEYS, GaugePainter.KEYS, GaugeShape.KEYS);
        keys.addAll(KeyGroup.join(Dashes.KEYS, InnerFigure.KEYS, Glide.KEYS, Range.KEYS));
        keys.addAll(KeyGroup.join(TextPainter.KEYS, IconPainter.KEYS, Layers.KEYS));
        return keys;
    }

    @Override
    public Moment momentOf(double value, double... further) {
        List<Moment> moments = new ArrayList<>();
        if (further.length > 0) {
            Moment next = inner().momentOf(further[0], Arrays.copyOfRange(further, 1, further.length));
            moments.add(next);
            moments.addAll(next.inner());
        }
        return Moment.of(Range.fractionOf(settings, value)).withInner(moments);
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {
        FreeSpace space = space(canvas, moment);
        Paint value = paint(moment);
        Layers layers = new Layers(settings, moment, padded, space, value);
        Raster chart = layers.drawBehind(canvas);
        GaugeLayout layout = layout(chart, moment);
        GaugePainter painter = new GaugePainter(settings, layout, moment);
        if (!settings.is(IconPainter.HIDE_CHART) || !layers.hasImageOrIcon()) {
            boolean stencil = layers.isMasking();
            painter.paint(chart, stencil ? settings.paint(COLOR, moment, Color.rgb(255, 255, 255)) : value, stencil);
            drawInner(chart, moment, layout);
        }
        layers.drawInFront(canvas, chart);
        boolean textless = layers.hasImageOrIcon() || layers.isMasking() || innerHasText(moment);
        boolean replaced = IconPainter.shown(settings, moment) != Icon.NONE && !settings.is(IconPainter.BEHIND);
        if (!replaced && (!textless || settings.has(TextPainter.TEXT))) {
            new TextPainter(settings, canvas, painter.shown, space, value, layout.value.line)
                    .draw(settings.has(TextPainter.TEXT) ? painter.onArc() : space.center());
        }
    }

    @Override
    protected boolean moves(Moment moment) {
        boolean hasOwnContent = settings.has(Layers.BEHIND) || settings.has(Layers.IN_FRONT);
        return (!moment.status().hasEnded() && (hasOwnContent || GaugePainter.moves(settings, moment)))
                || IconPainter.isMoving(settings, moment)
                || (hasInner(moment) && inner().isMoving(InnerFigure.moment(moment)));
    }

    @Override
    public boolean suitsBlocks(int samples) {
        return shape != GaugeShape.PATH || super.suitsBlocks(samples);
    }

    @Override
    public double proportion(int rows) {
        return shape.proportion(settings, rows);
    }

    @Override
    protected Color statusColor(Status status) {
        return status == Status.DONE && settings.get(IconPainter.ICON) == Icon.STATUS
                ? Color.ANSI_GREEN
                : super.statusColor(status);
    }

    @Override
    public List<String> unusedKeys() {
        return unusedKeys(settings);
    }

    /** Checks the keys that this gauge sets itself, and then those of the figure inside it. */
    private List<String> unusedKeys(Settings own) {
        List<String> warnings = UnusedGaugeKeys.of(shape, settings, own);
        FigureModel given = settings.has(InnerFigure.INNER) ? FigureModel.of(settings.get(InnerFigure.INNER)) : null;
        if (given != null) {
            warnings.addAll(
                    inner() instanceof GaugeModel gauge ? gauge.unusedKeys(given.settings) : given.unusedKeys());
        }
        return warnings;
    }

    private GaugeLayout layout(Raster canvas, Moment moment) {
        Object key = hasInner(moment) ? layoutWithInnerKey : this;
        GaugeLayout layout = canvas.cached(key, GaugeLayout.class);
        return layout != null ? layout : canvas.cache(key, new GaugeLayout(shape, settings, canvas, hasInner(moment)));
    }

    /** Returns the free space inside the innermost figure. */
    private FreeSpace space(Raster canvas, Moment moment) {
        GaugeLayout layout = layout(canvas, moment);
        if (!hasInner(moment)) {
            return layout.space;
        }
        Box outer = canvas.box();
        Box box = InnerFigure.box(settings, canvas, layout);
        if (!(inner() instanceof GaugeModel gauge) || box.size() < 2) {
            return box.size() < 2 ? layout.space : FreeSpace.round(box.center(), 0);
        }
        canvas.setBox(box);
        FreeSpace space = gauge.space(canvas, InnerFigure.moment(moment));
        canvas.setBox(outer);
        return space;
    }

    private void drawInner(Raster canvas, Moment moment, GaugeLayout layout) {
        Box outer = canvas.box();
        Box box = hasInner(moment) ? InnerFigure.box(settings, canvas, layout) : null;
        if (box != null && box.size() >= 2) {
            canvas.setBox(box);
            inner().draw(canvas, InnerFigure.moment(moment));
            canvas.setBox(outer);
        }
    }

    private boolean hasInner(Moment moment) {
        return settings.has(InnerFigure.INNER) || !moment.inner().isEmpty();
    }

    private boolean innerHasText(Moment moment) {
        return hasInner(moment)
                && inner() instanceof GaugeModel gauge
                && (!gauge.settings.get(TextPainter.TEXT).equals(Text.NONE)
                        || gauge.settings.has(IconPainter.ICON)
                        || gauge.innerHasText(InnerFigure.moment(moment)));
    }

    private Figure inner() {
        Figure figure = inner;
        if (figure == null) {
            figure = settings.has(InnerFigure.INNER) ? settings.get(InnerFigure.INNER) : null;
            if (figure == null) {
                Settings own = Settings.NONE.inheriting(settings, KeyGroup.join(shape.ownKeys()));
                figure = new GaugeModel(shape, InnerFigure.inherit(own, settings));
            } else if (FigureModel.of(figure) instanceof GaugeModel gauge) {
                figure = new GaugeModel(gauge.shape, InnerFigure.inherit(gauge.settings, settings));
            }
            inner = figure;
        }
        return figure;
    }
}
