package dev.gyre.maven.tests;

import dev.gyre.build.TestTotals;
import dev.gyre.build.forecast.Job;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.maven.plugin.Mojo;
import org.jspecify.annotations.Nullable;

/**
 * Follows one Surefire or Failsafe goal. Neither has a listener that could be added from outside the pom, so this reaches into
 * the goal's object. It asks the goal's own scanner for the classes, and listens to the goal's own logger, which carries the
 * lines of all its forks and of no other module. Each part serves versions that are in use:
 *
 * <ul>
 *   <li>The logger is a private field, since 2.22 and 3.x do not log these lines through the goal's public one.
 *   <li>The report files are polled until the logger names a class. Maven 3.8's default, 2.12.4, prints past any logger, and no
 *       version names classes with {@code printSummary} off.
 *   <li>{@link ClassFile} leaves out the abstract classes and helpers that every version's scanner lists, and finds the display
 *       names by which 3.5.4 and later log a class.
 * </ul>
 */
public final class TestWatcher {
    private static final String BASE_CLASS = "org.apache.maven.plugin.surefire.AbstractSurefireMojo";
    private static final long POLL_MILLIS = 250;

    /** Null while the classes are being found. */
    private volatile @Nullable ClassReports counts;

    private volatile @Nullable ReportFolder reports;
    private volatile boolean polling = true;

    private TestWatcher() {}

    /** Tells whether a goal's object is Surefire's or Failsafe's. */
    public static boolean runsTests(Object mojo) {
        for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(BASE_CLASS)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Starts to follow a goal that is about to run. Returns null if the goal is skipped.
     *
     * @param job the job whose running step is this goal, if the forecast is to follow the classes
     * @param row receives the text for the module's row
     */
    public static @Nullable TestWatcher watch(Object mojo, @Nullable Job job, Consumer<String> row)
            throws ReflectiveOperationException {
        if ((Boolean) call(mojo, "isSkipExecution")) {
            return null;
        }
        TestWatcher watcher = new TestWatcher();
        watcher.listenToLogger(mojo);
        // Under -X the scanner logs its patterns the first time that it runs, and that line must keep its place.
        boolean debugging = ((Mojo) mojo).getLog().isDebugEnabled();
        Map<String, String> classes = debugging ? Map.of() : findClasses(mojo);
        ClassReports counts = new ClassReports(classes, job, row);
        watcher.counts = counts;
        if (!classes.isEmpty()) {
            ReportFolder reports = new ReportFolder((File) call(mojo, "getReportsDirectory"));
            watcher.reports = reports;
            Thread poller = new Thread(() -> watcher.poll(reports, counts), "gyre-test-reports");
            poller.setDaemon(true);
            poller.start();
        }
        return watcher;
    }

    /** Returns the totals, after reading the reports once more, so that the last class is not recorded as never run. */
    public TestTotals close() {
        ClassReports known = counts;
        ReportFolder folder = reports;
        if (known != null && polling && folder != null) {
            folder.poll(known);
        }
        polling = false;
        return known == null ? TestTotals.NONE : known.close();
    }

    /** Puts a proxy in place of the logger inside the goal's {@code PluginConsoleLogger}. Old versions have none. */
    private void listenToLogger(Object mojo) throws ReflectiveOperationException {
        if (method(mojo, "getConsoleLogger") == null) {
            return;
        }
        Object console = call(mojo, "getConsoleLogger");
        for (Field field : console.getClass().getDeclaredFields()) {
            Class<?> type = field.getType();
            if (type.isInterface() && type.getSimpleName().startsWith("Log")) {
                field.setAccessible(true);
                Object logger = field.get(console);
                field.set(
                        console,
                        Proxy.newProxyInstance(
                                type.getClassLoader(),
                                new Class<?>[] {type},
                                (proxy, method, args) -> log(logger, method, args)));
            }
        }
    }

    private @Nullable Object log(Object logger, Method method, @Nullable Object @Nullable [] args) throws Throwable {
        Object result;
        try {
            result = method.invoke(logger, args);
        } catch (InvocationTargetException thrown) {
            throw Objects.requireNonNull(thrown.getCause());
        }
        if (args != null
                && args[0] instanceof CharSequence line
                && !method.getName().equals("debug")) {
            read(line.toString());
        }
        return result;
    }

    private void read(String line) {
        ClassReports known = counts;
        try {
            if (known != null && SurefireLog.read(line, known)) {
                polling = false;
            }
        } catch (RuntimeException fault) {
            // This is Surefire's thread, which a fault in the display must not end.
            polling = false;
            counts = null;
        }
    }

    /** Runs the goal's scanner, so that includes, excludes and {@code -Dtest} apply. Returns each class's display name. */
    private static Map<String, String> findClasses(Object mojo) throws ReflectiveOperationException {
        Object scan = call(mojo, "scanDirectories");
        File folder = (File) call(mojo, "getTestClassesDirectory");
        Method className = scan.getClass().getMethod("getClassName", int.class);
        int size = (Integer) call(scan, "size");
        Map<String, String> classes = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            String name = (String) className.invoke(scan, i);
            ClassFile file =
                    name.contains("$") ? null : ClassFile.read(new File(folder, name.replace('.', '/') + ".class"));
            if (file != null && file.mayHoldTests()) {
                classes.put(name, file.displayName());
            }
        }
        return classes;
    }

    private void poll(ReportFolder folder, ClassReports known) {
        try {
            Thread.sleep(POLL_MILLIS);
            while (polling) {
                folder.poll(known);
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException | RuntimeException stopped) {
            polling = false;
        }
    }

    private static Object call(Object owner, String name) throws ReflectiveOperationException {
        Method method = method(owner, name);
        if (method == null) {
            throw new NoSuchMethodException(name);
        }
        return method.invoke(owner);
    }

    private static @Nullable Method method(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name) && method.getParameterCount() == 0) {
                    method.setAccessible(true);
                    return method;
                }
            }
        }
        return null;
    }
}
