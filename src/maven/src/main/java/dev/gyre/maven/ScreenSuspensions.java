package dev.gyre.maven;

import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.MojoExecution;

/** Suspends the display during goals that prompt, or start a program that writes to the terminal by itself. */
final class ScreenSuspensions {
    /** These goals need the screen. Examples are {@code spring-boot:run}, {@code quarkus:dev} and {@code gpg:sign}. */
    private static final Set<String> GOALS =
            Set.of("run", "test-run", "dev", "watch", "console", "repl", "shell", "sign");

    /** These plugins have a goal named {@code run}, but write all that it prints to Maven's log. */
    private static final Set<String> LOGGING_PLUGINS = Set.of("antrun", "invoker");

    /** The goals of these plugins need the screen when they are named on the command line. */
    private static final Set<String> PLUGINS = Set.of("exec", "archetype", "release");

    private final Display display;
    private final List<String> usersGoals =
            List.of(System.getProperty("gyre.suspend", "").strip().split("\\s*,\\s*"));
    private final Map<MojoExecution, Suspension> running = Collections.synchronizedMap(new IdentityHashMap<>());

    ScreenSuspensions(Display display) {
        this.display = display;
    }

    void begin(MojoExecution goal) {
        String prefix =
                String.valueOf(goal.getMojoDescriptor().getPluginDescriptor().getGoalPrefix());
        if (needsScreen(prefix, goal.getGoal(), goal.getSource() == MojoExecution.Source.CLI)
                || usersGoals.contains(prefix + ":" + goal.getGoal())) {
            running.put(goal, display.suspend());
        }
    }

    static boolean needsScreen(String prefix, String goal, boolean onCommandLine) {
        return (GOALS.contains(goal) && !LOGGING_PLUGINS.contains(prefix))
                || (PLUGINS.contains(prefix) && onCommandLine);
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
