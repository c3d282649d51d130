package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One job under each library, as whole programs with no JVM flags. */
final class Displays {
    private static final Path BUILT = Workshop.ROOT.resolve("src/bench/target/run");
    private static final String PYTHON = "exec \"$PYTHON\" \"$ROOT/src/bench/src/main/python/job.py\" ";

    private final Workshop shop;
    private final String bare = java("Bare", "");
    private final String gyre = java("Gyre", "gyre.*|jline.*|jansi.*");
    private final String tongfei = java("Tongfei", "progressbar.*|jline.*");
    private final String mordant = java("Mordant", "mordant.*|colormath.*|kotlin.*|jna-5.*");

    Displays(Workshop shop) throws IOException {
        this.shop = shop;
    }

    void start() throws IOException, InterruptedException {
        String job = "1 0 700";
        String script = "rm -f script; mkfifo script; sleep 0.8 1<> script & " + Workshop.GO;

        Table table = new Table("Start to first frame", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 15),
                        true,
                        "bare JVM",
                        bare + job,
                        "gyre, the command",
                        script + "exec gyre -N Working < script",
                        "the same, no archive",
                        script + "GYRE_CACHE=off exec gyre -N Working < script",
                        "Gyre, the library",
                        gyre + job + " called",
                        "tongfei",
                        tongfei + job,
                        "Mordant",
                        mordant + job)
                .forEach((name, run) -> table.row(name, run.firstMillis()));
        table.row(
                "Gyre.task returns after",
                Long.parseLong(Files.readString(shop.folder.resolve("called"))) / 1e6,
                "one run");
    }

    void output() throws IOException, InterruptedException {
        output("500 updates in 5 s", "1 500 5000");
        output("5 s with no progress", "1 0 5000");
        output("20 tasks, each with 500 updates in 5 s", "20 500 5000");
    }

    void print() throws IOException, InterruptedException {
        String program = java("Print", "gyre.*|jline.*|jansi.*");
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
                "Gyre",
                gyre + job,
                "rich",
                PYTHON + "rich " + job,
                "tqdm",
                PYTHON + "tqdm " + job,
                "tongfei",
                tongfei + job,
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
