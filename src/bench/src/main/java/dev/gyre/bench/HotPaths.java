package dev.gyre.bench;

import dev.gyre.bench.micro.Subject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmarks. A figure is the median of the iterations of all forks. */
final class HotPaths {
    private static final int FORKS = Integer.getInteger("bench.forks", 2);

    private record Result(double nanos, double bytes) {
        String allocation() {
            return String.format(Locale.ROOT, "%,.0f B allocated", bytes);
        }
    }

    private HotPaths() {}

    static void steps() throws RunnerException {
        for (int threads : new int[] {1, 2, 8}) {
            Table table = new Table("step(), " + threads + (threads == 1 ? " thread" : " threads"), "ns");
            for (String name : List.of("longAdder", "gyre", "tongfei", "mordant")) {
                Result result = run(options("Steps." + name, 2).threads(threads));
                table.row(name, result.nanos(), result.allocation());
            }
        }
    }

    static void loops() throws RunnerException {
        double bare = run(options("Loops.bare", 2)).nanos();
        double tracked = run(options("Loops.gyre", 2)).nanos();
        new Table("Gyre.track, per element", "ns")
                .row("longAdder", run(options("Steps.longAdder", 2)).nanos())
                .row("tracked less bare", tracked - bare, String.format(Locale.ROOT, "%.2f - %.2f", tracked, bare));
    }

    static void frames() throws RunnerException {
        for (Subject subject : Subject.values()) {
            Table table = new Table("A frame of " + subject, "us");
            for (String name :
                    List.of("Pictures.gyre", "Frames.gyre", "Java2dFrames.java2d", "TambouiFrames.tamboui")) {
                Result result = run(options(name, 8).param("subject", subject.name()));
                table.row(
                        name.equals("Frames.gyre") ? "gyre, with task and text" : name.substring(name.indexOf('.') + 1),
                        result.nanos() / 1000,
                        result.allocation());
            }
        }
    }

    static void growth() throws RunnerException {
        for (String name : List.of("frameOfSubtasks", "frameOfTasks", "lifeOfSubtasks", "stillOfAPath")) {
            Table table = new Table(name, "us");
            for (String size : List.of("1000", "10000")) {
                table.row(
                        size,
                        run(options("Growth." + name, 8).param("size", size)).nanos() / 1000);
            }
        }
    }

    private static ChainedOptionsBuilder options(String benchmark, int warmUps) {
        return new OptionsBuilder()
                .include("\\." + benchmark + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(FORKS)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(400))
                // The first touch of a page is slow in a virtual machine, and would be charged to whoever allocates.
                .jvmArgsAppend("-Djava.awt.headless=true", "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Result run(ChainedOptionsBuilder options) throws RunnerException {
        RunResult run = new Runner(options.build()).runSingle();
        List<IterationResult> iterations = run.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .toList();
        return new Result(
                Table.median(iterations.stream()
                        .mapToDouble(each -> each.getPrimaryResult().getScore())),
                Table.median(iterations.stream()
                        .mapToDouble(each -> Objects.requireNonNull(
                                        each.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore())));
    }
}
