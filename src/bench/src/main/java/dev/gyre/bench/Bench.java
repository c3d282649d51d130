package dev.gyre.bench;

import java.util.List;

/** Runs the groups of benchmarks that are named, or all. */
public final class Bench {
    private static final List<String> GROUPS = List.of(
            "step", "track", "frame", "scale", "start", "classes", "output", "print", "pipe", "lines", "log", "maven",
            "ring", "gradle", "native");

    private Bench() {}

    /** Takes the names of groups. */
    public static void main(String[] args) throws Exception {
        for (String group : args) {
            if (!GROUPS.contains(group)) {
                System.err.println("bench: '" + group + "' is none of " + String.join(" ", GROUPS));
                System.exit(2);
            }
        }
        try (Workshop shop = new Workshop()) {
            for (String group : args.length == 0 ? GROUPS : List.of(args)) {
                switch (group) {
                    case "step" -> HotPaths.steps();
                    case "track" -> HotPaths.loops();
                    case "frame" -> HotPaths.frames();
                    case "scale" -> HotPaths.growth();
                    case "start" -> new Displays(shop).start();
                    case "classes" -> new Displays(shop).classes();
                    case "output" -> new Displays(shop).output();
                    case "print" -> new Displays(shop).print();
                    case "pipe" -> new Commands(shop).pipe();
                    case "lines" -> new Commands(shop).lines();
                    case "log" -> new Commands(shop).log();
                    case "native" -> new NativeCommand(shop).run();
                    case "maven" -> new MavenBuilds(shop).cost();
                    case "gradle" -> new GradleBuilds(shop).run();
                    default -> new MavenBuilds(shop).ring();
                }
            }
        }
        // pty4j leaves a thread behind.
        System.exit(0);
    }
}
