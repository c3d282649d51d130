import dev.gyre.Gyre;
import dev.gyre.canvas.Canvas;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.Color;
import dev.gyre.task.Task;

/** A loader that the catalogue lacks: bars that rise and fall like a sound meter. */
public final class Wave implements Figure {
    private static final Stroke PEN = new Stroke(2, Cap.BUTT, Join.MITER);

    @Override
    public void draw(Canvas canvas, Moment moment) {
        Box box = canvas.box();
        double middle = box.center().y();
        for (double x = box.x() + 1; x < box.x() + box.width(); x += 4) {
            double swing = (1 + Math.sin(6 * moment.time() - x / 5)) / 2;
            double reach = 1 + swing * (box.height() / 2 - 1);
            canvas.stroke(Outline.line(x, middle - reach, x, middle + reach), PEN, Color.hsl(190 + 3 * x, 0.8, 0.55));
        }
    }

    @Override
    public int columns(int rows, double dotAspect) {
        return 6 * rows;
    }

    /** Shows it for a few seconds. */
    public static void main(String[] args) throws InterruptedException {
        try (Task task = Gyre.task("Listening")) {
            task.figure(new Wave());
            Thread.sleep(4000);
        }
    }
}
