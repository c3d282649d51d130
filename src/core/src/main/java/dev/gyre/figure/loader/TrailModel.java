package dev.gyre.figure.loader;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.figure.Mark;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Trail.Preset;
import dev.gyre.figure.Trail.Shape;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.SettingsParser;
import dev.gyre.figure.property.UnusedKeys;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.ArrayList;
import java.util.List;

/** Places the marks of a trail, and works out how each one fades at a moment. */
public final class TrailModel extends LoopingModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Outline> OUTLINE =
            KEYS.automatic("d", ValueType.OUTLINE, "a circle", "The outline; each line, curve or arc is a piece");
    public static final Key<Double> SPACING =
            KEYS.add("spacing", ValueType.share(0.001), "0.05", "The distance between marks, as a share of each piece");
    public static final Key<Double> LENGTH = KEYS.add("length", ValueType.SHARE, "1", "The trail's share of the whole");
    public static final Key<Double> STEPS =
            KEYS.optional("steps", ValueType.number(0.01, 1000), "Marks advanced every 1/25 s, in place of cycle");
    public static final Key<Shape> MARK = KEYS.choice("mark", Shape.values(), "square", "What is drawn at each point");
    public static final Key<Preset> PRESET =
            KEYS.optional("preset", ValueType.keyword(Preset.values()), "A ready-made trail");
    public static final Key<List<Outline>> PIECES = Key.javaOnly("pieces");
    public static final Key<Mark> OWN_MARK = Key.javaOnly("own-mark");
    private static final int MOST_MARKS = 5000;
    private static final double STEPS_A_SECOND = 25;

    final boolean presetDecidesMark;

    /** The marks' places in the outline's own units. */
    final List<Point> points = new ArrayList<>();

    final Box bounds;

    /** Places the marks. {@code given} holds what was set, without what a preset adds. */
    public TrailModel(Settings given) {
        super(withPreset(given), "linear");
        presetDecidesMark = settings.has(PRESET) && !given.has(MARK);
        List<Outline> pieces = settings.getOr(
                PIECES,
                settings.has(OUTLINE) ? settings.get(OUTLINE).pieces() : List.of(Outline.circle(new Point(0, 0), 1)));
        int each = (int) Math.max(1, Math.rint(1 / settings.get(SPACING)));
        if (pieces.isEmpty() || (long) each * pieces.size() > MOST_MARKS) {
            throw new IllegalArgumentException(
                    "d and spacing must make 1 to " + MOST_MARKS + " marks, not " + (long) each * pieces.size());
        }
        OutlineBuilder whole = Outline.builder();
        for (Outline piece : pieces) {
            whole.append(piece);
            for (int i = 0; i < each; i++) {
                points.add(piece.pointAt((double) i / each));
            }
        }
        bounds = whole.build().bounds();
    }

    @Override
    protected void drawInside(Raster canvas, Moment moment, Box padded) {

        TrailPainter painter = new TrailPainter(this, canvas);
        List<Paint> colors = settings.getOr(COLORS, List.of(paint(moment)));
        double loops = loopsAt(moment);
        double head = laps(loops) * points.size() + 1e-9;
        // The smallest ring has eight dots, and needs a gap to be seen moving.
        double length = Math.max(1, Math.min(settings.get(LENGTH), canvas.box().size() <= 4 ? 0.5 : 1) * points.size());
        double opacity = canvas.opacity();
        double faintest = settings.has(OWN_MARK) ? 0 : faintest(canvas);
        for (int behind = (int) Math.ceil(length) - 1; behind >= 0; behind--) {
            // The age includes the head's progress toward the next mark, so that the fade is smooth.
            double age = behind == 0 ? 0 : behind + head - Math.floor(head) - 0.5;
            double place = Math.max(0, 1 - age / length);
            double fade = settings.has(OPACITY_STEP) ? 1 - behind * settings.getOr(OPACITY_STEP, 0.0) : place;
            if (fade > faintest) {
                canvas.setOpacity(opacity * fade);
                int index = Math.floorMod((long) Math.floor(head) - behind, points.size());
                Paint color = colorAt(colors, behind / Math.max(1, length - 1), moment);
                painter.paint(index, place, loops - Math.floor(loops), color);
            }
        }
        canvas.setOpacity(opacity);
    }

    @Override
    public double cycleSeconds() {
        return settings.has(STEPS)
                ? points.size() / (STEPS_A_SECOND * settings.getOr(STEPS, 1.0))
                : super.cycleSeconds();
    }

    @Override
    public List<String> unusedKeys() {
        return new UnusedKeys(settings)
                .when(settings.has(COLORS), "beside colors", COLOR)
                .when(settings.has(STEPS) && !settings.has(PRESET), "beside steps", CYCLE)
                .warnings();
    }

    @Override
    public double proportion(int rows) {
        return GaugeShape.proportionOf(bounds);
    }

    /**
     * Returns the opacity below which marks are left out. On an unknown background they would fade to grey and never
     * vanish, and in solid blocks they would smear a background that is only nearly black or white.
     */
    private static double faintest(Raster canvas) {
        Surface surface = canvas.surface();
        return surface.background().alpha() == 0 || (surface.blocks() && !surface.antialiased()) ? 0.25 : 0;
    }

    private static Paint colorAt(List<Paint> colors, double share, Moment moment) {
        double place = Math.min(1, share) * (colors.size() - 1);
        Paint before = Settings.paint(colors.get((int) place), moment, Color.NONE);
        Paint after = Settings.paint(colors.get((int) Math.ceil(place)), moment, Color.NONE);
        return Settings.mixed(before, after, place - Math.floor(place));
    }

    private static Settings withPreset(Settings given) {
        if (!given.has(PRESET)) {
            return given;
        }
        String notation = switch (given.get(PRESET)) {
            case SQUARE -> "d='M0 0 H1 V1 H0 Z' spacing=0.1 length=0.7";
            case TRIANGLE -> "d='M50 0 L100 87 L0 87 Z' mark=line length=0.7";
            case ORBIT -> "mark=circle spacing=0.1 length=0.8";
            case SPOKES -> "spacing=0.08334 cycle=1s";
            case RAINBOW ->
                "mark=line spacing=0.025 length=0.85 opacity-step=0 colors=red,orange,gold,limegreen,deepskyblue,mediumpurple";
            case PENDULUM -> "d='M0 0 A5 5 0 0 0 10 0 A5 5 0 0 1 0 0' mark=circle length=0.25 cycle=2s";
        };
        List<Key<?>> keys = KeyGroup.join(LoopingModel.KEYS, KEYS);
        return given.inheriting(new SettingsParser().parse("trail", SettingsParser.split(notation), keys));
    }
}
