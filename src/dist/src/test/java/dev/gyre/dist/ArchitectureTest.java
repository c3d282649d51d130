package dev.gyre.dist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.gyre.figure.StyledFigure;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages depend on each other in one direction, which package-order.txt gives. */
class ArchitectureTest {
    private static final List<String> CORE =
            List.of("syntax..", "geometry..", "motion..", "paint..", "canvas..", "cell..", "svg..", "figure..");
    private static final Path ROOT = Path.of("../..");
    private static final Path ORDER = Path.of("src/test/resources/package-order.txt");
    private static final JavaClasses CLASSES = new ClassFileImporter().importPaths(classFolders());

    @Test
    void aPackageUsesOnlyThoseAboveItInTheList() throws IOException {
        List<String> order = Files.readAllLines(ORDER).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(name -> name.equals("dev.gyre") ? name : "dev.gyre." + name)
                .toList();
        Set<String> exported = exportedPackages();
        Set<String> packages = new TreeSet<>();
        Set<String> upward = new TreeSet<>();
        for (JavaClass user : CLASSES) {
            String from = user.getPackageName();
            packages.add(from);
            for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
                JavaClass used = dependency.getTargetClass().getBaseComponentType();
                String to = used.getPackageName();
                boolean isOwnApi = exported.contains(to) && !to.equals("dev.gyre") && from.startsWith(to + ".");
                if (order.indexOf(to) > order.indexOf(from) && !isOwnApi) {
                    upward.add(user.getName() + " uses " + used.getName());
                }
            }
        }
        packages.remove("");

        assertThat(order).as(ORDER.toString()).containsExactlyInAnyOrderElementsOf(packages);
        assertThat(upward).isEmpty();
    }

    /** A builder makes its model. The model may use the builder's nested enums, which are released names, but not the builder. */
    @Test
    void noModelUsesTheBuilderOfAFigure() {
        noClasses()
                .that()
                .resideInAPackage("dev.gyre.figure.*")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(StyledFigure.class)
                .check(CLASSES);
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

    private static Set<String> exportedPackages() throws IOException {
        Set<String> exported = new HashSet<>();
        for (String module : List.of("core", "progress")) {
            byte[] descriptor = Files.readAllBytes(ROOT.resolve("src/" + module + "/target/classes/module-info.class"));
            ModuleDescriptor.read(ByteBuffer.wrap(descriptor)).exports().stream()
                    .filter(export -> !export.isQualified())
                    .forEach(export -> exported.add(export.source()));
        }
        return exported;
    }

    private static List<Path> classFolders() {
        try (Stream<Path> modules = Files.list(ROOT.resolve("src"))) {
            return modules.filter(module -> !List.of("bench", "fuzz", "dist")
                            .contains(module.getFileName().toString()))
                    .map(module -> module.resolve("target/classes"))
                    .filter(Files::exists)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.gyre." + name).toArray(String[]::new);
    }
}
