package dev.gyre.figure;

import dev.gyre.figure.chart.DotsModel;
import dev.gyre.figure.property.Settings;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import java.time.Duration;

/** Circles in a ring that leave as the work goes, every second one, as in the Josephus problem. */
public final class Dots extends LabeledFigure<Dots> {
    Dots(Settings settings) {
        super(FigureKind.DOTS, new DotsModel(settings));
    }

    /** Sets the number of circles. */
    public Dots count(int count) {
        return with(DotsModel.COUNT, count);
    }

    /** Sets the radius of each circle. */
    public Dots radius(Length radius) {
        return with(DotsModel.RADIUS, radius);
    }

    /** Sets how far the circles stand from the middle. */
    public Dots distance(Length distance) {
        return with(DotsModel.DISTANCE, distance);
    }

    /** Sets how far a leaving circle slides outward. */
    public Dots travel(Length travel) {
        return with(DotsModel.TRAVEL, travel);
    }

    /** Sets whether a leaving circle fades away. */
    public Dots vanish(boolean vanish) {
        return with(DotsModel.VANISH, vanish);
    }

    /** Sets whether the circles are there at once, and do not fade in. */
    public Dots instant(boolean instant) {
        return with(DotsModel.INSTANT, instant);
    }

    /** Sets the time for a circle to leave. */
    public Dots duration(Duration duration) {
        return with(DotsModel.DURATION, duration);
    }

    /** Sets the pace of its leaving. */
    public Dots easing(Easing easing) {
        return with(DotsModel.EASING, easing);
    }

    /** The glide stops only at whole numbers of circles, so that no circle is left half gone. */
    @Override
    public Tween glide(double fraction) {
        return Tween.resting(fraction, settings.seconds(DotsModel.DURATION), settings.get(DotsModel.EASING))
                .inSteps(settings.get(DotsModel.COUNT));
    }
}
