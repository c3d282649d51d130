package dev.gyre.cli.pipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
    /** A zip file has no {@code unix:} attributes, and neither has Windows. */
    @Test
    void knowsItsOwnFileWhereThereAreNoInodes(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Path one = Files.writeString(zip.getPath("one"), "text");
            Path two = Files.writeString(zip.getPath("two"), "text");

            assertThat(Source.of(one).size()).isEqualTo(4);
            assertThat(Source.of(one).isSameAs(zip.getPath("/one"))).isTrue();
            assertThat(Source.of(one).isSameAs(two)).isFalse();
        }
    }
}
