import dev.gyre.Gyre;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.List;

/** A job of several steps, as a checklist that stays when the job ends. */
public final class Release {
    private Release() {}

    /** Pretends to release a project. */
    public static void main(String[] args) throws InterruptedException {
        Gyre.run("Release", release -> {
            List<Task> steps = release.steps("check", "build", "sign", "upload", "announce");
            steps.get(0).perform(step -> {
                Thread.sleep(400);
                step.done("clean");
            });
            steps.get(1).perform(step -> {
                for (String module : List.of("core", "library", "command")) {
                    step.message(module);
                    Thread.sleep(800);
                }
                step.done("3 jars");
            });
            steps.get(2).skip("no key configured");
            steps.get(3).unit(Unit.BYTES).total(29 << 20).perform(step -> {
                while (!step.isComplete()) {
                    Thread.sleep(30);
                    step.step(1 << 18);
                }
            });
            steps.get(4).perform(step -> Thread.sleep(900));
        });
    }
}
