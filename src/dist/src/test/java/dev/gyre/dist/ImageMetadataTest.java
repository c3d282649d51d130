package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** GraalVM passes over a class that it cannot find, so a renaming would break an image without a word. */
class ImageMetadataTest {
    private static final Pattern CLASS = Pattern.compile("\"(dev\\.gyre\\.[\\w.$]+)\"");

    @Test
    void everyClassOfGyresThatTheMetadataNamesExists() throws IOException {
        List<String> names = new ArrayList<>();
        for (String module : List.of("core", "progress", "build", "cli")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/resources/META-INF/native-image"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    CLASS.matcher(Files.readString(file)).results().forEach(name -> names.add(name.group(1)));
                }
            }
        }

        assertThat(names).isNotEmpty().allSatisfy(name -> Class.forName(name));
    }
}
