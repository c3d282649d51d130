package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures what the Maven extension costs, and how closely its ring keeps to the clock. */
final class MavenBuilds {
    private static final String EXTENSION =
            " \"-Dmaven.ext.class.path=$ROOT/target/gyre/ext/gyre-maven-extension.jar\"";

    /** Matches a JSON line of the build's own task, whose path has no slash. */
    private static final Pattern SAMPLE = Pattern.compile(
            "\\{\"task\":\"[^\"/]*\".*\"value\":(\\d+),\"total\":(\\w+),\"percent\":([^,]+),.*\"elapsed\":([^,]+),");

    /** The positions are in points. The second is where a ring that only counted goals would stand. */
    private record Sample(double seconds, double ring, double goals) {}

    private final Workshop shop;

    MavenBuilds(Workshop shop) {
        this.shop = shop;
    }

    /** Builds a copy of Gyre's library with and without the extension. */
    void cost() throws IOException, InterruptedException {
        cloneGyre();
        String build =
                "cd self; rm -rf target src/*/target demos/*/target; exec mvn -o -DskipTests -pl src/progress -am package";
        Table table = new Table("A Maven build", "ms");
        shop.inTurn(
                        Integer.getInteger("bench.rounds", 7),
                        true,
                        "Maven alone",
                        build,
                        "with the extension",
                        build + EXTENSION)
                .forEach((name, run) -> table.row(name, run.millis(), Math.round(run.cpuMillis()) + " ms of CPU"));
    }

    /** Builds each project twice from an empty cache folder, serially and on two threads. */
    void ring() throws IOException, InterruptedException {
        cloneGyre();
        TestHeavyProject.writeTo(shop.folder.resolve("tests"));
        // This downloads any plugin that is missing, since the builds that are measured run offline.
        shop.run("cd tests; mvn -q -N clean");
        System.out.println("\nMean distance of the ring from elapsed time over total time, in points");
        for (String threads : List.of("", " -T2")) {
            firstAndRepeated("Gyre" + threads, "self", "clean package -DskipTests" + threads);
            firstAndRepeated("Mostly tests" + threads, "tests", "clean test" + threads);
        }
    }

    private void firstAndRepeated(String title, String folder, String goals) throws IOException, InterruptedException {
        shop.run("rm -rf \"$XDG_CACHE_HOME/gyre/builds\"");
        for (String turn : List.of("first", "repeated")) {
            // On the command line, the setting would be passed on to the tests.
            shop.run("cd " + folder + "; MAVEN_OPTS=-Dgyre.output=json mvn -B -o " + goals + EXTENSION
                    + " 2> ../samples");
            List<Sample> samples = readSamples();
            double total = samples.remove(samples.size() - 1).seconds;
            double ring = 0;
            double counting = 0;
            for (Sample sample : samples) {
                double truth = 100 * sample.seconds / total;
                ring += Math.abs(sample.ring - truth) / samples.size();
                counting += Math.abs(sample.goals - truth) / samples.size();
            }
            System.out.printf(
                    Locale.ROOT,
                    "  %-28s %5.1f   (counting goals: %.1f; %.0f s)%n",
                    title + ", " + turn,
                    ring,
                    counting,
                    total);
        }
    }

    /** The JSON output has a line each second, and one at the end. */
    private List<Sample> readSamples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String line : Files.readAllLines(shop.folder.resolve("samples"))) {
            Matcher fields = SAMPLE.matcher(line);
            if (fields.find()) {
                double goals = 100 * number(fields.group(1)) / Math.max(1, number(fields.group(2)));
                samples.add(new Sample(number(fields.group(4)), number(fields.group(3)), goals));
            }
        }
        if (samples.size() < 2) {
            throw new IOException("the extension reported no progress");
        }
        return samples;
    }

    private void cloneGyre() throws IOException, InterruptedException {
        shop.run("test -d self || git clone -q \"$ROOT\" self");
    }

    private static double number(String json) {
        return json.equals("null") ? 0 : Double.parseDouble(json);
    }
}
