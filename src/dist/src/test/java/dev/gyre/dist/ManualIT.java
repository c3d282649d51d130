package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.FigureKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and the pages under docs say what is so. */
class ManualIT {
    @TempDir
    Path folder;

    /** Each block of Java in the manual becomes the body of a method, with the names that it takes for granted. Whole programs are run by tests of their own. */
    @Test
    void theManualsJavaCompiles() throws IOException {
        StringBuilder source = new StringBuilder();
        for (String name :
                "gyre gyre.canvas gyre.cell gyre.display gyre.figure gyre.geometry gyre.motion gyre.paint gyre.svg gyre.task gyre.testing"
                        .split(" ")) {
            source.append("import dev." + name + ".*;\n");
        }
        source.append("""
   import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;
   import java.util.concurrent.*; import java.util.logging.*;
   abstract class Manual {
       interface Config {} interface Report {}
       List<Path> files; List<Callable<Report>> jobs; ExecutorService executor; long size; Task task;
       InputStream in; OutputStream out; char[] password; String answer; org.jline.reader.LineReader reader;
       abstract void index(Path file); abstract boolean matches(Path file); abstract void runTheProgram();
       abstract Config connect() throws IOException; abstract void assertTrue(boolean condition);
   """);
        int count = 0;
        for (Path page : pages().keySet()) {
            if (page.endsWith("recipes.md")) {
                continue;
            }
            for (Matcher block = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(page));
                    block.find(); ) {
                if (block.group(1).equals(firstBlock("java.md", "java"))) {
                    continue;
                }
                String terminal = block.group(1).contains("new VirtualTerminal")
                        ? ""
                        : page.endsWith("testing.md")
                                ? "VirtualTerminal terminal"
                                : "org.jline.terminal.Terminal terminal";
                source.append(
                        "void example" + count++ + "(" + terminal + ") throws Exception {\n" + block.group(1) + "}\n");
            }
        }
        Files.writeString(folder.resolve("Manual.java"), source + "}");

        assertThat(count).isGreaterThan(10);
        assertThat(Shell.run(
                                folder,
                                "javac -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -cp \"$GYRE_TEST_CLASSPATH\" Manual.java")
                        .err())
                .isEmpty();
    }

    @Test
    void theFirstProgramRuns() throws IOException {
        Files.writeString(
                folder.resolve("Hello.java"), firstBlock("java.md", "java").replace("sleep(50)", "sleep(0)"));

        Shell.Result result =
                Shell.run(folder, "java -XX:TieredStopAtLevel=1 -cp \"$GYRE_ROOT/target/gyre/lib/*\" Hello.java");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).isEqualTo("page 40 is empty\n");
        assertThat(result.err()).contains("Indexing: done, 100%, 100 in ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theFirstScriptEndsEachOfItsSteps() throws IOException {
        Files.writeString(folder.resolve("backup.sh"), firstBlock("scripts.md", "bash"));
        String command = firstBlock("scripts.md", "console").lines().findFirst().orElseThrow();

        Shell.Result result = Shell.run(folder, "mkdir src; seq 9999 > src/data\n" + command.substring("$ ".length()));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err())
                .contains("pack: done", "compress: done", "sign: skipped", "verify: done", "Backup: done");
    }

    /** Commands that need another machine or another build tool are left out; those have tests of their own. */
    static Stream<String> commands() throws IOException {
        return Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(String.join("\n", pages().values()))
                .results()
                .flatMap(block -> block.group(1).lines())
                .filter(line -> line.matches("(.* )?gyre( .*)?") && !line.matches(".*\\b(ssh|gradle)\\b.*"))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theManualsCommandsRun(String command) {
        Shell.need("rsync", "make");
        // The examples that take their time are hurried.
        String quick = command.replaceAll("sleep [0-9.]+", ":").replace("--for 3s", "--for 100ms");

        Shell.Result result = Shell.run(
                folder,
                "set -o pipefail; mkdir demos; cp \"$GYRE_ROOT/demos/logo.svg\" demos; mkdir src; seq 9999 | tee disk.img > src/data; echo 'all:;@echo 50%' > Makefile\n"
                        + quick);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).doesNotContain("gyre:");
    }

    @Slow
    @Test
    void thePicturesAreFresh() {
        assertThat(
                        Shell.run(
                                folder,
                                "mkdir fresh && \"$GYRE_ROOT/docs/pictures/make\" fresh && diff -qr -x make fresh \"$GYRE_ROOT/docs/pictures\""))
                .as("run docs/pictures/make")
                .isEqualTo(new Shell.Result(0, "", ""));
    }

    @Test
    void theGalleryHasEveryFigure() throws IOException {
        String gallery = Files.readString(Shell.ROOT.resolve("docs/gallery.md"));

        assertThat(FigureKind.values()).allMatch(kind -> gallery.contains("(pictures/" + kind.keyword() + ".svg)"));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        Map<Path, String> pages = pages();
        pages.forEach((page, text) -> {
            for (Matcher link = Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)").matcher(text); link.find(); ) {
                Path target = link.group(1).isEmpty()
                        ? page
                        : page.resolveSibling(link.group(1)).normalize();
                assertThat(target).as(page.toString()).exists();
                if (link.group(2) != null) {
                    assertThat(pages.get(target))
                            .as(link.group())
                            .containsPattern("(?mi)^#+ " + link.group(2).replace("-", "[ -]") + "$");
                }
            }
        });
        assertThat(pages.keySet())
                .allMatch(page -> page.endsWith("README.md")
                        || pages.get(Shell.ROOT.resolve("README.md")).contains("(docs/" + page.getFileName() + ")"));
    }

    private static String firstBlock(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Shell.ROOT.resolve("docs").resolve(page)))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static Map<Path, String> pages() throws IOException {
        Map<Path, String> pages = new TreeMap<>();
        try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs)
                    .filter(Files::isRegularFile)
                    .toList()) {
                pages.put(page, Files.readString(page));
            }
        }
        return pages;
    }
}
