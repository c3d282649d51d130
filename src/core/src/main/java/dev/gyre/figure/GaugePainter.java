package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.List;

/** Paints a gauge's chart for one moment: fills, track, loader, value and marker. */
final class GaugePainter {
    /** Grey and not faint, because xterm shows faint black as black, and faint cannot be a cell's second colour. */
    static final Property<Paint> TRACK = Property.of(
            "track", ValueType.PAINT, "ansi-bright-black", "Paint of the line under the value; on a pie, its rim");

    static final Property<Paint> FILL =
            Property.of("fill", ValueType.PAINT, "none", "Paint of the area inside the value's line");
    static final Property<FillEdge> FILL_EDGE =
            Property.of("fill-edge", ValueType.FILL_EDGE, "center", "Where that paint ends");
    static final Property<Paint> TRACK_FILL =
            Property.of("track-fill", ValueType.PAINT, "none", "Paint of the area inside the track");
    static final Property<FillEdge> TRACK_FILL_EDGE =
            Property.of("track-fill-edge", ValueType.FILL_EDGE, "center", "Where that paint ends");
    static final Property<Paint> DOT_COLOR =
            Property.automatic("dot-color", ValueType.PAINT, "the value's", "Paint of the marker");
    static final Property<List<Paint>> PARTS = Property.automatic(
            "parts",
            ValueType.list(ValueType.PAINT, 2, 3),
            "none",
            "Paints for the passed, failed and skipped steps, in a row");
    static final Property<Boolean> ANIMATE_COLOR =
            Property.of("animate-color", ValueType.FLAG, "true", "A colour that follows the value glides with it");
    static final Property<Entry> ENTRY =
            Property.of("entry", ValueType.keyword(Entry.values()), "grow", "How it first fills");
    static final Property<Duration> SPIN = Property.of(
            "spin", ValueType.SIGNED_TIME, "0s", "Time per turn of the value's shape; negative is anticlockwise");
    static final Property<Boolean> BUSY =
            Property.of("busy", ValueType.FLAG, "false", "The loader shows under a known value too");
    static final Property<Loader> LOADER =
            Property.automatic("loader", ValueType.LOADER, "like the value", "The look of the loader");
    static final List<Property<?>> PROPERTIES = List.of(
            TRACK,
            FILL,
            FILL_EDGE,
            TRACK_FILL,
            TRACK_FILL_EDGE,
            DOT_COLOR,
            PARTS,
            ANIMATE_COLOR,
            ENTRY,
            SPIN,
            BUSY,
            LOADER);

    private static final double LOADER_UNDER_VALUE = 0.5;

    /** The moment with the fraction that the first fill has reached, for the text to count along. */
    final Moment shown;

    private final Settings settings;
    private final GaugeLayout layout;
    private final Moment moment;
    private final Stretch stretch;
    private final double tail;
    private final double head;

    /** How far the whole shape has spun, in turns. */
    private final double turn;

    GaugePainter(Settings settings, GaugeLayout layout, Moment moment) {
        this.settings = settings;
        this.layout = layout;
        this.moment = moment;
        double fraction = Double.isNaN(moment.fraction()) ? 0 : Range.clamp(settings, moment.fraction());
        stretch = fraction < 0 ? layout.backwards() : layout.value;
        double entered = Double.isNaN(moment.fraction()) ? 1 : Glide.entered(settings, moment);
        if (entered < 1) {
            Easing easing = settings.get(Glide.EASING);
            tail = Numbers.clamp(settings.get(ENTRY).tail(entered, easing), 0, 1);
            head = Numbers.clamp(settings.get(ENTRY).head(entered, Math.abs(fraction), easing), 0, 1);
            shown = moment.withFraction(
                    moment.fraction() * Numbers.clamp(easing.apply(entered), 0, 1), moment.target());
        } else {
            tail = 0;
            head = Math.abs(fraction);
            shown = moment;
        }
        turn = spins(settings, moment) ? Math.signum(fraction) * moment.time() / settings.seconds(SPIN) : 0;
    }

    static boolean moves(Settings settings, Moment moment) {
        return showsLoader(settings, moment)
                || spins(settings, moment)
                || (!Double.isNaN(moment.fraction()) && Glide.entered(settings, moment) < 1);
    }

    /** The middle of what is filled. */
    Point onArc() {
        return pointAt((tail + head) / 2);
    }

    /** The fraction that chooses colours. */
    double colorShare() {
        return Math.min(
                1,
                Math.abs(
                        Double.isNaN(moment.fraction())
                                ? 0
                                : settings.is(ANIMATE_COLOR) ? shown.fraction() : moment.target()));
    }

    /** With {@code stencil}, the chart is a mask, and so has no track unless one is set. */
    void paint(Raster canvas, Paint value, boolean stencil) {
        if (settings.has(TRACK_FILL)) {
            canvas.paintBackdrop(
                    layout.enclosed(TRACK_FILL_EDGE, layout.lanes.track),
                    shader(canvas, settings.paint(TRACK_FILL, moment)));
        }
        if (settings.has(FILL)) {
            canvas.paintBackdrop(
                    layout.enclosed(FILL_EDGE, layout.lanes.value), shader(canvas, settings.paint(FILL, moment)));
        }
        if (!stencil || settings.has(TRACK)) {
            canvas.paintBackdrop(
                    layout.track, settings.paint(TRACK, moment).shader(canvas.box(), layout.trackLine, colorShare()));
        }
        if (showsLoader(settings, moment)) {
            paintLoader(canvas, value);
        }
        if (head > tail) {
            paintValue(canvas, value);
        }
    }

    private void paintLoader(Raster canvas, Paint value) {
        Loader loader = settings.getOr(LOADER, Loader.likeValue());
        Shader shader = shader(canvas, loader.settings.paint(StyledFigure.COLOR, moment, value));
        double opacity = canvas.opacity();
        canvas.setOpacity(opacity * loader.settings.getOr(Loader.OPACITY, moment.isBusy() ? 1 : LOADER_UNDER_VALUE));
        canvas.paint(loader.mask(layout.loader(), moment.time()), shader);
        canvas.setOpacity(opacity);
    }

    private void paintValue(Raster canvas, Paint value) {
        if (settings.has(PARTS)) {
            // The parts are painted from the last to the first, each from the start, so that none has a seam.
            List<Paint> parts = settings.get(PARTS);
            double[] ends = {1 - moment.failedShare() - moment.skippedShare(), 1 - moment.skippedShare(), 1};
            for (int i = 2; i >= 0; i--) {
                if (ends[i] > (i == 0 ? 0 : ends[i - 1]) + 1e-12) {
                    Paint paint = Settings.paint(i < parts.size() ? parts.get(i) : null, moment, Color.ANSI_YELLOW);
                    canvas.paint(span(tail + (head - tail) * ends[i]), shader(canvas, paint));
                }
            }
        } else {
            canvas.paint(span(head), shader(canvas, value));
        }
        if (layout.lanes.dot > 0) {
            Polyline marker = Outline.circle(pointAt(head), Math.max(layout.lanes.dot, 1.5 * canvas.grain()) / 2)
                    .flatten(Raster.TOLERANCE);
            canvas.paint(
                    canvas.scratch().fill(marker, FillRule.NON_ZERO),
                    shader(canvas, settings.paint(DOT_COLOR, moment, value)));
        }
    }

    private Mask span(double to) {
        return tail == 0 && (turn == 0 || to >= 1)
                ? stretch.upTo(to)
                : stretch.around(tail + turn, stretch.truthful(to - tail));
    }

    private Point pointAt(double share) {
        double place = turn == 0 ? share : share + turn - Math.floor(share + turn);
        return stretch.line.pointAt(place * stretch.line.length());
    }

    private Shader shader(Raster canvas, Paint paint) {
        return paint.shader(canvas.box(), stretch.line, colorShare());
    }

    private static boolean showsLoader(Settings settings, Moment moment) {
        return moment.isBusy() || (settings.is(BUSY) && !moment.isStill() && moment.status() == Status.RUNNING);
    }

    private static boolean spins(Settings settings, Moment moment) {
        return settings.has(SPIN)
                && settings.seconds(SPIN) != 0
                && !moment.isStill()
                && moment.status() == Status.RUNNING;
    }
}
