package dev.gyre.figure;

import dev.gyre.figure.chart.DotsModel;
import dev.gyre.figure.chart.GraphModel;
import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.gauge.GaugeModel;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.gauge.SegmentModel;
import dev.gyre.figure.loader.ArcsModel;
import dev.gyre.figure.loader.LoopingModel;
import dev.gyre.figure.loader.TrailModel;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.syntax.Spelling;
import java.util.List;

/** The names that the notation knows, each with its properties. Help and reference pages are made from this. */
public enum FigureKind {
    /** See {@link Figures#ring}. */
    RING("A ring that fills clockwise from 12 o'clock"),
    /** See {@link Figures#pie}. */
    PIE("A disc that fills clockwise from 12 o'clock"),
    /** See {@link Figures#bar}. */
    BAR("A bar that fills rightwards"),
    /** See {@link Figures#semicircle}. */
    SEMICIRCLE("Half a ring, from 9 o'clock over the top to 3"),
    /** See {@link Figures#arch}. */
    ARCH("Three quarters of a ring, from 7:30 to 4:30"),
    /** See {@link Figures#square}. */
    SQUARE("A square that fills clockwise from its top left"),
    /** See {@link Figures#path}. */
    PATH("Any SVG path, filled evenly along its length"),
    /** See {@link Figures#dots}. */
    DOTS("A circle of dots that leave, every second one"),
    /** See {@link Figures#graph}. */
    GRAPH("An area chart of how long each item took"),
    /** See {@link Figures#arc}. */
    ARC("A loader: stretches that chase each other round a circle"),
    /** See {@link Figures#infinity}. */
    INFINITY("A loader: stretches on a figure of eight"),
    /** See {@link Figures#trail}. */
    TRAIL("A loader: marks along an outline, fading behind their head"),
    /** See {@link Figures#segment}. */
    SEGMENT("The part of an outline between two places"),
    /** See {@link Figures#drawing}. */
    DRAWING("An SVG file whose shapes draw themselves, or a bitmap that is revealed");

    private final String summary;

    FigureKind(String summary) {
        this.summary = summary;
    }

    /** Returns the name in the notation. */
    public String keyword() {
        return Spelling.keyword(this);
    }

    /** Returns one line that describes the figure. */
    public String summary() {
        return summary;
    }

    /** Returns the properties that the figure takes. */
    public List<Property<?>> properties() {
        return keys().stream().<Property<?>>map(Property::of).toList();
    }

    List<Key<?>> keys() {
        List<Key<?>> keys = KeyGroup.join(FigureModel.KEYS);
        keys.addAll(
                switch (this) {
                    case RING, PIE, BAR, SEMICIRCLE, ARCH, SQUARE, PATH -> GaugeModel.keys(GaugeShape.valueOf(name()));
                    case DOTS -> KeyGroup.join(DotsModel.KEYS, Range.KEYS, TextPainter.KEYS);
                    case GRAPH -> KeyGroup.join(GraphModel.KEYS, Glide.KEYS, Range.KEYS, TextPainter.KEYS);
                    case ARC -> KeyGroup.join(LoopingModel.KEYS, ArcsModel.KEYS);
                    case INFINITY -> KeyGroup.join(LoopingModel.KEYS, ArcsModel.KEYS, ArcsModel.INFINITY_KEYS);
                    case TRAIL -> KeyGroup.join(LoopingModel.KEYS, TrailModel.KEYS);
                    case SEGMENT -> KeyGroup.join(SegmentModel.KEYS, Glide.KEYS);
                    case DRAWING -> KeyGroup.join(SketchModel.KEYS);
                });
        return keys;
    }

    Figure create(Settings settings) {
        return switch (this) {
            case RING, PIE, BAR, SEMICIRCLE, ARCH, SQUARE, PATH -> new Gauge(this, settings);
            case DOTS -> new Dots(settings);
            case GRAPH -> new Graph(settings);
            case ARC, INFINITY -> new Arcs(this, settings);
            case TRAIL -> new Trail(settings);
            case SEGMENT -> new Segment(settings);
            case DRAWING -> new Sketch(settings);
        };
    }
}
