package dev.gyre.cli.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradleWordsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
        # working folder, arguments,               program
        shop,             build,                   /shop/gradlew
        shop/cart,        build,                   /shop/gradlew
        '',               -p shop/cart build,      /shop/gradlew
        '',               --project-dir=shop test, /shop/gradlew
        shop/included,    build,                   gradle
        loose/below,      build,                   gradle
        loose,            build,                   sh /loose/gradlew
        """)
    void onlyTheProjectsOwnWrapperIsUsed(String working, String arguments, String program) throws IOException {
        for (String name :
                List.of("shop/settings.gradle.kts", "shop/gradlew", "shop/included/settings.gradle", "loose/gradlew")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        folder.resolve("shop/gradlew").toFile().setExecutable(true);

        List<String> words = GradleWords.of(
                List.of(arguments.split(" ")), folder.resolve(working).toFile(), new File("gyre.gradle"));

        assertThat(String.join(" ", words).replace(folder.toString(), ""))
                .isEqualTo(program + " --init-script gyre.gradle -Dorg.gradle.console=plain -Dgyre.lines=false "
                        + arguments);
    }

    @Test
    void otherCommandsAreLeftAlone() {
        assertThat(GradleWords.namesScript(List.of("./gradlew", "-I", "/opt/gyre/ext/gyre.gradle")))
                .isTrue();
        assertThat(GradleWords.namesScript(List.of("gradle", "build"))).isFalse();
        assertThat(GradleWords.namesScript(List.of("cat", "gyre.gradle"))).isFalse();
    }
}
