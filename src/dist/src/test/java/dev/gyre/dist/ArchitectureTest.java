package dev.gyre.dist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> CORE =
            List.of("syntax..", "geometry..", "motion..", "paint..", "canvas..", "cell..", "svg..", "figure..");
    private static final List<String> LIBRARY = List.of("task..", "view..", "terminal..", "display..", "testing..", "");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.gyre");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        List<String> order =
                Stream.of(CORE, LIBRARY, List.of("cli..")).flatMap(List::stream).toList();
        for (int i = 0; i < order.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(order.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(order.subList(i + 1, order.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void coreHasNoThreadClockOrTerminal() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, java.time.Clock.class, java.time.Instant.class, PrintStream.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }

    @Test
    void tasksAndViewsKnowNoTerminalLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.gyre.task..", "dev.gyre.view..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jline..", "org.fusesource..")
                .check(CLASSES);
    }

    private static String[] packages(List<String> names) {
        return names.stream()
                .map(name -> name.isEmpty() ? "dev.gyre" : "dev.gyre." + name)
                .toArray(String[]::new);
    }
}
