package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each program of docs/recipes.md is compiled as it stands, and does what the page says. */
class RecipesIT {
    private static final String JARS = "$GYRE_ROOT/target/gyre/lib/*:$GYRE_ROOT/src/dist/target/recipes/*";
    private static final String KOTLIN = "$GYRE_ROOT/src/dist/target/kotlin";
    private static final String JAVA =
            "java -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -cp \".:" + JARS + "\" ";

    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws IOException {
        String page = Files.readString(Shell.ROOT.resolve("docs/recipes.md"));
        for (Matcher block = Pattern.compile("(?s)```(java|kotlin)\n(.*?)```").matcher(page); block.find(); ) {
            String name = block.group(1).equals("kotlin")
                    ? "Recipe.kt"
                    : block.group(2).replaceFirst("(?s).*public class (\\w+).*", "$1.java");
            Files.writeString(folder.resolve(name), block.group(2));
        }
        Files.writeString(folder.resolve("a"), "123456789");
        Files.write(folder.resolve("b"), new byte[2039]);

        assertThat(Shell.run(
                        folder,
                        "javac -J-XX:TieredStopAtLevel=1 -d . -cp \"" + JARS
                                + "\" *.java \"$GYRE_ROOT/demos/Downloads.java\""))
                .isEqualTo(new Shell.Result(0, "", ""));
    }

    @Test
    void picocli() {
        Shell.Result shown = Shell.run(folder, JAVA + "Checksum a b");

        assertThat(shown.out()).startsWith("cbf43926  a\n").endsWith("  b\n");
        assertThat(shown.err()).containsPattern("(?m)^Checksums.* done.*2.0 KiB");
        assertThat(Shell.run(folder, JAVA + "Checksum --quiet a b")).isEqualTo(new Shell.Result(0, shown.out(), ""));
    }

    @Test
    void aJLineShell() throws IOException {
        try (Tmux tmux = new Tmux(folder, 100, 12)) {
            String job = "until [ -e go ]; do sleep 0.05; done; exit 3";
            tmux.start(JAVA + "Jobs");
            tmux.await("run>");
            tmux.type(job);
            tmux.await(screen ->
                    screen.lines().filter(row -> row.contains("until [")).count() == 2);
            tmux.press("typed");
            tmux.await("run> typed");

            Files.createFile(folder.resolve("go"));

            tmux.await(screen -> screen.matches("(?s).*\n✘ until [^\n]* · status 3\nrun> typed\n"));
            tmux.press("C-c");
            tmux.awaitPrompt();
            tmux.assertNormal();
        }
    }

    @Test
    void httpClient() throws IOException {
        List<Integer> uploads = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/get", exchange -> answer(exchange, 200, 4096));
        server.createContext("/put", exchange -> {
            uploads.add(exchange.getRequestBody().readAllBytes().length);
            answer(exchange, uploads.size() == 1 ? 201 : 507, 0);
        });
        server.start();
        try {
            String site = "http://127.0.0.1:" + server.getAddress().getPort();
            String mirror = JAVA + "Mirror " + site + "/get " + site + "/put";

            assertThat(Shell.run(folder, mirror).err())
                    .containsPattern("(?m)^Downloading.* done.*4.0 KiB")
                    .containsPattern("(?m)^Uploading.* done.*4.0 KiB");
            assertThat(Shell.run(folder, mirror).err()).containsPattern("(?m)^Uploading.* failed.*HTTP 507");
            assertThat(uploads).containsExactly(4096, 4096);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void anExecutor() {
        Shell.Result result = Shell.run(folder, JAVA + "Compress a none b && gzip -dc a.gz");

        assertThat(result.out()).isEqualTo("123456789");
        assertThat(result.err()).contains("no such file: none", "1 of 3 subtasks failed");
    }

    @Test
    void slf4j() {
        assertThat(Shell.run(folder, JAVA + "-Dbatch=true Nightly users orders").err())
                .contains("WARN Nightly - orders has no index\n")
                .containsPattern("INFO Nightly - Importing.* done")
                .doesNotContainPattern("(?m)^Importing");
    }

    @Slow
    @Test
    void kotlin() {
        String jars = "$(printf %s: \"$GYRE_ROOT\"/target/gyre/lib/*.jar)" + KOTLIN + "/kotlin-stdlib.jar:" + KOTLIN
                + "/kotlinx-coroutines-core-jvm.jar";
        Shell.Result result = Shell.run(
                folder,
                "java -XX:TieredStopAtLevel=1 -cp \"" + KOTLIN + "/*\" org.jetbrains.kotlin.cli.jvm.K2JVMCompiler"
                        + " -Werror -no-stdlib -jvm-target 17 -d kotlin -cp \"" + jars + "\" Recipe.kt"
                        + " && java -cp \"kotlin:" + jars + "\" RecipeKt");

        assertThat(result.out()).as(result.err()).isEqualTo("3\n");
        assertThat(result.err())
                .containsPattern("(?m)^Fetching.* done")
                .containsPattern("(?m)^Waiting.* stopped")
                .containsPattern("(?m)^Parsing.* failed.*bad header")
                .containsPattern("(?m)^Adding.* done");
    }

    @Slow
    @Test
    void theDemoOfDownloadsShowsWhatWentWrong() {
        Shell.Result result = Shell.run(folder, JAVA + "Downloads app.jar missing dropped");

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("HTTP 404", "the server closed the connection", "2 of 3 subtasks failed");
    }

    private static void answer(HttpExchange exchange, int status, int length) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, length > 0 ? length : -1);
            if (length > 0) {
                exchange.getResponseBody().write(new byte[length]);
            }
        }
    }
}
