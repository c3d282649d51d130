package dev.gyre.maven;

import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.MojoExecution;

/** Leaves the screen to goals that talk to the user, or start a program that writes to the terminal by itself. */
final class Handover {
    /** Goals of any plugin but antrun, such as {@code spring-boot:run}, {@code quarkus:dev} and {@code gpg:sign}. */
    private static final Set<String> GOALS =
            Set.of("run", "test-run", "dev", "watch", "console", "repl", "shell", "sign");

    /** Plugins whose goals do so when they are named on the command line. */
    private static final Set<String> PLUGINS = Set.of("exec", "archetype", "release");

    private final Display display;
    private final List<String> usersGoals =
            List.of(System.getProperty("gyre.suspend", "").strip().split("\\s*,\\s*"));
    private final Map<MojoExecution, Suspension> running = Collections.synchronizedMap(new IdentityHashMap<>());

    Handover(Display display) {
        this.display = display;
    }

    void begin(MojoExecution goal) {
        String prefix =
                String.valueOf(goal.getMojoDescriptor().getPluginDescriptor().getGoalPrefix());
        if ((GOALS.contains(goal.getGoal()) && !prefix.equals("antrun"))
                || (PLUGINS.contains(prefix) && goal.getSource() == MojoExecution.Source.CLI)
                || usersGoals.contains(prefix + ":" + goal.getGoal())) {
            running.put(goal, display.suspend());
        }
    }

    void end(MojoExecution goal) {
        Suspension suspension = running.remove(goal);
        if (suspension != null) {
            suspension.close();
        }
    }

    void endAll() {
        for (MojoExecution goal : List.copyOf(running.keySet())) {
            end(goal);
        }
    }
}
