package dev.gyre.figure;

import dev.gyre.figure.content.TextPainter;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.Range;
import dev.gyre.figure.property.SettingsParser;
import dev.gyre.figure.property.ValuePaint;
import dev.gyre.paint.Paint;
import java.util.List;
import java.util.function.Function;

/**
 * A figure with a range of values and a text that tells the value.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class LabeledFigure<F extends LabeledFigure<F>> extends StyledFigure<F> {
    LabeledFigure(FigureKind kind, FigureModel model) {
        super(kind, model);
    }

    /** Sets the values at which the figure is empty and full. */
    public F range(double min, double max) {
        return with(settings.with(Range.MIN, min).with(Range.MAX, max));
    }

    /** Sets the value at which the figure is empty. It must stay below the maximum; {@link #range} sets both. */
    public F min(double min) {
        return with(Range.MIN, min);
    }

    /** Sets the value at which the figure is full. */
    public F max(double max) {
        return with(Range.MAX, max);
    }

    /** Sets whether the text tells a value outside the range, while the shape clamps. */
    public F unconstrained(boolean unconstrained) {
        return with(Range.UNCONSTRAINED, unconstrained);
    }

    /** Sets the text inside. */
    public F text(Text text) {
        return with(TextPainter.TEXT, text);
    }

    /** Sets the text inside for each moment. */
    public F text(Function<Moment, String> text) {
        return text(Text.varying(text));
    }

    /** Sets the paint of the text. */
    public F textColor(Paint paint) {
        return with(TextPainter.COLOR, paint);
    }

    /** Gives the text the colour of the value. */
    public F textColorOfValue() {
        return textColor(ValuePaint.INSTANCE);
    }

    /** Sets the paint of the whole amount, in a text that shows it beside the value. */
    public F maxColor(Paint paint) {
        return with(TextPainter.MAX_COLOR, paint);
    }

    /** Sets the size of the text. */
    public F textSize(TextSize size) {
        return with(TextPainter.SIZE, size);
    }

    /** Moves the text to the right and down. */
    public F textOffset(Length right, Length down) {
        return with(TextPainter.OFFSET, List.of(right, down));
    }

    /** Sets a unit beside the number, or under it where there is no room. */
    public F unit(Text unit) {
        return with(TextPainter.UNIT, unit);
    }

    /** Sets whether the unit always stands under the number. */
    public F unitBelow(boolean below) {
        return with(TextPainter.UNIT_BELOW, below);
    }

    /** Sets a line below the text. */
    public F caption(Text caption) {
        return with(TextPainter.CAPTION, caption);
    }

    /** Sets a number to show in place of the value, which counts up with it. */
    public F counter(double counter) {
        return with(TextPainter.COUNTER, counter);
    }

    /** Sets the pattern of numbers, such as {@code 0.0}, {@code #,###}, {@code 0000,00} or, for seconds, {@code 0:00}. */
    public F digits(String pattern) {
        return with(new SettingsParser().with(settings, TextPainter.DIGITS, pattern));
    }

    /** Sets the text for when there is no data. */
    public F unknownText(Text text) {
        return with(TextPainter.UNKNOWN, text);
    }

    @Override
    public Moment momentOf(double value, double... further) {
        return Moment.of(Range.fractionOf(settings, value));
    }
}
