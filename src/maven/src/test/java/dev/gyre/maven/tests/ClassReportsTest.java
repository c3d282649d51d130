package dev.gyre.maven.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.build.forecast.BuildForecast;
import dev.gyre.build.forecast.Job;
import dev.gyre.build.forecast.PlannedStep;
import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassReportsTest {
    private String row = "";
    private double now;
    private final BuildForecast forecast = new BuildForecast(() -> now += 0.5, BuildTimes.NONE, "", 1);
    private final Job job =
            forecast.add("shop", List.of(new PlannedStep("test", "surefire:test", Work.FULL, 3)), List.of());
    private ClassReports counts;

    @BeforeEach
    void threeClasses() {
        job.begin();
        find("shop.CartTest", "", "shop.StockTest", "", "shop.TillTest", "");
    }

    @Test
    void parallelForksShowTheOldestClassAndTheNumberOfOthers() {
        assertThat(row).isEqualTo("0/3 classes, 0 passed");
        assertThat(after("Running shop.CartTest", "Running shop.StockTest"))
                .isEqualTo("0/3 classes, 0 passed, CartTest +1");
        assertThat(
                        after(
                                "Tests run: 9, Failures: 1, Errors: 2, Skipped: 1, Time elapsed: 0.1 s <<< FAILURE! -- in shop.CartTest"))
                .isEqualTo("1/3 classes, 3 failed, 5 passed, StockTest");
    }

    @Test
    void coloursGroupsAndTheOlderSeparatorAreRead() {
        assertThat(after("Running shop.\033[1mCartTest\033[m (of slow)")).endsWith(", CartTest");
        assertThat(after("\033[1;32mTests run: \033[0;1;32m2\033[m, Failures: 0, Errors: 0, Skipped: 0,"
                        + " Time elapsed: 1,002.5 s - in shop.\033[1mCartTest\033[m (of slow)"))
                .isEqualTo("1/3 classes, 2 passed");
    }

    @Test
    void theFinalSummaryIsNoClass() {
        assertThat(SurefireLog.read("Tests run: 5, Failures: 0, Errors: 0, Skipped: 0", counts))
                .isFalse();
        assertThat(row).isEqualTo("0/3 classes, 0 passed");
    }

    @Test
    void nestedClassesCountWithTheirOuterClassUnderEitherName() {
        assertThat(after(
                        "Running shop.CartTest",
                        "Running shop.CartTest$Empty",
                        passed(2, "shop.CartTest$Empty"),
                        "Running when full",
                        passed(3, "when full")))
                .isEqualTo("0/3 classes, 5 passed, CartTest");
        assertThat(after(passed(0, "shop.CartTest"))).isEqualTo("1/3 classes, 5 passed");
    }

    @Test
    void aClassThatRunsAgainIsCountedOnceAndUnexpectedOnesRaiseTheTotal() {
        after(passed(1, "shop.CartTest"), passed(1, "shop.StockTest"), passed(1, "shop.TillTest"));

        assertThat(after("Running shop.CartTest", passed(1, "shop.CartTest"))).isEqualTo("3/3 classes, 4 passed");
        assertThat(after("Running A cart, v1.2")).isEqualTo("3/4 classes, 4 passed, A cart, v1.2");
    }

    @Test
    void parallelClassesAreKnownByTheirDisplayNames() {
        find("shop.CartTest", "A shopping cart", "shop.StockTest", "", "shop.TillTest", "Costs $5");

        assertThat(after("Running shop.StockTest", "Running A shopping cart", "Running Costs $5"))
                .isEqualTo("0/3 classes, 0 passed, StockTest +2");
        assertThat(after(passed(4, "A shopping cart"), passed(1, "Costs $5"), passed(1, "shop.StockTest")))
                .isEqualTo("3/3 classes, 6 passed");
        assertThat(recordedClasses()).containsExactly("shop.CartTest ran", "shop.TillTest ran", "shop.StockTest ran");
    }

    @Test
    void twoClassesMayShareADisplayName() {
        find("a.CartTest", "A cart", "b.CartTest", "A cart");

        assertThat(after("Running A cart", "Running A cart", passed(1, "A cart"), passed(2, "A cart")))
                .isEqualTo("2/2 classes, 3 passed");
    }

    @Test
    void aPhrasedStartAndAPlainEndAreOneClass() {
        find("shop.CartTest", "A cart", "shop.The_till_Test", "", "shop.OddTest", "");

        assertThat(after(
                        "Running A cart",
                        "Running A cart when empty",
                        passed(2, "shop.CartTest$Empty"),
                        "Running A cart when full"))
                .isEqualTo("0/3 classes, 2 passed, CartTest");
        assertThat(after(
                        passed(1, "shop.CartTest$Full"),
                        passed(0, "shop.CartTest"),
                        "Running The till Test",
                        passed(1, "shop.The_till_Test"),
                        "Running a name that a generator made",
                        passed(1, "shop.OddTest")))
                .isEqualTo("3/3 classes, 5 passed");
    }

    @Test
    void afterAnUnknownNameNoClassIsRecordedAsNeverRun() {
        after("Running shop.CartTest", "Running who knows", passed(1, "who knows"), passed(1, "shop.CartTest"));

        assertThat(recordedClasses()).containsExactly("shop.CartTest ran");
    }

    @Test
    void aTestThatPassesOnItsRerunHasPassed() {
        assertThat(after("Running shop.CartTest", failed(3, 2, "shop.CartTest")))
                .isEqualTo("1/3 classes, 2 failed, 1 passed");
        assertThat(after("Running shop.CartTest", failed(2, 1, "shop.CartTest")))
                .isEqualTo("1/3 classes, 1 failed, 2 passed");
        assertThat(after("Running shop.CartTest", passed(1, "shop.CartTest"))).isEqualTo("1/3 classes, 3 passed");
        assertThat(counts.close().summary()).isEqualTo("tests: 3 passed");
    }

    @Test
    void surefiresOwnTotalsHaveTheLastWord() {
        after(failed(4, 1, "shop.StockTest"), failed(3, 2, "shop.CartTest"));
        SurefireLog.read("Tests run: 7, Failures: 1, Errors: 1, Skipped: 1, Flakes: 1", counts);

        assertThat(counts.close().after("cart"))
                .isEqualTo("cart; tests: 4 passed, 1 skipped, 2 failed, first in StockTest");
    }

    @Test
    void aLateReportLeavesTheNextGoalsTextAlone() {
        counts.close();

        assertThat(after("Running shop.CartTest", passed(1, "shop.CartTest"))).isEqualTo("0/3 classes, 0 passed");
    }

    @Test
    void reportFilesCountOnceWhenTheyAreNewAndComplete(@TempDir Path folder) throws IOException {
        String report =
                "<?xml version=\"1.0\"?>\n<testsuite name=\"a > b\" tests=\"7\" errors=\"1\" skipped=\"2\" failures=\"1\">";
        for (String name : List.of("TEST-shop.CartTest.xml", "TEST-shop.TillTest.xml")) {
            Files.setLastModifiedTime(Files.writeString(folder.resolve(name), report), FileTime.fromMillis(1000));
        }
        ReportFolder reports = new ReportFolder(folder.toFile());

        Files.writeString(folder.resolve("TEST-shop.CartTest.xml"), report.substring(0, 60));
        reports.poll(counts);
        assertThat(row).isEqualTo("0/3 classes, 0 passed");

        Files.writeString(folder.resolve("TEST-shop.CartTest.xml"), report);
        reports.poll(counts);
        reports.poll(counts);
        assertThat(row).isEqualTo("1/3 classes, 2 failed, 3 passed");
    }

    @Test
    void abstractClassesAndPlainHelpersHoldNoTests() throws Exception {
        assertThat(ClassFile.read(classFile(ClassReportsTest.class))).isEqualTo(new ClassFile(true, ""));
        assertThat(ClassFile.read(classFile(Base.class)).mayHoldTests()).isFalse();
        assertThat(ClassFile.read(classFile(Helper.class)).mayHoldTests()).isFalse();
        assertThat(ClassFile.read(new File("missing.class")).mayHoldTests()).isTrue();
    }

    @Test
    @DisplayName("only a class's own display name counts")
    void displayNames() throws Exception {
        assertThat(ClassFile.read(classFile(Named.class)).displayName()).isEqualTo("Café au lait");
    }

    @Tag("first")
    @DisplayName("Café au lait")
    static class Named implements Cloneable {
        long field;

        @DisplayName("a method")
        void method() {}
    }

    abstract static class Base {
        static final long TAKES_TWO_PLACES = 1L << 40;
    }

    private static File classFile(Class<?> type) throws Exception {
        return new File(type.getResource("/" + type.getName().replace('.', '/') + ".class")
                .toURI());
    }

    private static String passed(int tests, String name) {
        return "Tests run: " + tests + ", Failures: 0, Errors: 0, Skipped: 0, Time elapsed: 0.1 s -- in " + name;
    }

    private static String failed(int tests, int failures, String name) {
        return "Tests run: " + tests + ", Failures: " + failures
                + ", Errors: 0, Skipped: 0, Time elapsed: 0.1 s <<< FAILURE! -- in " + name;
    }

    private void find(String... namesAndDisplayNames) {
        Map<String, String> found = new LinkedHashMap<>();
        for (int i = 0; i < namesAndDisplayNames.length; i += 2) {
            found.put(namesAndDisplayNames[i], namesAndDisplayNames[i + 1]);
        }
        counts = new ClassReports(found, job, text -> row = text);
    }

    private List<String> recordedClasses() {
        job.finishStep();
        List<Timing> timings = forecast.timings();
        return timings.subList(1, timings.size()).stream()
                .map(timing -> timing.name() + (timing.seconds() > 0 ? " ran" : " never ran"))
                .toList();
    }

    private String after(String... lines) {
        for (String line : lines) {
            assertThat(SurefireLog.read(line, counts)).as(line).isTrue();
        }
        return row;
    }
}
