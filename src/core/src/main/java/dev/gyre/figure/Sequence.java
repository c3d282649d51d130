package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.geometry.Box;
import dev.gyre.motion.Timeline;
import dev.gyre.syntax.Times;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Figures side by side, which play on one {@link Timeline} and so are controlled as one. Immutable. */
public final class Sequence implements Figure {
    private final List<Figure> figures;
    private final Timeline timeline;

    Sequence(List<Figure> figures, Timeline timeline) {
        this.figures = figures;
        this.timeline = timeline;
    }

    /** Adds a figure that plays once all the others have ended. */
    public Sequence then(Figure figure) {
        return plus(figure, timeline.then(Times.seconds(figure.playTime())));
    }

    /** Adds a figure that starts together with the last one. */
    public Sequence with(Figure figure) {
        return stagger(Duration.ZERO, figure);
    }

    /** Adds figures that each start a while after the one before. */
    public Sequence stagger(Duration apart, Figure... more) {
        Sequence longer = this;
        for (Figure figure : more) {
            longer = longer.plus(
                    figure, longer.timeline.staggered(Times.seconds(apart), Times.seconds(figure.playTime())));
        }
        return longer;
    }

    /** Returns when each figure plays. */
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public void draw(Canvas canvas, Moment moment) {
        Box box = canvas.box();
        double time = Double.isNaN(moment.fraction())
                ? FigureModel.age(moment)
                : FigureModel.clamped(moment) * timeline.seconds();
        int rows = (int) Math.max(1, Math.rint(box.height() / canvas.rowHeight()));
        double left = box.x();
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            double width = Math.min(2.0 * figure.columns(rows, canvas.dotAspect()), box.x() + box.width() - left);
            if (width > 0) {
                canvas.setBox(new Box(left, box.y(), width, box.height()));
                figure.draw(canvas, figure.played(0, timeline.progress(i, time)));
            }
            left += width + 2;
        }
        canvas.setBox(box);
    }

    @Override
    public int rows() {
        return figures.stream().mapToInt(Figure::rows).max().orElse(1);
    }

    @Override
    public int columns(int rows, double dotAspect) {
        int withGaps = 0;
        for (Figure figure : figures) {
            withGaps += figure.columns(rows, dotAspect) + 1;
        }
        return Math.max(1, withGaps - 1);
    }

    @Override
    public Duration playTime() {
        return Duration.ofNanos(Math.round(timeline.seconds() * 1e9));
    }

    private Sequence plus(Figure figure, Timeline longer) {
        return new Sequence(Stream.concat(figures.stream(), Stream.of(figure)).toList(), longer);
    }
}
