package dev.gyre.dist;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** Small users of the library, for the tests that need a process of their own. */
public final class Programs {
    private Programs() {}

    public static void main(String[] args) throws Exception {
        if (args[0].equals("wait")) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> mark("hook")));
            org.jline.utils.Signals.register("CONT", () -> mark("continued"));
            org.jline.utils.Signals.register("WINCH", () -> mark("resized"));
        }
        Task task = Gyre.task("Job", 10).startAt(4);
        Gyre.display().refresh();
        switch (args[0]) {
            case "return" -> System.out.println("returning");
            case "exit" -> System.exit(7);
            case "throw" -> throw new IllegalStateException("broken");
            case "print" -> {
                System.out.println("to stdout");
                System.err.println("to stderr");
                task.done();
            }
            case "wait" -> {
                awaitFile("go");
                task.done();
            }
            case "lines" -> {
                printLines(task);
                task.done();
            }
            case "last-words" -> {
                awaitFile("go");
                mark("printing");
                System.out.println("last words");
            }
            case "flood" -> {
                awaitFile("go");
                for (int i = 0; i < 3000; i++) {
                    task.message("step " + i).step();
                    LockSupport.parkNanos(200_000);
                }
                task.close();
                mark("finished");
                awaitFile("end");
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    /** Prints single lines and bursts, each followed by a pause, while the picture changes. */
    private static void printLines(Task task) throws InterruptedException {
        for (int row = 0; row < 12; row++) {
            System.out.println("row " + row);
            if (row < 6 || row % 3 == 2) {
                task.message("after " + row);
                Thread.sleep(300);
            }
        }
    }

    private static void awaitFile(String name) throws InterruptedException {
        while (!Files.exists(Path.of(name))) {
            Thread.sleep(10);
        }
    }

    private static void mark(String name) {
        try {
            Files.writeString(Path.of(name), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
