package dev.gyre.build.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesFileTest {
    private static final String CART = "com.example:cart";
    private static final String TESTS = "surefire:test@default-test";

    @TempDir
    Path cache;

    /** The sample is what a release wrote. It must never be edited, and every later release must read it. */
    @Test
    void theSampleOfVersion1IsReadAndWrittenAgain() throws IOException {
        String sample = sample();
        BuildTimes times = TimesFormat.parse(sample);

        assertThat(times.timings())
                .hasSize(8)
                .contains(
                        new Timing(27.381, Work.FULL, "c518560e", CART, TESTS),
                        new Timing(3.35, Work.SELECTED, "07a1f9d2", CART, TESTS),
                        new Timing(0.24, Work.SKIPPED, "9be04411", CART, TESTS),
                        new Timing(0.061, Work.INCREMENTAL, "c518560e", CART, "compiler:compile@default-compile"),
                        new Timing(2.104, Work.CLASS, "-", CART, "com.example.CartTest"));
        assertThat(new String(TimesFormat.write(times, "/home/ada/shop"), UTF_8))
                .isEqualTo(sample);
        assertThat(TimesFormat.parse(sample.replace("\n", "\r\n")).timings()).isEqualTo(times.timings());
    }

    @Test
    void gradlesKindsOfWorkKeepTheirNames() {
        String sample = """
            gyre-build-times 1
            # /home/ada/shop
            13\talways\t1cb242eb\t:cart:clean\tclean
            2\tavoided\t1cb242eb\t:lib:jar\tjar
            """;

        assertThat(TimesFormat.parse(sample).timings())
                .containsExactly(
                        new Timing(0.013, Work.ALWAYS, "1cb242eb", ":cart:clean", "clean"),
                        new Timing(0.002, Work.AVOIDED, "1cb242eb", ":lib:jar", "jar"));
    }

    @Test
    void theFileIsNamedByTheToolAndTheCrc32OfTheProject() throws IOException {
        file("shop").add(List.of(timing("a", 1)));

        assertThat(TimesFile.checksum("123456789")).isEqualTo("cbf43926");
        assertThat(onlyFile())
                .hasFileName("maven-" + TimesFile.checksum(new File("shop").getCanonicalPath()) + ".times");
    }

    @Test
    void aPartialBuildKeepsTheTimesOfOtherSteps() {
        file("shop").add(List.of(timing("a", 1), timing("b", 2)));
        file("shop").add(List.of(timing("b", 8)));

        assertThat(file("shop").read().timings()).containsExactly(timing("b", 8), timing("a", 1));
        assertThat(file("other").read().timings()).isEmpty();
    }

    @Test
    void timesThatAreCloseAreAveraged() {
        file("shop").add(List.of(timing("a", 10)));
        file("shop").add(List.of(timing("a", 12)));

        assertThat(file("shop").read().timings()).containsExactly(timing("a", 11));
    }

    @Test
    void aStepKeepsItsLastFourSetsOfOptionsAndFallsBackOnTheNewest() {
        for (int build = 1; build <= 6; build++) {
            file("shop").add(List.of(new Timing(build, Work.FULL, "options" + build, CART, "a")));
        }
        BuildTimes times = file("shop").read();

        assertThat(times.timings()).extracting(Timing::seconds).containsExactly(6.0, 5.0, 4.0, 3.0);
        assertThat(times.find(CART, "a", Work.FULL, "options3").seconds()).isEqualTo(3);
        assertThat(times.find(CART, "a", Work.FULL, "new").seconds()).isEqualTo(6);
        assertThat(times.find(CART, "a", Work.SKIPPED, "options3")).isNull();
    }

    @Test
    void namesWithTabsAndLineEndsAreFoundAgain() {
        file("two\nlines").add(List.of(timing("café\tau\r\nlait", 1)));

        assertThat(file("two\nlines")
                        .read()
                        .find(CART, "café\tau\r\nlait", Work.FULL, "x")
                        .seconds())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0\0",
                "gyre-build-times\n",
                "gyre-build-times 1\n5\tfull\tx\tcart\tcut off",
                "gyre-build-times 1\n5\tfull\tx\tcart\n",
                "gyre-build-times 1\n-5\tfull\tx\tcart\ta\n",
                "gyre-build-times 1\nNaN\tfull\tx\tcart\ta\n",
                "gyre-build-times 1\n99999999999999\tfull\tx\tcart\ta\n",
                "gyre-build-times 1\n5\thalf\tx\tcart\ta\n"
            })
    void aDamagedFileIsPassedOverAndReplaced(String text) throws IOException {
        file("shop").add(List.of(timing("a", 1)));
        Files.writeString(onlyFile(), text);

        assertThat(file("shop").read().timings()).isEmpty();
        file("shop").add(List.of(timing("b", 2)));
        assertThat(file("shop").read().timings()).containsExactly(timing("b", 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "10", "99999999999999999999 and more"})
    void aFileOfANewerVersionIsNeitherReadNorReplaced(String version) throws IOException {
        file("shop").add(List.of(timing("a", 1)));
        String newer = sample().replace("times 1", "times " + version);
        Files.writeString(onlyFile(), newer);

        assertThat(file("shop").read().timings()).isEmpty();
        assertThat(file("shop").add(List.of(timing("b", 2)))).isFalse();
        assertThat(onlyFile()).hasContent(newer);
    }

    @Test
    void aFolderOrAFileInTheWayIsPassedOver() throws IOException {
        file("shop").add(List.of(timing("a", 1)));
        Path record = onlyFile();
        Files.delete(record);
        Files.createDirectories(record.resolve("inside"));
        Path notAFolder = Files.createFile(cache.resolve("file"));

        for (String folder : List.of(cache.toString(), notAFolder.toString(), "\0")) {
            TimesFile file = new TimesFile("maven", new File("shop"), Map.of("GYRE_CACHE", folder));
            assertThat(file.add(List.of(timing("a", 1)))).isFalse();
            assertThat(file.read().timings()).isEmpty();
        }
        assertThat(onlyFile()).isEqualTo(record);
    }

    @ParameterizedTest
    @CsvSource({"own, xdg, own/builds", "'', xdg, xdg/gyre/builds", "'', '', home/.cache/gyre/builds", "off, xdg, ''"})
    void theFolderIsTheLaunchers(String named, String xdg, String expected) throws IOException {
        Map<String, String> environment = Map.of(
                "GYRE_CACHE", named.equals("own") ? cache.resolve(named).toString() : named,
                "XDG_CACHE_HOME", xdg.isEmpty() ? "" : cache.resolve(xdg).toString(),
                "HOME", cache.resolve("home").toString());

        boolean written = new TimesFile("ant", new File("build.xml"), environment).add(List.of(timing("a", 1)));

        assertThat(written).isEqualTo(!expected.isEmpty());
        try (Stream<Path> files = Files.walk(cache)) {
            assertThat(files.filter(Files::isRegularFile).map(Path::getParent))
                    .isEqualTo(written ? List.of(cache.resolve(expected)) : List.of());
        }
    }

    @Test
    void aHugeBuildKeepsItsFirstTimingsWithinTheSizeLimit() throws IOException {
        file("shop").add(List.of(timing("old", 1)));
        file("shop")
                .add(IntStream.range(0, 20_000)
                        .mapToObj(i -> timing("step" + i, 1))
                        .toList());

        assertThat(Files.size(onlyFile())).isBetween(250_000L, 256 * 1024L);
        assertThat(file("shop").read().timings()).startsWith(timing("step0", 1)).doesNotContain(timing("old", 1));
    }

    @Test
    void theOldestRecordsAndAbandonedFilesAreDeletedAndNothingElse() throws IOException {
        Path folder = Files.createDirectories(cache.resolve("builds"));
        for (int i = 0; i < TimesFile.MAX_FILES; i++) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(i + ".times")), FileTime.fromMillis(1000L * i));
        }
        for (String name : List.of("notes.tmp", "ant-1.times.1.2.tmp")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve("ant-2.times.1.2.tmp"));

        file("shop").add(List.of(timing("a", 1)));

        assertThat(folder.toFile().list())
                .hasSize(TimesFile.MAX_FILES + 2)
                .contains("1.times", "notes.tmp", "ant-2.times.1.2.tmp")
                .doesNotContain("0.times", "ant-1.times.1.2.tmp");
    }

    @Test
    void twoBuildsAtOnceNeverLeaveOrSeeHalfAFile() throws IOException {
        List<Timing> steps =
                IntStream.range(0, 300).mapToObj(i -> timing("step" + i, 1)).toList();
        file("shop").add(steps);
        Runnable builds = () -> {
            for (int build = 0; build < 30; build++) {
                assertThat(file("shop").add(steps)).isTrue();
                assertThat(file("shop").read().timings()).isEqualTo(steps);
            }
        };

        CompletableFuture<Void> other = CompletableFuture.runAsync(builds);
        builds.run();
        other.join();

        assertThat(onlyFile()).isRegularFile();
    }

    private TimesFile file(String project) {
        return new TimesFile("maven", new File(project), Map.of("GYRE_CACHE", cache.toString()));
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(cache.resolve("builds"))) {
            List<Path> all = files.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    private static Timing timing(String name, double seconds) {
        return new Timing(seconds, Work.FULL, "x", CART, name);
    }

    private static String sample() throws IOException {
        try (InputStream in = TimesFileTest.class.getResourceAsStream("/records/version-1.times")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
