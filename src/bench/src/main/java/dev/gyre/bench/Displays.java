package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One job under each library, as whole programs with no JVM flags. */
final class Displays {
    private static final Path BUILT = Workshop.ROOT.resolve("src/bench/target/run");
    private static final String GYRE_JARS = "gyre.*|jline.*|jansi.*";
    private static final String PYTHON = "exec \"$PYTHON\" \"$ROOT/src/bench/src/main/python/job.py\" ";

    private final Workshop shop;
    private final String bare = java("Bare", "");
    private final String gyre = java("Gyre", GYRE_JARS);
    private final String tongfei = java("Tongfei", "progressbar.*|jline.*");
    private final String mordant = java("Mordant", "mordant.*|colormath.*|kotlin.*|jna-5.*");

    Displays(Workshop shop) throws IOException {
        this.shop = shop;
    }

    void start() throws IOException, InterruptedException {
        String job = "1 0 500";
        Table library = new Table("Start to first frame: libraries", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 15),
                        true,
                        "tongfei",
                        tongfei + job,
                        "Gyre",
                        gyre + job + " called",
                        "Mordant",
                        mordant + job,
                        "a JVM that prints a line",
                        bare + job)
                .forEach((name, run) -> library.row(name, run.firstMillis()));
        new Table("The first Gyre.task returns", "ms")
                .row(
                        "after",
                        Table.median(Files.readAllLines(shop.folder.resolve("called")).stream()
                                .skip(1)
                                .mapToDouble(nanos -> Long.parseLong(nanos) / 1e6)));

        String script = "rm -f script; mkfifo script; sleep 0.6 1<> script & " + Workshop.GO;
        Table command = new Table("Start to first frame: commands", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 15),
                        true,
                        "tqdm --update-to",
                        script + "exec \"$PYTHON\" -m tqdm --update-to --total 100 --desc Working < script",
                        "gyre",
                        script + "exec gyre -N Working < script",
                        "gyre, no archive",
                        script + "GYRE_CACHE=off exec gyre -N Working < script")
                .forEach((name, run) -> command.row(name, run.firstMillis()));
    }

    void classes() throws IOException, InterruptedException {
        Table table = new Table("Classes of Gyre that a short task loads", "");
        classes(table, "shown", gyre + "1 5 500");
        classes(table, "within its delay", java("Delayed", GYRE_JARS) + "1 5 500");
        classes(table, "with output off", "GYRE_OUTPUT=off " + gyre + "1 5 500");
    }

    private void classes(Table table, String name, String command) throws IOException, InterruptedException {
        shop.run(command.replace("exec java", "exec java -Xlog:class+load:file=loaded:none"));
        List<String> loaded = Files.readAllLines(shop.folder.resolve("loaded"));
        boolean hasFigure = loaded.stream().anyMatch(line -> line.startsWith("dev.gyre.figure.model."));
        boolean hasNative = loaded.stream().anyMatch(line -> line.startsWith("org.jline.nativ."));
        table.row(
                name,
                (double) loaded.stream()
                        .filter(line -> line.startsWith("dev.gyre.") && !line.startsWith("dev.gyre.bench."))
                        .count(),
                (hasFigure ? "a figure, " : "no figure, ") + (hasNative ? "the native library" : "no native library"));
    }

    void output() throws IOException, InterruptedException {
        output("500 updates in 5 s", "1 500 5000");
        output("5 s with no progress", "1 0 5000");
        output("20 tasks, each with 500 updates in 5 s", "20 500 5000");
    }

    void print() throws IOException, InterruptedException {
        String program = java("Print", GYRE_JARS);
        Table table = new Table("A million printed lines, start-up included", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 7),
                        true,
                        "no task",
                        program,
                        "under a live task",
                        program + "live")
                .forEach((name, run) -> table.row(name, run.millis()));
    }

    private void output(String title, String job) throws IOException, InterruptedException {
        Map<String, Workshop.Run> runs = shop.inTurn(
                Integer.getInteger("bench.rounds", 3),
                false,
                "tongfei",
                tongfei + job,
                "Gyre",
                gyre + job,
                "rich",
                PYTHON + "rich " + job,
                "tqdm",
                PYTHON + "tqdm " + job,
                "Mordant",
                mordant + job);
        Table bytes = new Table(title + ": written", "B");
        runs.forEach((name, run) -> bytes.row(name, run.bytes()));
        Table cpu = new Table(title + ": CPU", "ms");
        runs.forEach((name, run) -> cpu.row(name, run.cpuMillis()));
    }

    /** Each program has only its own library's jars on its class path. */
    private static String java(String program, String jars) throws IOException {
        try (Stream<Path> all = Files.list(BUILT.resolve("dependency"))) {
            String path = all.filter(jar -> jar.getFileName().toString().matches(jars))
                    .sorted()
                    .map(jar -> ":" + jar)
                    .collect(Collectors.joining());
            return "exec java -cp '" + BUILT.resolve("classes") + path + "' dev.gyre.bench.jobs." + program + "Job ";
        }
    }
}
