package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** The Gradle plugin takes only some of the library's classes. If one is missing it stays off, and the build goes on. */
class GradleJarIT {
    @Test
    void holdsEveryClassOfGyresThatItUses() {
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report, true);
        ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:class", Gradles.JAR.toString());

        assertThat(report.toString()).contains("dev.gyre.gradle.GyrePlugin");
        assertThat(report.toString().lines())
                .as("add these to the includes in src/gradle/pom.xml")
                .noneMatch(line -> line.matches(".*-> dev\\.gyre\\..* not found"));
    }
}
