package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Sets up Gradle builds, each with a wrapper that stands for one version of Gradle. */
final class Gradles {
    static final String SCRIPT = "'" + Builds.EXT.resolve("gyre.gradle") + "'";

    static final Path JAR = Shell.ROOT.resolve("src/gradle/target/gyre-gradle-plugin-" + Builds.VERSION + ".jar");

    private Gradles() {}

    /** Skips the test unless {@code -Dgyre.gradles} names a folder with {@code VERSION/bin/gradle}. */
    static Path program(String version) {
        Path program = Path.of(System.getProperty("gyre.gradles", ""), version, "bin/gradle");
        if (Boolean.getBoolean("gyre.requireTools")) {
            assertThat(program).isExecutable();
        }
        assumeTrue(Files.isExecutable(program), "-Dgyre.gradles has no Gradle " + version);
        return program;
    }

    /** With a home of its own, the wrapper neither uses nor stops anybody else's daemon. */
    static void writeWrapper(Path folder, String version, Path home) throws IOException {
        Files.writeString(Files.createDirectories(home).resolve("gradle.properties"), """
            org.gradle.jvmargs=-Xmx400m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
            org.gradle.daemon.idletimeout=120000
            org.gradle.workers.max=3
            org.gradle.warning.mode=fail
            org.gradle.vfs.watch=false
            """);
        Files.writeString(folder.resolve("gradlew"), """
            #!/bin/sh
            export GRADLE_USER_HOME='%s' GRADLE_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
            exec '%s' --offline "$@"
            """.formatted(home, program(version)));
        assertThat(folder.resolve("gradlew").toFile().setExecutable(true)).isTrue();
    }

    /** Two projects of two tasks each, whose class is in buildSrc and uses Gyre; a project of tests; and an included build. */
    static void writeShop(Builds builds) throws IOException {
        builds.write(
                "settings.gradle", "rootProject.name = 'shop'\ninclude 'cart', 'stock', 'till'\nincludeBuild 'lib'\n");
        builds.copy("Work.java.txt", "buildSrc/src/main/java/Work.java");
        builds.write(
                "buildSrc/build.gradle",
                "dependencies { implementation fileTree(dir: '%s', include: '*.jar', exclude: '*cli*') }"
                        .formatted(Shell.ROOT.resolve("target/gyre/lib")));
        builds.copy("shop.gradle", "cart/build.gradle");
        builds.copy("shop.gradle", "stock/build.gradle");
        builds.write("lib/settings.gradle", "");
        builds.write("lib/build.gradle", "tasks.register('make') { doLast { println 'the library is made' } }");
        builds.write(
                "build.gradle", "tasks.register('assemble') { dependsOn gradle.includedBuild('lib').task(':make') }");
        builds.write("till/build.gradle", """
            plugins { id 'java' }
            dependencies {
                testImplementation files(%s)
            }
            test {
                useJUnitPlatform()
                workingDir = rootDir
                jvmArgs '-XX:TieredStopAtLevel=1'
            }
            """.formatted(junitJars()));
        builds.write("till/src/test/java/Tests.java", """
            import org.junit.jupiter.api.*;

            @DisplayName("A till")
            class CashTest {
                @Test void opens() {}
                @Disabled @Test void jams() {}
                @Nested class Empty {
                    @Test void fails() { Assertions.assertFalse(new java.io.File("fail").exists()); }
                }
            }

            class WaitTest {
                @Test void waits() throws InterruptedException {
                    while (!new java.io.File("go").exists()) Thread.sleep(10);
                }
            }
            """);
        builds.write(
                "till/src/test/resources/junit-platform.properties",
                "junit.jupiter.testclass.order.default=org.junit.jupiter.api.ClassOrderer$ClassName");
    }

    /** Copies the plugin's jar, with one of Gradle's names misspelt in every class. */
    static void writePluginWithout(String name, Path copy) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Files.copy(JAR, copy));
                Stream<Path> files = Files.walk(jar.getPath("dev"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String bytes = Files.readString(file, ISO_8859_1);
                Files.writeString(file, bytes.replace(name, "X" + name.substring(1)), ISO_8859_1);
            }
        }
    }

    /** Takes out what differs between two runs of one build. */
    static String timeless(String log) {
        return log.replaceAll("(?m)^(BUILD \\w+) in .*$", "$1");
    }

    /** Returns the jars of the JUnit that runs this test, as a list in Groovy. */
    private static String junitJars() {
        StringBuilder jars = new StringBuilder();
        for (String name : new String[] {
            "org.junit.jupiter.api.Test",
            "org.junit.jupiter.engine.JupiterTestEngine",
            "org.junit.platform.commons.JUnitException",
            "org.junit.platform.engine.TestEngine",
            "org.junit.platform.launcher.Launcher",
            "org.opentest4j.AssertionFailedError",
            "org.apiguardian.api.API"
        }) {
            try {
                String jar = Class.forName(name)
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath();
                jars.append("'").append(jar).append("', ");
            } catch (ClassNotFoundException e) {
                throw new AssertionError(e);
            }
        }
        return jars.toString();
    }
}
