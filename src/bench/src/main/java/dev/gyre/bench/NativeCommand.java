package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;

/** The native command, beside tqdm and the command on the JVM. Each table ends with its target. */
final class NativeCommand {
    private static final String NATIVE = "\"$ROOT/target/gyre-native/bin/gyre\"";

    private final Workshop shop;

    NativeCommand(Workshop shop) {
        this.shop = shop;
    }

    void run() throws IOException, InterruptedException {
        if (!Files.isExecutable(Workshop.ROOT.resolve("target/gyre-native/bin/gyre"))) {
            System.out.println("\nThe native command is not measured: run mvn -Pnative -DskipTests package first");
            return;
        }
        start();
        shop.run("awk 'BEGIN { for (i = 1; i <= 3000000; i++) printf \"2025-03-14 09:%02d:%02d INFO  [worker-%d] "
                + "request %d served in %d ms\\n\", i / 60 % 60, i % 60, i % 8, i, i % 997 }' > log");
        String tenTimes = "cat" + " log".repeat(10);
        compare("2 GB from a pipe to a pipe", tenTimes + " | %s pipe | cat > /dev/null");
        compare("2 GB from a pipe to a pipe, counting lines", tenTimes + " | %s pipe -l | cat > /dev/null");
        compare("Three million ordinary log lines, from a file to a pipe", "%s < log | cat > /dev/null");
        Files.delete(shop.folder.resolve("log"));
    }

    private void start() throws IOException, InterruptedException {
        String script = "rm -f script; mkfifo script; sleep 0.6 1<> script & " + Workshop.GO;
        Map<String, Workshop.Run> runs = shop.inTurn(
                Integer.getInteger("bench.rounds", 15),
                true,
                "tqdm --update-to",
                script + "exec \"$PYTHON\" -m tqdm --update-to --total 100 --desc Working < script",
                "on the JVM",
                script + "exec gyre -N Working < script",
                "native",
                script + "exec " + NATIVE + " -N Working < script");
        Table first = new Table("Start to first frame: the native command", "ms");
        runs.forEach((name, run) -> first.row(name, run.firstMillis()));
        double share = named(runs, "native").firstMillis()
                / named(runs, "tqdm --update-to").firstMillis();
        target("at most 0.3 of tqdm's", share <= 0.3);
        Table memory = new Table("Resident meanwhile", "MB");
        runs.forEach((name, run) -> memory.row(name, run.residentMegabytes()));
        target("at most 25 MB", named(runs, "native").residentMegabytes() <= 25);
    }

    private void compare(String title, String pipeline) throws IOException, InterruptedException {
        Map<String, Workshop.Run> runs = shop.inTurn(
                Integer.getInteger("bench.rounds", 7),
                true,
                "on the JVM",
                pipeline.formatted("gyre"),
                "native",
                pipeline.formatted(NATIVE));
        Table table = new Table(title, "ms");
        runs.forEach((name, run) -> table.row(
                name,
                run.millis(),
                Math.round(run.cpuMillis()) + " ms of CPU, " + Math.round(run.residentMegabytes()) + " MB resident"));
        target(
                "no slower than on the JVM",
                named(runs, "native").millis() <= named(runs, "on the JVM").millis());
    }

    private static Workshop.Run named(Map<String, Workshop.Run> runs, String name) {
        return Objects.requireNonNull(runs.get(name));
    }

    private static void target(String target, boolean isMet) {
        System.out.println("  Target, " + target + (isMet ? ": met" : ": MISSED"));
    }
}
