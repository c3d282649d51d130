package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Entry;
import dev.gyre.figure.FillEdge;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.List;

/** Paints a gauge's chart for one moment: fills, track, loader, value and marker. */
public final class GaugePainter {
    public static final KeyGroup KEYS = new KeyGroup();
    /**
     * The default is grey and not faint, because xterm shows faint black as black, and a background cannot be faint.
     */
    public static final Key<Paint> TRACK =
            KEYS.add("track", ValueType.PAINT, "ansi-245", "Paint of the line under the value; on a pie, its rim");

    public static final Key<Paint> FILL = KEYS.paint("fill", "Paint of the area inside the value's line");
    public static final Key<FillEdge> FILL_EDGE =
            KEYS.add("fill-edge", ValueType.FILL_EDGE, "center", "Where fill ends");
    public static final Key<Paint> TRACK_FILL = KEYS.paint("track-fill", "Paint of the area inside the track");
    public static final Key<FillEdge> TRACK_FILL_EDGE =
            KEYS.add("track-fill-edge", ValueType.FILL_EDGE, "center", "Where track-fill ends");
    public static final Key<Paint> DOT_COLOR =
            KEYS.automatic("dot-color", ValueType.PAINT, "the value's", "Paint of the marker");
    public static final Key<List<Paint>> PARTS = KEYS.optional(
            "parts",
            ValueType.list(ValueType.PAINT, 2, 3),
            "Paints for the passed, failed and skipped steps, in a row");
    public static final Key<Boolean> ANIMATE_COLOR =
            KEYS.add("animate-color", ValueType.FLAG, "true", "A colour that follows the value glides with it");
    public static final Key<Entry> ENTRY = KEYS.choice("entry", Entry.values(), "grow", "How the gauge first fills");
    public static final Key<Duration> SPIN = KEYS.add(
            "spin", ValueType.SIGNED_TIME, "0s", "Time per turn of the value's shape; negative is anticlockwise");
    public static final Key<Boolean> BUSY = KEYS.flag("busy", "The loader shows under a known value too");
    public static final Key<Settings> LOADER = KEYS.automatic(
            "loader", new ValueType<>(ValueType.Form.LOADER), "like the value", "The properties of the loader");

    private static final double LOADER_UNDER_VALUE = 0.5;

    /** The moment with the fraction that the entry animation has reached, so that the text counts up with it. */
    final Moment shown;

    private final Settings settings;
    private final GaugeLayout layout;
    private final Moment moment;
    private final ProgressStroke stroke;
    private final double tail;
    private final double head;

    /** How far the whole shape has spun, in turns. */
    private final double spun;

    GaugePainter(Settings settings, GaugeLayout layout, Moment moment) {
        this.settings = settings;
        this.layout = layout;
        this.moment = moment;
        double fraction = Double.isNaN(moment.fraction()) ? 0 : Range.clamp(settings, moment.fraction());
        stroke = fraction < 0 ? layout.backwards() : layout.value;
        double entered = Double.isNaN(moment.fraction()) ? 1 : Glide.entered(settings, moment);
        if (entered < 1) {
            Easing easing = settings.get(Glide.EASING);
            tail = Numbers.clamp(entryTail(settings.get(ENTRY), entered, easing), 0, 1);
            head = Numbers.clamp(entryHead(settings.get(ENTRY), entered, Math.abs(fraction), easing), 0, 1);
            shown = moment.withFraction(
                    moment.fraction() * Numbers.clamp(easing.apply(entered), 0, 1), moment.target());
        } else {
            tail = 0;
            head = Math.abs(fraction);
            shown = moment;
        }
        spun = spins(settings, moment) ? Math.signum(fraction) * moment.time() / settings.seconds(SPIN) : 0;
    }

    static boolean moves(Settings settings, Moment moment) {
        return showsLoader(settings, moment)
                || spins(settings, moment)
                || (!Double.isNaN(moment.fraction()) && Glide.entered(settings, moment) < 1);
    }

    /** Returns the middle of the filled part. */
    Point onArc() {
        return pointAt((tail + head) / 2);
    }

    /** Returns the fraction for paints that depend on the value. */
    double colorShare() {
        double fraction = settings.is(ANIMATE_COLOR) ? shown.fraction() : moment.target();
        return Double.isNaN(moment.fraction()) ? 0 : Math.min(1, Math.abs(fraction));
    }

    /** Paints the chart. With {@code stencil} it serves as a mask, and has no track unless one is set. */
    void paint(Raster canvas, Paint value, boolean stencil) {
        if (settings.has(TRACK_FILL)) {
            canvas.paintBackdrop(
                    layout.enclosed(TRACK_FILL_EDGE, layout.lines.track),
                    shader(canvas, settings.paint(TRACK_FILL, moment)));
        }
        if (settings.has(FILL)) {
            canvas.paintBackdrop(
                    layout.enclosed(FILL_EDGE, layout.lines.value), shader(canvas, settings.paint(FILL, moment)));
        }
        if (!stencil || settings.has(TRACK)) {
            Shader track = settings.paint(TRACK, moment, DefaultColors.TRACK)
                    .shader(canvas.box(), layout.trackLine, colorShare());
            if (layout.isSmallPie && !moment.isBusy()) {
                canvas.paint(layout.track, track);
            } else {
                canvas.paintBackdrop(layout.track, track);
            }
        }
        if (showsLoader(settings, moment)) {
            paintLoader(canvas, value);
        }
        if (head > tail) {
            paintValue(canvas, value);
        }
    }

    private void paintLoader(Raster canvas, Paint value) {
        Settings loader = settings.getOr(LOADER, Settings.NONE);
        Shader shader = shader(canvas, loader.paint(BusyLoader.COLOR, moment, value));
        double opacity = canvas.opacity();
        canvas.setOpacity(opacity * loader.getOr(BusyLoader.OPACITY, moment.isBusy() ? 1 : LOADER_UNDER_VALUE));
        canvas.paint(BusyLoader.mask(loader, layout.loader(), moment.time()), shader);
        canvas.setOpacity(opacity);
    }

    private void paintValue(Raster canvas, Paint value) {
        if (settings.has(PARTS)) {
            // The parts are painted from the last to the first, each from the start, so that none has a seam.
            List<Paint> parts = settings.get(PARTS);
            double[] ends = {1 - moment.failedShare() - moment.skippedShare(), 1 - moment.skippedShare(), 1};
            for (int i = 2; i >= 0; i--) {
                if (ends[i] > (i == 0 ? 0 : ends[i - 1]) + 1e-12) {
                    Paint paint = Settings.paint(i < parts.size() ? parts.get(i) : null, moment, DefaultColors.WARNING);
                    canvas.paint(span(tail + (head - tail) * ends[i]), shader(canvas, paint));
                }
            }
        } else {
            canvas.paint(span(head), shader(canvas, value));
        }
        if (layout.lines.dot > 0) {
            Outline marker = Outline.circle(pointAt(head), Math.max(layout.lines.dot, 1.5 * canvas.grain()) / 2);
            canvas.paint(canvas.area(marker), shader(canvas, settings.paint(DOT_COLOR, moment, value)));
        }
    }

    private Mask span(double to) {
        return tail == 0 && (spun == 0 || to >= 1)
                ? stroke.upTo(to)
                : stroke.around(tail + spun, stroke.visibleShare(to - tail));
    }

    private Point pointAt(double share) {
        double place = spun == 0 ? share : share + spun - Math.floor(share + spun);
        return stroke.line.pointAt(place * stroke.line.length());
    }

    private Shader shader(Raster canvas, Paint paint) {
        return paint.shader(canvas.box(), stroke.line, colorShare());
    }

    private static boolean showsLoader(Settings settings, Moment moment) {
        return moment.isBusy() || (settings.is(BUSY) && isRunning(moment));
    }

    private static boolean spins(Settings settings, Moment moment) {
        return settings.has(SPIN) && settings.seconds(SPIN) != 0 && isRunning(moment);
    }

    private static boolean isRunning(Moment moment) {
        return !moment.isStill() && moment.status() == Status.RUNNING;
    }

    /** Returns where the line starts, 0..1, when a share of the entry animation has passed. */
    private static double entryTail(Entry entry, double time, Easing easing) {
        return switch (entry) {
            case LOOP -> time > 1.0 / 3 && time < 2.0 / 3 ? easing.apply(3 * time - 1) : 0;
            case BACKWARD -> time < 0.5 ? 1 - easing.apply(2 * time) : 0;
            default -> 0;
        };
    }

    /** Returns where the line ends at the same time. */
    private static double entryHead(Entry entry, double time, double value, Easing easing) {
        return switch (entry) {
            case GROW -> value * easing.apply(time);
            case BOUNCE -> value * Easing.parse("easeOutBounce").apply(time);
            case LOOP -> time < 2.0 / 3 ? easing.apply(Math.min(1, 3 * time)) : value * easing.apply(3 * time - 2);
            case OVERSHOOT, BACKWARD -> {
                double first = entry == Entry.BACKWARD ? 1 : easing.apply(Math.min(1, 2 * time));
                yield time < 0.5 ? first : 1 + (value - 1) * easing.apply(2 * time - 1);
            }
        };
    }
}
