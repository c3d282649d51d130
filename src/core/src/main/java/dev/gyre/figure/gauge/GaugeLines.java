package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.figure.Align;
import dev.gyre.figure.FillEdge;
import dev.gyre.figure.Length;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import java.util.List;

/** The widths of a gauge's track, value and loader, and how they lie beside each other. */
public final class GaugeLines {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Length> THICKNESS =
            KEYS.length("thickness", "grows with the size", "Width of the value's line");
    public static final Key<Cap> CAP = KEYS.choice("cap", Cap.values(), "butt", "How the value ends");
    public static final Key<Length> TRACK_THICKNESS =
            KEYS.length("track-thickness", "the thinnest line", "Width of the track");
    public static final Key<Align> ALIGN = KEYS.automatic(
            "align",
            ValueType.keyword(Align.values()),
            "center; on a pie, in-over",
            "Where the value's line lies against the track");
    public static final Key<Length> OFFSET =
            KEYS.add("offset", ValueType.SHIFT, "0", "The gap from the track, with align=in or out");
    public static final Key<Length> DOT =
            KEYS.add("dot", ValueType.LENGTH, "0", "Diameter of a marker on the value's leading end");

    /**
     * One of the three lines.
     *
     * @param outward how far its middle lies outside the gauge's middle line
     */
    record Line(double width, double outward, Cap cap) {}

    /** The width of a sample in quadrants, sextants and octants, in dots. */
    private static final double BLOCK_WIDTH = 1;

    /** Whether arcs take the track of whole cells; see {@link TrackCells}. */
    final boolean fitsCells;

    /** Whether the track is traced in blocks. A stroke of one sample would be uneven, and have joints as thin as a point. */
    final boolean isTraced;

    /** Whether the value is no wider than the track, so that it only colours the track's cells. */
    final boolean isEven;

    final Line track;
    final Line value;
    final Line loader;
    final double dot;
    final GaugeShape.LineBounds bounds;

    private final GaugeShape shape;
    private final double size;
    private final double grain;
    private final double thickest;
    private final double longest;
    private final double trackWidth;
    private final boolean isSmall;

    GaugeLines(GaugeShape shape, Settings settings, Raster canvas, boolean hasInner) {
        Box box = canvas.box();
        this.shape = shape;
        size = box.size();
        longest = Math.max(box.width(), box.height());
        grain = canvas.grain();
        thickest = shape.thickest(settings, box);
        Settings own = settings.getOr(GaugePainter.LOADER, Settings.NONE);
        isSmall = box.height() < 3.5 * canvas.rowHeight();
        isTraced = isInBlocks(settings, canvas) && mayBeTraced(settings);
        // In up to three rows of blocks, a value that is wider than the track would touch the percent.
        boolean isThin = mayBeThin(settings, own, hasInner);
        trackWidth = clampWidth(settings.dots(TRACK_THICKNESS, size, thinnest()));
        double automatic = shape.thickness(settings, box, grain);
        if (shape == GaugeShape.PIE) {
            boolean insideRim = settings.getOr(ALIGN, Align.IN_OVER) == Align.IN;
            automatic -= (insideRim ? trackWidth + settings.dots(OFFSET, size) : 0)
                    + (hasInner ? InnerFigure.hole(settings, size, grain) : 0);
        }
        automatic = isThin ? BLOCK_WIDTH : Math.max(grain, automatic);
        Line valueLine = line(settings, automatic);
        Line loaderLine = line(own.inheriting(settings, KeyGroup.join(KEYS)), automatic);
        dot = Math.min(settings.dots(DOT, size), thickest);

        double widest = Math.max(Math.max(trackWidth, valueLine.width()), loaderLine.width());
        boolean centered = shape != GaugeShape.PIE && valueLine.outward() == 0 && loaderLine.outward() == 0;
        track = new Line(trackWidth, centered ? snappedOffset(widest, trackWidth) : 0, valueLine.cap());
        value = centered
                ? new Line(valueLine.width(), snappedOffset(widest, valueLine.width()), valueLine.cap())
                : valueLine;
        loader = centered
                ? new Line(loaderLine.width(), snappedOffset(widest, loaderLine.width()), loaderLine.cap())
                : loaderLine;
        isEven = isThin || isEvenBrailleRing(settings, canvas);
        fitsCells = isEven || (isInBlocks(settings, canvas) && arcsCoverTrack(settings));

        double outer = value.outward() + dot / 2;
        double inner = dot / 2 - value.outward();
        double capReach = dot / 2;
        for (Line line : List.of(track, value, loader)) {
            outer = Math.max(outer, line.outward() + line.width() / 2);
            inner = Math.max(inner, line.width() / 2 - line.outward());
            capReach = Math.max(capReach, line.cap() == Cap.BUTT ? 0 : line.width() / 2);
        }
        outer = Math.max(outer, fillEdge(settings, GaugePainter.FILL_EDGE, value));
        outer = Math.max(outer, fillEdge(settings, GaugePainter.TRACK_FILL_EDGE, track));
        bounds = new GaugeShape.LineBounds(box, outer, inner, capReach);
    }

    boolean isPie() {
        return shape == GaugeShape.PIE;
    }

    /** Returns how far outside the track's middle the area that a line encloses ends. */
    double fillEdge(Settings settings, Key<FillEdge> key, Line line) {
        if (!settings.has(key)) {
            return line.outward();
        }
        FillEdge edge = settings.get(key);
        double further = Settings.toDots(edge.offset(), size);
        double fromEdge = (edge.side() == FillEdge.Side.IN ? -1 : 1) * (line.width() / 2 + further);
        return line.outward() + (edge.side() == FillEdge.Side.CENTER ? further : fromEdge);
    }

    private Line line(Settings settings, double automatic) {
        double width = clampWidth(settings.dots(THICKNESS, size, automatic));
        Align align = settings.getOr(ALIGN, shape == GaugeShape.PIE ? Align.IN_OVER : Align.CENTER);
        // A pie's slice and a very short bar have no room for caps.
        boolean solid = shape == GaugeShape.BAR
                ? 2 * width > longest
                : width >= thickest || (shape == GaugeShape.PIE && !settings.has(THICKNESS));
        double outward = align == Align.CENTER ? 0 : outward(align, width, trackWidth, settings.dots(OFFSET, size));
        return new Line(width, outward, solid ? Cap.BUTT : settings.get(CAP));
    }

    /** Returns the least width. A bar is centred between two rows of samples, so it always lights both. */
    private double thinnest() {
        if (!isTraced) {
            return shape == GaugeShape.BAR ? 2 * grain : grain;
        }
        // The rim of a large pie lies half a sample's diagonal inside the disc, so that no sample of it stands out.
        return isPie() && !isSmall ? Math.hypot(BLOCK_WIDTH, grain) : BLOCK_WIDTH;
    }

    private boolean isInBlocks(Settings settings, Raster canvas) {
        Surface surface = canvas.surface();
        return surface.blocks()
                && surface.across() > 1
                && surface.depth() != ColorDepth.NONE
                && size > 1.5 * canvas.rowHeight()
                && !Dashes.areSet(settings);
    }

    private boolean mayBeThin(Settings settings, Settings ofLoader, boolean hasInner) {
        return isTraced && isSmall && !isPie() && !hasInner && !placesLine(settings) && !placesLine(ofLoader);
    }

    private boolean mayBeTraced(Settings settings) {
        return shape != GaugeShape.BAR && !settings.has(TRACK_THICKNESS) && !settings.has(ALIGN);
    }

    /** Against a heavy track, the dots that go out in the cell where the value ends would show as a hole. */
    private boolean isEvenBrailleRing(Settings settings, Raster canvas) {
        Surface surface = canvas.surface();
        boolean isBraille = !surface.blocks() && !surface.marksBackdrops() && surface.depth() != ColorDepth.NONE;
        return settings.has(TRACK_THICKNESS)
                && isBraille
                && shape == GaugeShape.RING
                && isSmall
                && size > 1.5 * canvas.rowHeight()
                && Math.max(value.width(), loader.width()) == track.width()
                && !Dashes.areSet(settings)
                && arcsCoverTrack(settings);
    }

    private static boolean placesLine(Settings settings) {
        return settings.has(THICKNESS) || settings.has(ALIGN);
    }

    boolean arcsCoverTrack(Settings settings) {
        boolean isHidden = settings.get(GaugePainter.TRACK) instanceof Color color && color.alpha() == 0;
        return !isHidden && covers(value, track) && covers(loader, track);
    }

    private static boolean covers(Line line, Line track) {
        return Math.abs(line.outward() - track.outward()) <= (line.width() - track.width()) / 2 + 1e-6;
    }

    private double clampWidth(double width) {
        return width == 0 ? 0 : Math.min(Math.max(width, thinnest()), thickest);
    }

    /**
     * Returns the offset that puts a thinner line on whole samples, as near as possible to the middle of the widest.
     */
    private double snappedOffset(double widest, double width) {
        double margin = (widest - width) / 2;
        return shape == GaugeShape.BAR ? 0 : margin - grain * Math.floor(margin / grain + 1e-6);
    }

    /** Returns how far the middle of a line lies outside the middle of the track. */
    private static double outward(Align align, double width, double track, double offset) {
        return switch (align) {
            case CENTER -> 0;
            case IN -> -(track + width) / 2 - offset;
            case OUT -> (track + width) / 2 + offset;
            case IN_OVER -> (track - width) / 2;
            case OUT_OVER -> (width - track) / 2;
            case TOP -> track / 2;
            case BOTTOM -> -track / 2;
        };
    }
}
