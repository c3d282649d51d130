import dev.gyre.Gyre;
import dev.gyre.display.LogHandler;
import dev.gyre.task.Task;
import java.util.List;
import java.util.logging.Logger;

/** A tree of weighted subtasks, with log records and plain prints scrolling above it. */
public final class Tree {
    private static final Logger LOG = Logger.getLogger("build");

    private Tree() {}

    /** Pretends to build a project. */
    public static void main(String[] args) throws InterruptedException {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%4$s: %5$s%n");
        LOG.setUseParentHandlers(false);
        LOG.addHandler(new LogHandler(Gyre.display()));

        Gyre.spin("Resolving dependencies", () -> Thread.sleep(800));
        Gyre.run("Build", Task.UNKNOWN, build -> {
            Task compile = build.subtask("compile").weight(3);
            Task test = build.subtask("test", 60).weight(2);
            for (Task module : List.of(compile.subtask("core", 70), compile.subtask("cli", 40))) {
                work(module, 25);
            }
            compile.close();
            LOG.warning("2 uses of a deprecated method");
            work(test, 25);
            System.out.println("All tests passed");
        });
    }

    private static void work(Task task, long millisEach) throws InterruptedException {
        try (task) {
            while (!task.isComplete()) {
                Thread.sleep(millisEach);
                task.step();
            }
        }
    }
}
