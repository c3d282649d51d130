package dev.gyre.maven.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.build.forecast.PlannedStep;
import dev.gyre.build.history.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulePlanTest {
    private final MavenExecutionRequest request = new DefaultMavenExecutionRequest();
    private final MavenProject project = new MavenProject();

    @TempDir
    Path folder;

    @BeforeEach
    void aModuleThatIsUpToDate() throws IOException {
        project.addCompileSourceRoot(folder.resolve("main").toString());
        project.addTestCompileSourceRoot(folder.resolve("test").toString());
        project.getBuild().setOutputDirectory(folder.resolve("classes").toString());
        project.getBuild().setTestOutputDirectory(folder.resolve("classes").toString());
        for (String name : new String[] {"main/a/Cart", "test/a/CartTest", "test/a/TillTest", "test/a/CartIT"}) {
            write(name + ".java", 10);
            write("classes" + name.substring(name.indexOf('/')) + ".class", 20);
        }
        write("main/a/package-info.java", 15);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        # option,              plugin,                version, goal,             work,        size
        none=,                 maven-surefire-plugin, 3.5.4,   test,             FULL,        2
        skipTests=true,        maven-surefire-plugin, 3.5.4,   test,             SKIPPED,     0
        skipTests=false,       maven-surefire-plugin, 3.5.4,   test,             FULL,        2
        test=CartTest,         maven-surefire-plugin, 3.5.4,   test,             SELECTED,    1
        groups=slow,           maven-surefire-plugin, 3.5.4,   test,             SELECTED,    2
        surefire.includes=Cart*, maven-surefire-plugin, 3.5.4, test,             SELECTED,    2
        surefire.excludesFile=x, maven-surefire-plugin, 3.5.4, test,             SELECTED,    2
        surefire.excludes=Cart*, maven-failsafe-plugin, 3.5.4, integration-test, FULL,        1
        failsafe.excludes=Cart*, maven-failsafe-plugin, 3.5.4, integration-test, SELECTED,    1
        skipTests=true,        maven-failsafe-plugin, 3.5.4,   integration-test, SKIPPED,     0
        skipTests=true,        maven-failsafe-plugin, 3.6.0,   integration-test, FULL,        1
        skipTests=true,        maven-compiler-plugin, 3.14.1,  testCompile,      INCREMENTAL, 6
        maven.test.skip=true,  maven-compiler-plugin, 3.14.1,  testCompile,      SKIPPED,     0
        maven.javadoc.skip=true, maven-javadoc-plugin, 3.12.0, jar,              SKIPPED,     0
        spotless.check.skip=true, spotless-maven-plugin, 3.0,  check,            SKIPPED,     0
        """)
    void optionsSayHowMuchWorkAGoalHas(String option, String plugin, String version, String goal, Work work, int size) {
        request.getUserProperties().setProperty(option.split("=", -1)[0], option.split("=", -1)[1]);

        PlannedStep step = plan(false).describe(goal(plugin, version, goal));

        assertThat(step).extracting(PlannedStep::work, PlannedStep::size).containsExactly(work, size);
    }

    @Test
    void cleaningOrAChangedSourceMakesTheCompilerWorkInFull() throws IOException {
        assertThat(compiling(false)).isEqualTo("INCREMENTAL INCREMENTAL");
        assertThat(compiling(true)).isEqualTo("FULL FULL");
        write("test/a/TillTest.java", 30);
        assertThat(compiling(false)).isEqualTo("INCREMENTAL FULL");
        Files.delete(folder.resolve("classes/a/Cart.class"));
        assertThat(compiling(false)).isEqualTo("FULL FULL");
    }

    @ParameterizedTest
    @CsvSource({"javadoc:jar", "javadoc:jar@own", "org.apache.maven.plugins:maven-javadoc-plugin:3.12.0:jar"})
    void aGoalOnTheCommandLineHasTheKindOfItsPlugin(String word) {
        assertThat(GoalNames.kindOfWord(word)).isEqualTo("javadoc:jar");
    }

    private String compiling(boolean rebuilt) {
        ModulePlan plan = plan(rebuilt);
        return plan.describe(goal("maven-compiler-plugin", "1", "compile")).work() + " "
                + plan.describe(goal("maven-compiler-plugin", "1", "testCompile"))
                        .work();
    }

    @SuppressWarnings("deprecation")
    private ModulePlan plan(boolean rebuilt) {
        return new ModulePlan(new MavenSession(null, request, null, project), project, rebuilt, true);
    }

    private static MojoExecution goal(String artifactId, String version, String goal) {
        Plugin plugin = new Plugin();
        plugin.setArtifactId(artifactId);
        plugin.setVersion(version);
        return new MojoExecution(plugin, goal, "default");
    }

    private void write(String name, long seconds) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), new byte[2000]);
        Files.setLastModifiedTime(folder.resolve(name), FileTime.fromMillis(seconds * 1000));
    }
}
