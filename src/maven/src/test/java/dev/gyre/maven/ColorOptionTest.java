package dev.gyre.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionRequest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorOptionTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        # command line,      maven.config,     style.color, never
        verify,              '',               auto,        false
        --color=never test,  '',               auto,        true
        test --color none,   '',               auto,        true
        verify,              --color=never,    auto,        true
        verify,              '#--color=never', auto,        false
        --color=always,      --color=never,    never,       false
        verify,              '',               never,       true
        """)
    void theCommandLineComesFirst(String line, String config, String style, boolean never, @TempDir Path folder)
            throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(".mvn")).resolve("maven.config"), config);
        MavenExecutionRequest request = new DefaultMavenExecutionRequest();
        request.setMultiModuleProjectDirectory(folder.toFile());
        request.getUserProperties().setProperty("style.color", style);

        assertThat(ColorOption.isNever(request, line)).isEqualTo(never);
    }
}
