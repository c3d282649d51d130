package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Measures how closely the Gradle plugin keeps to the clock, and what it adds to a warm build that has nothing to do. The
 * variable {@code GRADLE} names the program, and {@code PROJECT} a folder to copy and build in place of one whose tests sleep.
 */
final class GradleBuilds {
    private static final String SCRIPT = " -I \"$ROOT/target/gyre/ext/gyre.gradle\"";

    private static final String TESTS = """
        subprojects {
            apply plugin: 'java'
            repositories { mavenCentral() }
            dependencies {
                testImplementation 'org.junit.jupiter:junit-jupiter:5.14.5'
                testRuntimeOnly 'org.junit.platform:junit-platform-launcher:1.14.5'
            }
            test { useJUnitPlatform(); jvmArgs '-XX:TieredStopAtLevel=1' }
        }
        """;

    private final Workshop shop;

    GradleBuilds(Workshop shop) {
        this.shop = shop;
    }

    void run() throws IOException, InterruptedException {
        String project = System.getenv("PROJECT");
        if (project != null) {
            shop.run("cp -R '" + Path.of(project).toAbsolutePath() + "' given");
            measure(Path.of(project).getFileName().toString(), "given");
            return;
        }
        TestHeavyProject.writeTo(shop.folder.resolve("heavy"));
        write("heavy/settings.gradle", "rootDir.eachDir { if (new File(it, 'pom.xml').exists()) include it.name }");
        write("heavy/build.gradle", TESTS);
        measure("Mostly tests", "heavy");
    }

    private void measure(String title, String folder) throws IOException, InterruptedException {
        write(folder + "/gradlew", """
            #!/bin/sh
            export GRADLE_USER_HOME='%s'
            exec '%s' "$@"
            """.formatted(
                        shop.folder.resolve("gradle-home"), Objects.toString(System.getenv("GRADLE"), "gradle")));
        String start = "cd " + folder + "; ";
        try {
            // This downloads what the build needs, and warms the daemon up.
            shop.run(start + "chmod +x gradlew; ./gradlew -Dgyre.output=off" + SCRIPT + " build");
            System.out.println(RingSamples.TITLE);
            for (String options : List.of("", " --configuration-cache")) {
                shop.run("rm -rf \"$XDG_CACHE_HOME/gyre/builds\"");
                for (String turn : List.of("first", "repeated")) {
                    shop.run(start + "gyre --output json gradle clean build" + options + " 2> " + shop.folder
                            + "/samples");
                    RingSamples.print(title + options + ", " + turn, shop.folder.resolve("samples"));
                    // A build with nothing to do comes between them, and must not spoil the forecast.
                    shop.run(start + "./gradlew build" + SCRIPT + options);
                }
            }
            for (String options : List.of("", " --configuration-cache")) {
                String build = "./gradlew build" + options;
                Table table = new Table(title + options + ", with nothing to do", "ms");
                shop.inTurn(
                                Integer.getInteger("bench.rounds", 15),
                                true,
                                "Gradle alone",
                                start + twice(build),
                                "with Gyre",
                                start + twice(build + SCRIPT))
                        .forEach((name, run) -> table.row(name, run.millis()));
            }
        } finally {
            shop.run(start + "./gradlew --stop");
        }
    }

    /** A daemon drops the classes that its last build did not use, so only the second of two like builds is warm. */
    private static String twice(String build) {
        return build + " > /dev/null 2>&1 < /dev/null; " + Workshop.GO + "exec " + build;
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(shop.folder.resolve(name), text);
    }
}
