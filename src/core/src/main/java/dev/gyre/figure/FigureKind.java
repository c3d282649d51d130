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
    /** See {@link Figures#path}. */
    PATH("Any SVG path, filled evenly along its length");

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
        List<Property<?>> properties = new ArrayList<>(course().properties());
        properties.addAll(StyledFigure.PROPERTIES);
        properties.addAll(GaugeLines.PROPERTIES);
        properties.addAll(Glide.PROPERTIES);
        properties.addAll(TextContent.PROPERTIES);
        properties.addAll(IconContent.PROPERTIES);
        return List.copyOf(properties);
    }

    Figure create(Settings settings) {
        return new Gauge(course(), settings);
    }

    private Course course() {
        return Course.valueOf(name());
    }
}
