package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.ArrayList;
import java.util.List;

/** A loader of marks along an outline, from transparent at the tail to solid at the head. */
public final class Trail extends LoopingFigure<Trail> {
    /** The built-in marks. */
    public enum Shape {
        /** A square. */
        SQUARE,
        /** A disc. */
        CIRCLE,
        /** A line from the mark before. */
        LINE
    }

    /** Ready-made trails. Properties that are set beat the preset's. */
    public enum Preset {
        /** Squares round a square. */
        SQUARE("d='M0 0 H1 V1 H0 Z' spacing=0.1 length=0.7"),
        /** A line round a triangle. */
        TRIANGLE("d='M50 0 L100 87 L0 87 Z' mark=line length=0.7"),
        /** Discs that swell toward the head. */
        ORBIT("mark=circle spacing=0.1 length=0.8"),
        /** Spokes round a hub. */
        SPOKES("spacing=0.08334 cycle=1s"),
        /** A line through the colours of the rainbow. */
        RAINBOW(
                "mark=line spacing=0.025 length=0.85 opacity-step=0 colors=red,orange,gold,limegreen,deepskyblue,mediumpurple"),
        /** Discs that swing to and fro. */
        PENDULUM("d='M0 0 A5 5 0 0 0 10 0 A5 5 0 0 1 0 0' mark=circle length=0.25 cycle=2s");

        private final String notation;

        Preset(String notation) {
            this.notation = notation;
        }
    }

    static final Property<Outline> OUTLINE =
            Property.automatic("d", ValueType.OUTLINE, "a circle", "The outline; each line, curve or arc is a piece");
    static final Property<Double> SPACING = Property.of(
            "spacing", ValueType.share(0.001), "0.05", "The distance between marks, as a share of each piece");
    static final Property<Double> LENGTH =
            Property.of("length", ValueType.SHARE, "1", "The trail's share of the whole");
    static final Property<Double> STEPS = Property.automatic(
            "steps", ValueType.number(0.01, 1000), "none", "Marks advanced every 1/25 s, in place of cycle");
    static final Property<Shape> MARK =
            Property.of("mark", ValueType.keyword(Shape.values()), "square", "What is drawn at each point");
    static final Property<Preset> PRESET =
            Property.automatic("preset", ValueType.keyword(Preset.values()), "none", "A ready-made trail");
    static final List<Property<?>> PROPERTIES = List.of(OUTLINE, SPACING, LENGTH, STEPS, MARK, PRESET);

    static final Property<List<Outline>> PIECES = Property.internal("pieces");
    static final Property<Mark> OWN_MARK = Property.internal("own-mark");

    private static final int MOST_MARKS = 5000;
    private static final double STEPS_A_SECOND = 25;

    /** What was set, without what the preset adds. */
    private final Settings given;

    /** The marks' places in the outline's own units. */
    private final List<Point> points = new ArrayList<>();

    private final Box bounds;

    Trail(Settings given) {
        super(withPreset(given), "linear");
        this.given = given;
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

    /** Sets the outline, of which each line, curve or arc is a piece. */
    public Trail outline(Outline outline) {
        return with(OUTLINE, outline);
    }

    /** Sets the distance between marks, as a share of each piece. */
    public Trail spacing(double share) {
        return with(SPACING, share);
    }

    /** Sets the trail's share of the whole. */
    public Trail length(double share) {
        return with(LENGTH, share);
    }

    /** Sets the marks advanced every 1/25 second, in place of the cycle. */
    public Trail steps(double marks) {
        return with(STEPS, marks);
    }

    /** Sets what is drawn at each point. */
    public Trail mark(Shape shape) {
        return with(MARK, shape);
    }

    /** Sets a mark of your own. */
    public Trail mark(Mark mark) {
        return with(OWN_MARK, mark);
    }

    /** Sets a ready-made trail. */
    public Trail preset(Preset preset) {
        return with(PRESET, preset);
    }

    /** Sets the outline as pieces, such as {@link Outline#line} and {@link Outline#arc}, each with its own marks. */
    public Trail pieces(List<Outline> pieces) {
        return with(PIECES, List.copyOf(pieces));
    }

    @Override
    void drawInside(Raster canvas, Moment moment, Box padded) {
        Preset preset = settings.has(PRESET) ? settings.get(PRESET) : null;
        TrailPainter painter =
                new TrailPainter(settings, canvas, points, bounds, thickness(canvas), given.has(MARK) ? null : preset);
        List<Paint> colors = settings.getOr(COLORS, List.of(paint(moment)));
        double loops = loopsAt(moment);
        double head = rounds(loops) * points.size() + 1e-9;
        // The smallest ring has eight dots, and needs a gap to be seen moving.
        double length = Math.max(1, Math.min(settings.get(LENGTH), canvas.box().size() <= 4 ? 0.5 : 1) * points.size());
        double opacity = canvas.opacity();
        double faintest = settings.has(OWN_MARK) ? 0 : faintest(canvas);
        for (int behind = (int) Math.ceil(length) - 1; behind >= 0; behind--) {
            // The fade moves on smoothly between one mark's turn and the next's.
            double age = behind == 0 ? 0 : behind + head - Math.floor(head) - 0.5;
            double place = Math.max(0, 1 - age / length);
            double fade = settings.has(OPACITY_STEP) ? 1 - behind * settings.getOr(OPACITY_STEP, 0.0) : place;
            if (fade > faintest) {
                canvas.setOpacity(opacity * fade);
                int index = Math.floorMod((long) Math.floor(head) - behind, points.size());
                painter.paint(
                        index,
                        place,
                        loops - Math.floor(loops),
                        colorAt(colors, behind / Math.max(1, length - 1), moment));
            }
        }
        canvas.setOpacity(opacity);
    }

    @Override
    double cycleSeconds() {
        return settings.has(STEPS)
                ? points.size() / (STEPS_A_SECOND * settings.getOr(STEPS, 1.0))
                : super.cycleSeconds();
    }

    @Override
    Trail with(Settings changed) {
        return new Trail(changed.changesFrom(settings).inheriting(given));
    }

    @Override
    double proportion(int rows) {
        return Course.proportionOf(bounds);
    }

    /** On an unknown background marks fade to grey and would never vanish, so the faintest are left out. */
    private static double faintest(Raster canvas) {
        return canvas.surface().background().alpha() == 0 ? 0.25 : 0;
    }

    private static Paint colorAt(List<Paint> colors, double share, Moment moment) {
        double place = Math.min(1, share) * (colors.size() - 1);
        Paint before = Settings.paint(colors.get((int) place), moment, Color.NONE);
        return Settings.mixed(
                before,
                Settings.paint(colors.get((int) Math.ceil(place)), moment, Color.NONE),
                place - Math.floor(place));
    }

    private static Settings withPreset(Settings given) {
        if (!given.has(PRESET)) {
            return given;
        }
        return given.inheriting(
                Notation.settings("trail", Notation.split(given.get(PRESET).notation), FigureKind.TRAIL.properties()));
    }
}
