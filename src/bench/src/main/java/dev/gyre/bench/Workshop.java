package dev.gyre.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder, and whole processes that run in it on a pty of 100 x 30. */
final class Workshop implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("gyre.root"));

    /** What stands before this in a command is not timed. */
    static final String GO = "<go>";

    private static final String GATE = "printf '>'; read go; ";

    final Path folder = Files.createTempDirectory("gyre-bench");

    /**
     * What one process did.
     *
     * @param firstMillis the time until the job's label had been written
     * @param cpuMillis user and system time
     */
    record Run(double firstMillis, double millis, double cpuMillis, double residentMegabytes, double bytes) {}

    Workshop() throws IOException {}

    /** Runs each command in turn, some times over, and returns their medians. A first round is not counted. */
    Map<String, Run> inTurn(int rounds, boolean warmsUp, String... namesAndCommands)
            throws IOException, InterruptedException {
        Map<String, List<Run>> runs = new LinkedHashMap<>();
        for (int round = warmsUp ? -1 : 0; round < rounds; round++) {
            for (int i = 0; i < namesAndCommands.length; i += 2) {
                Run run = run(namesAndCommands[i + 1]);
                if (round >= 0) {
                    runs.computeIfAbsent(namesAndCommands[i], name -> new ArrayList<>())
                            .add(run);
                }
            }
        }
        Map<String, Run> medians = new LinkedHashMap<>();
        runs.forEach((name, all) -> medians.put(
                name,
                new Run(
                        Table.median(all.stream().mapToDouble(Run::firstMillis)),
                        Table.median(all.stream().mapToDouble(Run::millis)),
                        Table.median(all.stream().mapToDouble(Run::cpuMillis)),
                        Table.median(all.stream().mapToDouble(Run::residentMegabytes)),
                        Table.median(all.stream().mapToDouble(Run::bytes)))));
        return medians;
    }

    /** The shell waits for a line before it runs the command, so that opening the pty is not timed. */
    Run run(String command) throws IOException, InterruptedException {
        PtyProcess process = new PtyProcessBuilder(new String[] {
                    "time",
                    "-o",
                    "usage",
                    "-f",
                    "%U %S %M",
                    "sh",
                    "-c",
                    command.contains(GO) ? command.replace(GO, GATE) : GATE + command
                })
                .setDirectory(folder.toString())
                .setEnvironment(environment())
                .setInitialColumns(100)
                .setInitialRows(30)
                .start();
        InputStream screen = process.getInputStream();
        screen.readNBytes(1);
        Thread.sleep(50);
        long start = System.nanoTime();
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        screen.readNBytes(2);
        StringBuilder shown = new StringBuilder();
        double first = Double.NaN;
        byte[] buffer = new byte[1 << 16];
        for (int count = screen.read(buffer); count >= 0; count = screen.read(buffer)) {
            shown.append(new String(buffer, 0, count, ISO_8859_1));
            if (Double.isNaN(first) && shown.indexOf("Working", shown.length() - count - "Working".length()) >= 0) {
                first = (System.nanoTime() - start) / 1e6;
            }
        }
        double millis = (System.nanoTime() - start) / 1e6;
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + shown);
        }
        double[] usage = Stream.of(
                        Files.readString(folder.resolve("usage")).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Run(first, millis, 1000 * (usage[0] + usage[1]), usage[2] * 1024 / 1e6, shown.length());
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private Map<String, String> environment() {
        return Map.of(
                "PATH",
                        ROOT.resolve("target/gyre/bin") + ":" + System.getProperty("java.home") + "/bin:"
                                + System.getenv("PATH"),
                "HOME", System.getProperty("user.home"),
                "XDG_CACHE_HOME", folder.resolve("cache").toString(),
                "PYTHON", Objects.toString(System.getenv("PYTHON"), "python3"),
                "ROOT", ROOT.toString(),
                "LANG", "C.UTF-8",
                "TERM", "xterm-256color");
    }
}
