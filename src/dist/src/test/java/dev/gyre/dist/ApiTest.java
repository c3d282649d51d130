package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.figure.Figure;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported API is exactly what the files in {@code src/dist/api} list. */
class ApiTest {
    @ParameterizedTest
    @ValueSource(classes = {Gyre.class, Figure.class})
    void nothingListedIsGoneAndEveryAdditionIsListed(Class<?> sample) throws Exception {
        ModuleReference module = ApiListing.moduleOf(sample);
        Path file = Path.of("api", module.descriptor().name() + ".txt");
        Set<String> actual = new ApiListing(List.of(Gyre.class, Figure.class)).of(module);
        Set<String> listed = new TreeSet<>(Files.readAllLines(file));
        // An update only adds lines, so it cannot hide a break.
        if (Boolean.getBoolean("gyre.updateApi") && listed.addAll(actual)) {
            Files.writeString(file, String.join("\n", listed) + "\n");
        }

        assertThat(listed.stream().filter(line -> !actual.contains(line)))
                .as("promised in %s, but gone or changed", file)
                .isEmpty();
        assertThat(actual.stream().filter(line -> !listed.contains(line)))
                .as("exported, but not in %s; if it is meant as a promise, run with -Dgyre.updateApi", file)
                .isEmpty();
    }
}
