package dev.gyre.figure;

import dev.gyre.figure.chart.GraphModel;
import dev.gyre.figure.model.Glide;
import dev.gyre.figure.property.Settings;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.Arrays;

/** An area chart that grows rightwards as the work goes. Its height is rescaled to the highest point so far. */
public final class Graph extends LabeledFigure<Graph> {
    /** What the height of a graph shows, unless the caller supplies samples. */
    public enum Measure {
        /** How long each item took. */
        TIME,
        /** Items per second. */
        RATE
    }

    Graph(Settings settings) {
        super(FigureKind.GRAPH, new GraphModel(settings));
    }

    /** Sets what the height shows. */
    public Graph measure(Measure measure) {
        return with(GraphModel.MEASURE, measure);
    }

    /** Sets the paint of the base line. */
    public Graph track(Paint paint) {
        return with(GraphModel.TRACK, paint);
    }

    /** Sets the time to glide to each new value. */
    public Graph duration(Duration duration) {
        return with(Glide.DURATION, duration);
    }

    /** Sets the time before a glide sets out. */
    public Graph delay(Duration delay) {
        return with(Glide.DELAY, delay);
    }

    /** Sets the pace of the glide. */
    public Graph easing(Easing easing) {
        return with(Glide.EASING, easing);
    }

    /** Sets heights to show in place of measured ones. A running task supplies them through {@code Task.sample}. */
    public Graph samples(double... samples) {
        return with(GraphModel.SAMPLES, Arrays.stream(samples).boxed().toList());
    }

    @Override
    public Tween glide(double fraction) {
        return Glide.resting(settings, fraction);
    }

    /** Further values are the samples. */
    @Override
    public Moment momentOf(double value, double... further) {
        return super.momentOf(value).withHistory(Series.of(further), Series.EMPTY);
    }
}
