package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Figure;
import dev.gyre.task.Task;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jline.nativ.CLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a task that nobody sees costs in classes. Each case runs on a copy of the library in a class loader of its own. */
class LoadedClassesTest {
    /** Runs one short task on stderr, or on a stream if it is to be seen. */
    public static final class Job implements Consumer<String> {
        @Override
        public void accept(String kind) {
            DisplayBuilder builder = Display.builder().captureSystemStreams(false);
            switch (kind) {
                case "delayed" -> builder.output(Output.LIVE).delay(Duration.ofHours(1));
                case "off" -> builder.output(Output.OFF);
                default -> builder.output(Output.LIVE).stream(OutputStream.nullOutputStream(), () -> 80, () -> 24);
            }
            try (Display display = builder.build();
                    Task task = display.task("Work", 2)) {
                task.step();
                display.refresh();
                task.step();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"delayed", "off"})
    void aTaskThatIsNeverShownLoadsNoFigureAndNoNativeLibrary(String kind) throws Exception {
        Set<String> loaded = loadedBy(kind);

        assertThat(loaded).contains("dev.gyre.task.state.TaskSnapshot");
        assertThat(loaded).noneMatch(name -> name.startsWith("org.jline.") || name.startsWith("dev.gyre.canvas."));
        assertThat(loaded)
                .filteredOn(name -> name.startsWith("dev.gyre.figure."))
                .isSubsetOf("dev.gyre.figure.Status", "dev.gyre.figure.Figure");
    }

    @Test
    void aTaskThatIsShownLoadsItsFigure() throws Exception {
        assertThat(loadedBy("shown")).contains("dev.gyre.figure.Gauge");
    }

    @SuppressWarnings("unchecked")
    private static Set<String> loadedBy(String kind) throws Exception {
        Set<String> loaded = ConcurrentHashMap.newKeySet();
        URL[] path = {home(Job.class), home(Display.class), home(Figure.class), home(CLibrary.class)};
        // It stays open, since the display's thread may outlive the job for a moment.
        ClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        };
        ((Consumer<String>)
                        loader.loadClass(Job.class.getName()).getConstructor().newInstance())
                .accept(kind);
        return loaded;
    }

    private static URL home(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
