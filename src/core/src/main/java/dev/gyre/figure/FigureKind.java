package dev.gyre.figure;

import dev.gyre.syntax.Spelling;
import java.util.ArrayList;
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
    DRAWING("An SVG file whose shapes draw themselves");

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
        List<List<Property<?>>> groups = switch (this) {
            case DOTS -> List.of(Dots.PROPERTIES, Range.PROPERTIES, TextContent.PROPERTIES);
            case GRAPH -> List.of(Graph.PROPERTIES, Glide.PROPERTIES, Range.PROPERTIES, TextContent.PROPERTIES);
            case ARC -> List.of(LoopingFigure.LOOP_PROPERTIES, Arcs.PROPERTIES);
            case INFINITY -> List.of(LoopingFigure.LOOP_PROPERTIES, Arcs.PROPERTIES, List.of(Arcs.SPREAD));
            case TRAIL -> List.of(LoopingFigure.LOOP_PROPERTIES, Trail.PROPERTIES);
            case SEGMENT -> List.of(Segment.PROPERTIES, Glide.PROPERTIES);
            case DRAWING -> List.of(Sketch.PROPERTIES);
            default -> Gauge.propertyGroups(Course.valueOf(name()));
        };
        List<Property<?>> properties = new ArrayList<>(StyledFigure.PROPERTIES);
        for (List<Property<?>> group : groups) {
            properties.addAll(group);
        }
        return List.copyOf(properties);
    }

    Figure create(Settings settings) {
        return switch (this) {
            case DOTS -> new Dots(settings);
            case GRAPH -> new Graph(settings);
            case ARC, INFINITY -> new Arcs(this == INFINITY, settings);
            case TRAIL -> new Trail(settings);
            case SEGMENT -> new Segment(settings);
            case DRAWING -> new Sketch(settings);
            default -> new Gauge(Course.valueOf(name()), settings);
        };
    }
}
