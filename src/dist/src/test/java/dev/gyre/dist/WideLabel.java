package dev.gyre.dist;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import java.io.File;

/** A program whose label is cut where the window ends. It ends when the file {@code go} appears. */
public final class WideLabel {
    private WideLabel() {}

    public static void main(String[] args) throws InterruptedException {
        Task task = Gyre.task("日本".repeat(30), 10).startAt(4);
        while (!new File("go").exists()) {
            Thread.sleep(10);
        }
        task.step(6);
        task.label("Job").done();
    }
}
