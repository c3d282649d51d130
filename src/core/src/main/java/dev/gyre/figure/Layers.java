package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Paint;
import java.util.ArrayList;
import java.util.List;

/** Stacks what lies behind a chart, the chart, and what lies in front, and lets the chart mask the layer behind it. */
final class Layers {
    static final Property<Picture> IMAGE =
            Property.automatic("image", ValueType.PICTURE, "none", "A picture inside the chart");
    static final Property<Boolean> IMAGE_CLIP =
            Property.of("image-clip", ValueType.FLAG, "false", "It fills a circle, and is cut to it");
    static final Property<Boolean> IMAGE_FULL =
            Property.of("image-full", ValueType.FLAG, "false", "It is as large as the chart");
    static final Property<Boolean> IMAGE_BEHIND =
            Property.of("image-behind", ValueType.FLAG, "false", "It lies under the chart");
    static final Property<Paint> PANEL =
            Property.of("panel", ValueType.PAINT, "none", "Paint of a rectangle behind the chart and its padding");
    static final Property<Paint> PANEL_BORDER =
            Property.of("panel-border", ValueType.PAINT, "none", "Paint of that rectangle's edge");
    static final Property<Masking> MASK = Property.of(
            "mask",
            ValueType.keyword(Masking.values()),
            "none",
            "The layer right behind shows only where the chart is, or is not");
    static final List<Property<?>> PROPERTIES =
            List.of(IMAGE, IMAGE_CLIP, IMAGE_FULL, IMAGE_BEHIND, PANEL, PANEL_BORDER, MASK);

    static final Property<List<Content>> BEHIND = Property.internal("behind");
    static final Property<List<Content>> IN_FRONT = Property.internal("in-front");

    /** The built-in layers, back to front. A user's contents follow them. */
    private enum Layer {
        PANEL,
        IMAGE,
        ICON
    }

    private final Settings settings;
    private final Moment moment;
    private final Box padded;
    private final Room room;
    private final Paint value;
    private List<Object> behind = List.of();
    private List<Object> inFront = List.of();

    /** {@code value} is the value's paint. */
    Layers(Settings settings, Moment moment, Box padded, Room room, Paint value) {
        this.settings = settings;
        this.moment = moment;
        this.padded = padded;
        this.room = room;
        this.value = value;
        if (hasSign()
                || settings.has(PANEL)
                || settings.has(PANEL_BORDER)
                || settings.has(BEHIND)
                || settings.has(IN_FRONT)) {
            stack();
        }
    }

    private void stack() {
        behind = new ArrayList<>();
        inFront = new ArrayList<>();
        if (settings.has(PANEL) || settings.has(PANEL_BORDER)) {
            behind.add(Layer.PANEL);
        }
        if (settings.has(IMAGE)) {
            (settings.is(IMAGE_BEHIND) ? behind : inFront).add(Layer.IMAGE);
        }
        if (IconContent.shown(settings, moment) != Icon.NONE) {
            (settings.is(IconContent.BEHIND) ? behind : inFront).add(Layer.ICON);
        }
        behind.addAll(settings.getOr(BEHIND, List.of()));
        // A mask with nothing behind it can only be meant for the picture or the icon.
        if (behind.isEmpty() && !inFront.isEmpty() && settings.get(MASK) != Masking.NONE) {
            behind.add(inFront.remove(0));
        }
        inFront.addAll(settings.getOr(IN_FRONT, List.of()));
    }

    static void paintGround(Raster canvas, Box area, Paint paint, Moment moment) {
        Polyline edge = area.outline().flatten(Raster.TOLERANCE);
        canvas.paintGround(canvas.scratch().fill(edge, FillRule.NON_ZERO), paint.shader(area, edge, moment.share()));
    }

    /** Tells whether the chart is a stencil, and not seen itself. */
    boolean isMasking() {
        return !behind.isEmpty() && settings.get(MASK) != Masking.NONE;
    }

    /** Tells whether a picture or an icon takes the place of the text. */
    boolean hasSign() {
        return settings.has(IMAGE) || IconContent.shown(settings, moment) != Icon.NONE;
    }

    /** Draws what lies behind the chart, and returns the canvas that the chart is to be drawn on. */
    Raster drawBehind(Raster canvas) {
        for (int i = 0; i < behind.size() - (isMasking() ? 1 : 0); i++) {
            draw(behind.get(i), canvas);
        }
        return isMasking() ? canvas.spare(1) : canvas;
    }

    /** Takes the canvas that the chart was drawn on. */
    void drawInFront(Raster canvas, Raster chart) {
        if (isMasking()) {
            Raster masked = canvas.spare(0);
            draw(behind.get(behind.size() - 1), masked);
            canvas.paintThrough(masked, chart, settings.get(MASK) == Masking.CUT);
        }
        for (int i = 0; i < inFront.size(); i++) {
            draw(inFront.get(i), canvas);
        }
    }

    private void draw(Object layer, Raster canvas) {
        if (layer instanceof Content content) {
            content.draw(canvas, moment, room.center(), room.radius());
        } else if (layer == Layer.PANEL) {
            drawPanel(canvas);
        } else if (layer == Layer.IMAGE) {
            boolean full = settings.is(IMAGE_FULL);
            // Inside a ring, a picture that is not cut round must keep its corners clear of the line.
            double radius = room.radius()
                    * (settings.is(IMAGE_CLIP)
                                    || 2 * room.radius() >= canvas.box().size() - 1
                            ? 1
                            : 0.75);
            Box area = full ? canvas.box() : Box.around(room.center(), Math.rint(radius));
            settings.get(IMAGE).draw(canvas, area, settings.is(IMAGE_CLIP), value);
        } else {
            IconContent.draw(settings, canvas, moment, room, value);
        }
    }

    private void drawPanel(Raster canvas) {
        Box inside = canvas.box();
        canvas.setBox(padded);
        paintGround(canvas, padded, settings.paint(PANEL, moment), moment);
        Polyline edge = padded.inset(canvas.grain() / 2).outline().flatten(Raster.TOLERANCE);
        canvas.paintBackdrop(
                canvas.scratch().stroke(edge, new Stroke(canvas.grain(), Cap.BUTT, Join.MITER)),
                settings.paint(PANEL_BORDER, moment).shader(padded, edge, moment.share()));
        canvas.setBox(inside);
    }
}
