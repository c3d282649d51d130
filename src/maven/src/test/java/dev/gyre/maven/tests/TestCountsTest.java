package dev.gyre.maven.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCountsTest {
    private String row = "";
    private final TestCounts counts =
            new TestCounts(List.of("shop.CartTest", "shop.StockTest", "shop.TillTest"), null, text -> row = text);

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
        assertThat(ClassFile.mayHoldTests(classFile(TestCountsTest.class))).isTrue();
        assertThat(ClassFile.mayHoldTests(classFile(Base.class))).isFalse();
        assertThat(ClassFile.mayHoldTests(classFile(Helper.class))).isFalse();
        assertThat(ClassFile.mayHoldTests(new File("missing.class"))).isTrue();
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

    private String after(String... lines) {
        for (String line : lines) {
            assertThat(SurefireLog.read(line, counts)).as(line).isTrue();
        }
        return row;
    }
}
