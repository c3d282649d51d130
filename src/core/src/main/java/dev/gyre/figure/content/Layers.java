package dev.gyre.figure.content;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Content;
import dev.gyre.figure.Icon;
import dev.gyre.figure.Length;
import dev.gyre.figure.Masking;
import dev.gyre.figure.Moment;
import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import java.util.ArrayList;
import java.util.List;

/** Stacks what lies behind a chart, the chart, and what lies in front, and lets the chart mask the layer behind it. */
public final class Layers {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Image> IMAGE =
            KEYS.optional("image", new ValueType<>(ValueType.Form.PICTURE), "A picture inside the chart");
    public static final Key<Boolean> IMAGE_CLIP = KEYS.flag("image-clip", "The image is cut to a circle");
    public static final Key<Boolean> IMAGE_FULL = KEYS.flag("image-full", "The image is as large as the chart");
    public static final Key<Boolean> IMAGE_BEHIND = KEYS.flag("image-behind", "The image lies under the chart");
    public static final Key<Boolean> IMAGE_PADDED =
            KEYS.flag("image-padded", "The image is as large as the chart with its padding");
    public static final Key<Image> BACKGROUND_IMAGE =
            KEYS.optional("background-image", IMAGE.type, "A second picture, behind the chart and its padding");
    public static final Key<Paint> PANEL = KEYS.paint("panel", "Paint of a rectangle behind the chart and its padding");
    public static final Key<Paint> PANEL_BORDER = KEYS.paint("panel-border", "Paint of the panel's edge");
    public static final Key<Length> PANEL_BORDER_WIDTH =
            KEYS.length("panel-border-width", "the thinnest line", "Width of the panel's edge");
    public static final Key<Masking> MASK = KEYS.choice(
            "mask", Masking.values(), "none", "The layer right behind shows only where the chart is, or is not");

    public static final Key<List<Content>> BEHIND = Key.javaOnly("behind");
    public static final Key<List<Content>> IN_FRONT = Key.javaOnly("in-front");

    /** The built-in layers, back to front. A user's contents follow them. */
    private enum Layer {
        PANEL,
        BACKGROUND_IMAGE,
        IMAGE,
        ICON
    }

    private final Settings settings;
    private final Moment moment;
    private final Box padded;
    private final FreeSpace space;
    private final Paint value;
    private final List<Object> behind = new ArrayList<>();
    private final List<Object> inFront = new ArrayList<>();

    /** Stacks the layers of one moment. {@code value} is the value's paint. */
    public Layers(Settings settings, Moment moment, Box padded, FreeSpace space, Paint value) {
        this.settings = settings;
        this.moment = moment;
        this.padded = padded;
        this.space = space;
        this.value = value;

        if (settings.has(PANEL) || settings.has(PANEL_BORDER) || settings.has(PANEL_BORDER_WIDTH)) {
            behind.add(Layer.PANEL);
        }
        if (settings.has(BACKGROUND_IMAGE)) {
            behind.add(Layer.BACKGROUND_IMAGE);
        }
        if (settings.has(IMAGE)) {
            (settings.is(IMAGE_BEHIND) ? behind : inFront).add(Layer.IMAGE);
        }
        if (IconPainter.shown(settings, moment) != Icon.NONE) {
            (settings.is(IconPainter.BEHIND) ? behind : inFront).add(Layer.ICON);
        }
        behind.addAll(settings.getOr(BEHIND, List.of()));
        // If nothing lies behind the chart, the mask applies to the image or the icon.
        if (behind.isEmpty() && !inFront.isEmpty() && settings.get(MASK) != Masking.NONE) {
            behind.add(inFront.remove(0));
        }
        inFront.addAll(settings.getOr(IN_FRONT, List.of()));
    }

    /** Tells whether the chart serves as a mask, and is not drawn itself. */
    public boolean isMasking() {
        return !behind.isEmpty() && settings.get(MASK) != Masking.NONE;
    }

    /** Tells whether a picture or an icon takes the place of the text. */
    public boolean hasImageOrIcon() {
        return settings.has(IMAGE) || IconPainter.shown(settings, moment) != Icon.NONE;
    }

    /** Draws what lies behind the chart, and returns the canvas that the chart is to be drawn on. */
    public Raster drawBehind(Raster canvas) {
        for (int i = 0; i < behind.size() - (isMasking() ? 1 : 0); i++) {
            draw(behind.get(i), canvas);
        }
        return isMasking() ? canvas.offscreen(1) : canvas;
    }

    /**
     * Draws the masked layer, if there is one, and what lies in front. {@code chart} is what {@link #drawBehind}
     * returned.
     */
    public void drawInFront(Raster canvas, Raster chart) {
        if (isMasking()) {
            Raster masked = canvas.offscreen(0);
            draw(behind.get(behind.size() - 1), masked);
            canvas.paintThrough(masked, chart, settings.get(MASK) == Masking.CUT);
        }
        for (int i = 0; i < inFront.size(); i++) {
            draw(inFront.get(i), canvas);
        }
    }

    private void draw(Object layer, Raster canvas) {
        if (layer instanceof Content content) {
            content.draw(canvas, moment, space.center(), space.radius());
        } else if (layer == Layer.PANEL) {
            drawPanel(canvas);
        } else if (layer == Layer.BACKGROUND_IMAGE) {
            drawOverPadding(settings.get(BACKGROUND_IMAGE), false, canvas);
        } else if (layer == Layer.IMAGE && settings.is(IMAGE_PADDED)) {
            drawOverPadding(settings.get(IMAGE), settings.is(IMAGE_CLIP), canvas);
        } else if (layer == Layer.IMAGE) {
            boolean full = settings.is(IMAGE_FULL);
            // Inside a ring, a picture that is not cut round must keep its corners clear of the line.
            boolean clear = settings.is(IMAGE_CLIP)
                    || 2 * space.radius() >= canvas.box().size() - 1;
            double radius = space.radius() * (clear ? 1 : 0.75);
            Box area = full ? canvas.box() : Box.around(space.center(), Math.rint(radius));
            settings.get(IMAGE).draw(canvas, area, settings.is(IMAGE_CLIP), value);
        } else {
            IconPainter.draw(settings, canvas, moment, space, value);
        }
    }

    private void drawPanel(Raster canvas) {
        Box inside = canvas.box();
        canvas.setBox(padded);
        FigureModel.paintGround(canvas, padded, settings.paint(PANEL, moment), moment);
        double width = settings.dots(PANEL_BORDER_WIDTH, padded.size(), canvas.grain());
        if (width > 0) {
            width = Math.min(Math.max(width, canvas.grain()), padded.size() / 2);
            Polyline edge = padded.inset(width / 2).outline().flatten(Raster.TOLERANCE);
            Paint paint = settings.paint(
                    PANEL_BORDER, moment, settings.has(PANEL_BORDER_WIDTH) ? DefaultColors.TRACK : Color.NONE);
            canvas.paintBackdrop(
                    canvas.scratch().stroke(edge, new Stroke(width, Cap.BUTT, Join.MITER)),
                    paint.shader(padded, edge, FigureModel.clamped(moment)));
        }
        canvas.setBox(inside);
    }

    private void drawOverPadding(Image image, boolean round, Raster canvas) {
        Box inside = canvas.box();
        canvas.setBox(padded);
        image.draw(canvas, padded, round, value);
        canvas.setBox(inside);
    }
}
