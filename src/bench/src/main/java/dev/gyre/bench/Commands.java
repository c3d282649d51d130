package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The command, beside pv and tqdm. */
final class Commands {
    private final Workshop shop;

    Commands(Workshop shop) {
        this.shop = shop;
    }

    void pipe() throws IOException, InterruptedException {
        shop.run("yes 'A line of a log, of about the usual length for one.' | head -c 2000000000 > log; sync log");
        compare("2 GB from a pipe to a pipe", "cat log | %s | cat > /dev/null");
        compare("2 GB from a file to a pipe", "%s log | cat > /dev/null");
        compare("2 GB from a file to a pipe, counting lines", "%s -l log | cat > /dev/null");
        Files.delete(shop.folder.resolve("log"));
    }

    void lines() throws IOException, InterruptedException {
        String numbers = "awk 'BEGIN { for (i = 1; i <= %1$d; i++) printf \"%%.2f\\n\", i * 100 / %1$d }' > %2$s; ";
        shop.run(numbers.formatted(10_000_000, "ten") + numbers.formatted(1_000_000, "one"));
        Table table = new Table("Ten million percent lines", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 3),
                        false,
                        "gyre",
                        "exec gyre < ten",
                        "tqdm --update-to",
                        "exec \"$PYTHON\" -m tqdm --update-to --total 100 --null < ten",
                        "gyre, one million",
                        "exec gyre < one")
                .forEach((name, run) -> table.row(name, run.millis(), resident(run)));
        shop.run("seq 3000000 > counts; awk '{ print $0 \"/3000000 photo\" $0 \".jpg\" }' counts > named; "
                + "head -c 300000000 /dev/zero | tr '\\0' x > long");
        String awk = "awk '/[0-9]+%$/ {next} {print}' > /dev/null";
        inTurn(
                "Three million bare counts",
                "awk",
                "seq 3000000 | " + awk,
                "gyre",
                "seq 3000000 | gyre --total 3000000");
        inTurn(
                "Three million lines such as 12/3000000 photo12.jpg",
                "awk",
                "cat named | " + awk,
                "gyre",
                "cat named | gyre",
                "gyre run",
                "gyre run -- cat named > /dev/null");
        inTurn("One line of 300 MB", "cat", "cat long | cat > /dev/null", "gyre", "cat long | gyre > /dev/null");
        shop.run("rm ten one counts named long");
    }

    void log() throws IOException, InterruptedException {
        shop.run("awk 'BEGIN { for (i = 1; i <= 3000000; i++) printf \"2025-03-14 09:%02d:%02d INFO  [worker-%d] "
                + "request %d served in %d ms\\n\", i / 60 % 60, i % 60, i % 8, i, i % 997 }' > log");
        Table table = new Table("Three million ordinary log lines, from a file to a pipe", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 7),
                        true,
                        "awk",
                        "awk '/[0-9]+%$/ {next} {print}' < log | cat > /dev/null",
                        "gyre",
                        "gyre < log | cat > /dev/null",
                        "gyre, four times as many",
                        "cat log log log log | gyre | cat > /dev/null")
                .forEach((name, run) -> table.row(name, run.millis(), resident(run)));
        Files.delete(shop.folder.resolve("log"));
    }

    private void inTurn(String title, String... namesAndCommands) throws IOException, InterruptedException {
        Table table = new Table(title, "ms");
        shop.inTurn(Integer.getInteger("bench.rounds", 7), true, namesAndCommands)
                .forEach((name, run) -> table.row(name, run.millis(), resident(run)));
    }

    private static String resident(Workshop.Run run) {
        return Math.round(run.residentMegabytes()) + " MB resident";
    }

    private void compare(String title, String pipeline) throws IOException, InterruptedException {
        Table table = new Table(title, "ms");
        String bare = "java -cp \"$ROOT/src/bench/target/run/classes\" dev.gyre.bench.jobs.BareCopy";
        List<String> rows =
                new ArrayList<>(List.of("pv", pipeline.formatted("pv"), "gyre pipe", pipeline.formatted("gyre pipe")));
        rows.addAll(pipeline.contains(" -l ") ? List.of() : List.of("a bare Java loop", pipeline.formatted(bare)));
        shop.inTurn(Integer.getInteger("bench.rounds", 7), true, rows.toArray(new String[0]))
                .forEach((name, run) -> table.row(name, run.millis()));
    }
}
