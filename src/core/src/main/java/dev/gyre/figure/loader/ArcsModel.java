package dev.gyre.figure.loader;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Arcs.Anchor;
import dev.gyre.figure.Arcs.Style;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.UnusedKeys;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.List;

/** Works out where each arc of {@code arc} and {@code infinity} is at a moment. */
public final class ArcsModel extends LoopingModel {
    private static final ValueType<Double> STEP = ValueType.share(-1);
    private static final ValueType<Cap> CAPS = ValueType.keyword(Cap.values());
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Integer> COUNT =
            KEYS.add("arcs", ValueType.whole(1, 64), "1", "The number of stretches; the first leads and is on top");
    public static final Key<Double> ARC_DELAY =
            KEYS.add("arc-delay", STEP, "0.1", "The share of a loop by which each follows the one before");
    public static final Key<Double> TAIL_DELAY =
            KEYS.add("tail-delay", ValueType.SHARE, "0.25", "The share of a loop by which a tail follows its head");
    public static final Key<Double> ROTATIONS = KEYS.automatic(
            "rotations", ValueType.number(-1000, 1000), "1; for infinity, 0", "Turns of the whole in each loop");
    public static final Key<Length> RADIUS = KEYS.length("radius", "fits", "Radius of the first stretch's middle");
    public static final Key<Double> THICKNESS_STEP =
            KEYS.add("thickness-step", STEP, "0", "How much narrower each is than the one before; negative grows");
    public static final Key<Double> RADIUS_STEP =
            KEYS.add("radius-step", STEP, "0", "How much further in each is; negative grows");
    public static final Key<Anchor> ANCHOR =
            KEYS.choice("anchor", Anchor.values(), "center", "Which of their edges line up");
    public static final Key<Cap> CAP = KEYS.add("cap", CAPS, "round", "How a stretch ends");
    public static final Key<Cap> LEAD_CAP = KEYS.automatic("lead-cap", CAPS, "cap", "How a stretch's head ends");
    public static final Key<Cap> TAIL_CAP = KEYS.automatic("tail-cap", CAPS, "cap", "How a stretch's tail ends");
    public static final Key<Style> STYLE =
            KEYS.choice("style", Style.values(), "fill", "Solid stretches, or their outlines");
    public static final Key<Paint> TRACK = KEYS.automatic(
            "track", ValueType.PAINT, "a thin grey line, in colour", "Paint of the band that the first runs on");
    public static final Key<Paint> INNER_BORDER = KEYS.paint("inner-border", "Paint of a line inside the track");
    public static final Key<Paint> OUTER_BORDER = KEYS.paint("outer-border", "Paint of a line outside the track");
    public static final KeyGroup INFINITY_KEYS = new KeyGroup();
    public static final Key<Length> SPREAD =
            INFINITY_KEYS.length("spread", "twice the radius", "How far the two circles' centres lie from the middle");
    private static final double USUAL_OPACITY_STEP = 0.25;

    private final boolean figureOfEight;

    /** Makes the model of arcs on a figure of eight, or else on a circle. */
    public ArcsModel(boolean figureOfEight, Settings settings) {
        super(settings, "easeInOutSine");
        this.figureOfEight = figureOfEight;
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {
        ArcsPainter painter = canvas.cached(this, ArcsPainter.class);
        if (painter == null) {
            painter = canvas.cache(this, new ArcsPainter(settings, canvas, figureOfEight, thickness(canvas)));
        }
        painter.paintTrack(moment);
        double loops = loopsAt(moment);
        double turned = settings.getOr(ROTATIONS, figureOfEight ? 0.0 : 1.0) * loops;
        double opacity = canvas.opacity();
        List<Paint> colors = settings.getOr(COLORS, List.of(paint(moment)));
        for (int i = settings.get(COUNT) - 1; i >= 0; i--) {
            double head = laps(loops - i * settings.get(ARC_DELAY));
            double tail = laps(loops - i * settings.get(ARC_DELAY) - settings.get(TAIL_DELAY));
            // Each is fainter by a share of the one before, so none of many vanishes.
            canvas.setOpacity(opacity * Math.pow(1 - settings.getOr(OPACITY_STEP, USUAL_OPACITY_STEP), i));
            Paint color = Settings.paint(colors.get(i % colors.size()), moment, Color.NONE);
            painter.paintArc(i, Math.min(head, tail) + turned, Math.abs(head - tail), color);
        }
        canvas.setOpacity(opacity);
    }

    @Override
    public List<String> unusedKeys() {
        return new UnusedKeys(settings)
                .when(settings.has(COLORS), "beside colors", COLOR)
                .when(
                        settings.get(COUNT) == 1,
                        "on a single arc",
                        ARC_DELAY,
                        OPACITY_STEP,
                        THICKNESS_STEP,
                        RADIUS_STEP,
                        ANCHOR)
                .warnings();
    }

    @Override
    public double proportion(int rows) {
        return !figureOfEight ? 1 : rows > 1 ? 2.75 : 2.5;
    }
}
