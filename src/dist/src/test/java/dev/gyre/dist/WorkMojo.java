package dev.gyre.dist;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;

/** The goals of the test builds. System properties name the modules that wait for the file "go", fail, or show a task. */
public class WorkMojo extends AbstractMojo {
    private String module;

    @Override
    public void execute() throws MojoFailureException {
        if (module == null) {
            return;
        }
        Task task = isNamedBy("task") ? Gyre.task("Counting", 10).startAt(4) : null;
        if (task != null) {
            Gyre.display().refresh();
        }
        for (int line = 1; line <= 30; line++) {
            getLog().info(module + " logs " + line);
            System.out.println(module + " prints café " + line);
        }
        getLog().warn(module + " warns\non two lines");
        (Boolean.getBoolean("stdoutOnly") ? System.out : System.err).println(module + " complains");
        while (isNamedBy("hold") && !Files.exists(Path.of("go"))) {
            LockSupport.parkNanos(10_000_000);
        }
        if (task != null) {
            task.done();
        }
        if (isNamedBy("fail")) {
            throw new MojoFailureException("broken on purpose");
        }
    }

    private boolean isNamedBy(String property) {
        return List.of(System.getProperty(property, "").split(",")).contains(module);
    }
}
