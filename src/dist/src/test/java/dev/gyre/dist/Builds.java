package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets up the test builds in a folder, with a Maven repository of their own. */
final class Builds {
    static final String VERSION = System.getProperty("gyre.version");
    static final Path EXT = Shell.ROOT.resolve("target/gyre/ext");
    static final String EXTENSION = " '-Dmaven.ext.class.path=" + EXT.resolve("gyre-maven-extension.jar") + "'";

    private static final String RECORDS = ".cache/gyre/builds";

    private final Path folder;

    Builds(Path folder) {
        this.folder = folder;
    }

    /** Returns the start of a command line. */
    static String maven(String version) {
        return "MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' '"
                + home(version).resolve("bin/mvn") + "'";
    }

    /** Skips the test on any Maven but the usual one, unless all tests were asked for. */
    static Path home(String version) {
        assumeTrue(version.equals("3.9.16") || Boolean.getBoolean("gyre.everything"), "it runs with -Dgyre.everything");
        return Shell.ROOT.resolve("src/dist/target/mavens/apache-maven-" + version);
    }

    /** Takes out what differs between two runs of one build. */
    static String timeless(String log) {
        return log.replaceAll("(?m)(Total time:|Finished at:|Time elapsed:).*$", "$1")
                .replaceAll("\\[ *[\\d.]+ s]", "[time]")
                .replaceAll("\\(.*B at .*B/s\\)", "(rate)");
    }

    /** Four modules of three goals each, whose plugin depends on a Gyre of some version. */
    void shop(String gyreVersion) throws IOException {
        copy("shop.xml", "pom.xml");
        for (String module : List.of("cart", "stock", "till")) {
            write(
                    module + "/pom.xml",
                    pom(
                            "test",
                            module,
                            "1",
                            "<packaging>pom</packaging><parent><groupId>test</groupId><artifactId>shop</artifactId><version>1</version></parent>"));
        }
        write(".mvn/maven.config", "-Dmaven.repo.local=" + folder.resolve("repository") + "\n");
        installLibrary(gyreVersion);
        Path plugin = install("test:work:1", null, "dev.gyre:gyre:" + gyreVersion);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugin))) {
            jar.putNextEntry(new JarEntry("META-INF/maven/plugin.xml"));
            jar.write(resource("/builds/plugin.xml"));
            jar.putNextEntry(new JarEntry("dev/gyre/dist/WorkMojo.class"));
            jar.write(resource("WorkMojo.class"));
        }
    }

    /** Puts an artifact in the repository, and returns the place of its jar, which is empty if none is given. */
    Path install(String coordinates, Path jar, String... dependencies) throws IOException {
        String[] parts = coordinates.split(":");
        String name = String.join(
                "/", "repository", parts[0].replace('.', '/'), parts[1], parts[2], parts[1] + "-" + parts[2]);
        String list = Stream.of(dependencies)
                .map(each ->
                        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                                .formatted((Object[]) each.split(":")))
                .collect(Collectors.joining());
        write(name + ".pom", pom(parts[0], parts[1], parts[2], "<dependencies>" + list + "</dependencies>"));
        Path installed = folder.resolve(name + ".jar");
        if (jar != null) {
            Files.copy(jar, installed);
        } else {
            new JarOutputStream(Files.newOutputStream(installed)).close();
        }
        return installed;
    }

    /** Returns the text of the record of build times, or nothing. The tests' folder is the home folder of their builds. */
    String record() throws IOException {
        File[] files = folder.resolve(RECORDS).toFile().listFiles();
        return files == null ? "" : Files.readString(files[0].toPath());
    }

    /** Changes the recorded time of the step whose line ends with some text. */
    void setRecordedMillis(String step, long millis) throws IOException {
        String changed = record().replaceAll("(?m)^\\d+(\t.*\t" + Pattern.quote(step) + ")$", millis + "$1");
        Files.writeString(folder.resolve(RECORDS).toFile().listFiles()[0].toPath(), changed);
    }

    void copy(String resource, String name) throws IOException {
        write(name, new String(resource("/builds/" + resource), UTF_8));
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    static String pom(String group, String artifact, String version, String rest) {
        return """
            <project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
            <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</project>
            """.formatted(group, artifact, version, rest);
    }

    private void installLibrary(String version) throws IOException {
        Path lib = Shell.ROOT.resolve("target/gyre/lib");
        List<String> dependencies = new ArrayList<>(List.of("dev.gyre:gyre-core:" + version));
        install(dependencies.get(0), lib.resolve("gyre-core-" + VERSION + ".jar"));
        try (Stream<Path> jars = Files.list(lib)) {
            // The line reader is optional, so a plugin does not get it with the library.
            for (Path jar : jars.filter(each -> each.getFileName().toString().matches("jline-(?!reader).*"))
                    .toList()) {
                dependencies.add(jar.getFileName().toString().replaceAll("(.*)-(.*)\\.jar", "org.jline:$1:$2"));
                install(dependencies.get(dependencies.size() - 1), jar);
            }
        }
        install(
                "dev.gyre:gyre:" + version,
                lib.resolve("gyre-" + VERSION + ".jar"),
                dependencies.toArray(String[]::new));
        // Maven 3.8 adds this to every plugin.
        install("org.codehaus.plexus:plexus-utils:1.1", null);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Builds.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
