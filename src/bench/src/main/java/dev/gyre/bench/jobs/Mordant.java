package dev.gyre.bench.jobs;

import com.github.ajalt.mordant.animation.progress.MultiProgressBarAnimation;
import com.github.ajalt.mordant.animation.progress.ProgressBarAnimationKt;
import com.github.ajalt.mordant.animation.progress.ProgressTask;
import com.github.ajalt.mordant.animation.progress.ThreadAnimatorKt;
import com.github.ajalt.mordant.animation.progress.ThreadProgressAnimator;
import com.github.ajalt.mordant.terminal.Terminal;
import com.github.ajalt.mordant.widgets.progress.ProgressBarDefinition;
import com.github.ajalt.mordant.widgets.progress.ProgressLayoutBuilder;
import com.github.ajalt.mordant.widgets.progress.ProgressLayoutCellsKt;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Mordant's progress display with the facts that Gyre shows: label, percent, bar, count, speed and time left. Every other
 * parameter keeps its default, which Java can reach only through the methods that Kotlin generates.
 */
public final class Mordant implements AutoCloseable {
    private final ProgressBarDefinition<kotlin.Unit> layout;
    private final ThreadProgressAnimator animator;

    /** Makes a display on the process's terminal. */
    public Mordant() throws ReflectiveOperationException {
        ProgressLayoutBuilder<kotlin.Unit> cells = new ProgressLayoutBuilder<>();
        cell("text$default", cells, Job.LABEL);
        for (String name : List.of("percentage", "progressBar-vXyW-Bk", "completed", "speed", "timeRemaining")) {
            cell(name + "$default", cells);
        }
        layout = cells.build(2, true);
        animator = ThreadAnimatorKt.animateOnThread(make(MultiProgressBarAnimation.class, make(Terminal.class)));
    }

    /** Adds a bar. */
    public ProgressTask<?> task(long total) {
        return ProgressBarAnimationKt.addTask(animator, layout, total, 0, true, true);
    }

    /** Starts drawing. */
    public void start() {
        Thread thread = new Thread(animator::runBlocking);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        animator.refresh(true);
        animator.stop();
    }

    /** Such a method's mask has a bit for each parameter after the receiver, which is set to take the default. */
    private static void cell(String name, Object... given) throws ReflectiveOperationException {
        for (Method method : ProgressLayoutCellsKt.class.getMethods()) {
            Class<?>[] types = method.getParameterTypes();
            if (method.getName().equals(name) && (given.length == 1 || types[1] == String.class)) {
                method.invoke(null, arguments(types, given, -1 << (given.length - 1)));
                return;
            }
        }
        throw new NoSuchMethodException(name);
    }

    private static <T> T make(Class<T> type, Object... given) throws ReflectiveOperationException {
        for (Constructor<?> constructor : type.getConstructors()) {
            Class<?>[] types = constructor.getParameterTypes();
            if (types.length > 2
                    && types[types.length - 2] == int.class
                    && types[types.length - 1].getName().endsWith("Marker")) {
                return type.cast(constructor.newInstance(arguments(types, given, -1 << given.length)));
            }
        }
        throw new NoSuchMethodException(type.getName());
    }

    private static Object[] arguments(Class<?>[] types, Object[] given, int mask) {
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            arguments[i] = i < given.length ? given[i] : Array.get(Array.newInstance(types[i], 1), 0);
        }
        arguments[types.length - 2] = mask;
        return arguments;
    }
}
