package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.display.Display;
import dev.gyre.task.Task;
import dev.gyre.task.Tracker;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A runtime without java.net.http runs Gyre, and frameworks may reflect over its main types there. */
class OptionalHttpIT {
    public static final class Program {
        public static void main(String[] args) throws IOException {
            System.out.println(ModuleLayer.boot().findModule("java.net.http").isPresent());
            for (Class<?> type : List.of(Gyre.class, Task.class, Tracker.class, Display.class)) {
                List.of(type.getMethods()).forEach(method -> method.toGenericString());
                type.getDeclaredMethods();
            }
            try (InputStream in = Gyre.open(Path.of("file"), "Reading")) {
                in.transferTo(System.out);
            }
        }
    }

    @Test
    void runsAndReflectsWithoutTheModule(@TempDir Path folder) {
        Shell.Result result = Shell.run(
                folder,
                "echo read > file; java --limit-modules java.logging -cp \"$GYRE_TEST_CLASSPATH\" '"
                        + Program.class.getName() + "'");

        assertThat(result.out()).as(result.err()).isEqualTo("false\nread\n");
        assertThat(result.err()).containsPattern("(?m)^Reading.* done");
    }
}
