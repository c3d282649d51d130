package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.figure.Figure;
import dev.gyre.task.Task;
import java.io.File;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.nativ.CLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a task costs in classes. Each case runs on a copy of the library in a class loader or a JVM of its own. */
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

    /** Shows the default ring on stderr. */
    public static final class Program {
        public static void main(String[] args) {
            Gyre.use(Display.builder().output(Output.LIVE).build());
            try (Task task = Gyre.task("Work", 2)) {
                task.step();
                Gyre.display().refresh();
            }
        }
    }

    /** The first use of each costs a tenth of the start. The loggers are captured just after the first frame. */
    @Test
    void theFirstFrameNeedsNoLambdaStreamRegularExpressionOrNativeLibrary() throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+load:stdout:none",
                        "-cp",
                        Stream.of(Program.class, Display.class, Figure.class, CLibrary.class)
                                .map(type -> Path.of(URI.create(home(type).toString()))
                                        .toString())
                                .collect(Collectors.joining(File.pathSeparator)),
                        Program.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        List<String> loaded = new String(jvm.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .dropWhile(line -> !line.startsWith(Program.class.getName()))
                .takeWhile(line -> !line.startsWith("java.util.logging."))
                .toList();

        assertThat(jvm.waitFor()).isZero();
        assertThat(loaded).anyMatch(line -> line.startsWith("dev.gyre.display.screen.Screen$Result "));
        assertThat(loaded)
                .noneMatch(
                        line -> line.matches(
                                "(dev\\.gyre\\S*\\$\\$Lambda|java\\.util\\.(stream\\.\\w*Pipeline|regex\\.)|org\\.jline\\.).*"));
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
