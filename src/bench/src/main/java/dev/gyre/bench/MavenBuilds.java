package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Measures what the Maven extension costs, and how closely its ring keeps to the clock. */
final class MavenBuilds {
    private static final String EXTENSION =
            " \"-Dmaven.ext.class.path=$ROOT/target/gyre/ext/gyre-maven-extension.jar\"";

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

    /**
     * Builds each project twice from an empty cache folder, serially and on two threads. The variable {@code PROJECT} names
     * a folder to copy and test in place of the usual two.
     */
    void ring() throws IOException, InterruptedException {
        System.out.println(RingSamples.TITLE);
        String project = System.getenv("PROJECT");
        if (project != null) {
            // The first run downloads what the build needs, since the builds that are measured run offline.
            shop.run("cp -R '" + Path.of(project).toAbsolutePath() + "' given; cd given; mvn -q clean test");
            firstAndRepeated(Path.of(project).getFileName().toString(), "given", "clean test");
            return;
        }
        cloneGyre();
        TestHeavyProject.writeTo(shop.folder.resolve("tests"));
        // This downloads any plugin that is missing, since the builds that are measured run offline.
        shop.run("cd tests; mvn -q -N clean");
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
            RingSamples.print(title + ", " + turn, shop.folder.resolve("samples"));
        }
    }

    private void cloneGyre() throws IOException, InterruptedException {
        shop.run("test -d self || git clone -q \"$ROOT\" self");
    }
}
