package dev.gyre.dist;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import java.io.File;

/** Shows a task at 40% until the file {@code go} exists. */
final class SmallProgram {
    private SmallProgram() {}

    public static void main(String[] args) throws InterruptedException {
        try (Task task = Gyre.task(args[0], 100)) {
            task.startAt(40);
            System.out.println("printed");
            while (!new File("go").exists()) {
                Thread.sleep(20);
            }
            task.done();
        }
    }
}
