package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Text;
import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import java.util.List;

/** The keys and the placing of a figure inside a gauge, which has a value of its own. */
public final class InnerFigure {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Figure> INNER = KEYS.automatic(
            "inner",
            ValueType.FIGURE,
            "one for each further value",
            "A figure inside, for a subtask; it inherits what it does not set");
    public static final Key<Length> GAP = KEYS.length("gap", "two dots or so", "The space round the inner figure");
    public static final Key<Length> SIZE = KEYS.length("inner-size", "what is free", "The inner figure's diameter");

    private static final double SHARE_IN_A_PIE = 0.55;

    private InnerFigure() {}

    static double gap(Settings settings, double size, double grain) {
        return settings.dots(GAP, size, grain * Math.rint(Math.max(grain, 0.6 + size / 28) / grain));
    }

    /** Returns the radius that a pie leaves free for its inner figure. */
    static double hole(Settings settings, double size, double grain) {
        return Math.rint(settings.dots(SIZE, size, SHARE_IN_A_PIE * size) / 2) + gap(settings, size, grain);
    }

    /** Returns how many figures are nested in one with these settings. */
    public static int count(Settings settings) {
        if (!settings.has(INNER)) {
            return 0;
        }
        FigureModel inner = FigureModel.of(settings.get(INNER));
        return inner == null ? 1 : 1 + count(inner.settings);
    }

    /** Adds what an inner gauge inherits to its own settings. It has no text unless it sets one. */
    static Settings inherit(Settings own, Settings outer) {
        return own.inheriting(outer, inheritedKeys()).inheriting(Settings.NONE.with(TextPainter.TEXT, Text.NONE));
    }

    static List<Key<?>> inheritedKeys() {
        List<Key<?>> inherited =
                KeyGroup.join(GaugeShape.KEYS, GaugeLines.KEYS, GaugePainter.KEYS, Dashes.KEYS, Glide.KEYS, Range.KEYS);
        inherited.addAll(List.of(FigureModel.COLOR, GAP));
        return inherited;
    }

    /** Returns the moment of the next figure inwards. If there is none, that figure shows an empty track. */
    static Moment moment(Moment outer) {
        List<Moment> all = outer.inner();
        return all.isEmpty() ? Moment.of(0) : all.get(0).withInner(all.subList(1, all.size()));
    }

    /** Returns the box for the inner figure, whose edges lie on whole dots. */
    static Box box(Settings settings, Raster canvas, GaugeLayout layout) {
        double size = canvas.box().size();
        double free = layout.freeRadius - gap(settings, size, canvas.grain());
        double radius = Math.max(0, Math.floor(settings.dots(SIZE, size, 2 * free) / 2 + 0.05));
        return layout.boxOfRadius(radius);
    }
}
