package dev.gyre.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Writes a Maven project whose tests take most of its time. It has four modules, of which two can be built side by side. Its
 * test classes wait for times that differ fiftyfold, and are the same in every run.
 */
final class TestHeavyProject {
    private static final String PARENT = """
        <project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
          <groupId>test</groupId><artifactId>shop</artifactId><version>1</version><packaging>pom</packaging>
          <modules><module>core</module><module>cart</module><module>stock</module><module>app</module></modules>
          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>
          <dependencies><dependency>
            <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version>
            <scope>test</scope>
          </dependency></dependencies>
          <build><plugins>
            <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
            <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
          </plugins></build>
        </project>
        """;

    private static final String MODULE = """
        <project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
          <parent><groupId>test</groupId><artifactId>shop</artifactId><version>1</version></parent>
          <artifactId>%s</artifactId><dependencies>%s</dependencies>
        </project>
        """;

    private static final String TEST = """
        package %s;

        class Part%dTest {
            @org.junit.jupiter.api.RepeatedTest(4)
            void waits() throws InterruptedException {
                Thread.sleep(%d);
            }
        }
        """;

    private final Path folder;
    private final Random random = new Random(1);

    private TestHeavyProject(Path folder) {
        this.folder = folder;
    }

    static void writeTo(Path folder) throws IOException {
        TestHeavyProject project = new TestHeavyProject(folder);
        project.write("pom.xml", PARENT);
        project.module("core", 5, List.of());
        project.module("cart", 16, List.of("core"));
        project.module("stock", 8, List.of("core"));
        project.module("app", 3, List.of("cart", "stock"));
    }

    private void module(String name, int classes, List<String> needs) throws IOException {
        StringBuilder dependencies = new StringBuilder();
        for (String needed : needs) {
            dependencies.append("<dependency><groupId>test</groupId><artifactId>" + needed
                    + "</artifactId><version>1</version></dependency>");
        }
        write(name + "/pom.xml", MODULE.formatted(name, dependencies));
        write(name + "/src/main/java/" + name + "/Main.java", "package " + name + ";\n\npublic class Main {}\n");
        for (int part = 1; part <= classes; part++) {
            long millis = Math.round(25 * Math.pow(50, random.nextDouble()));
            write(name + "/src/test/java/" + name + "/Part" + part + "Test.java", TEST.formatted(name, part, millis));
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
