package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The page of properties is made from their declarations. {@code -Dgyre.updateDocs} rewrites it. */
class ReferencePageTest {
    private static final Path PAGE = Path.of("../../docs/properties.md");

    @Test
    void thePageIsUpToDate() throws IOException {
        if (System.getProperty("gyre.updateDocs") != null) {
            Files.writeString(PAGE, page());
        }

        assertThat(Files.readString(PAGE))
                .as("run mvn verify -Dgyre.updateDocs")
                .isEqualTo(page());
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
                # Properties

                <!-- Made from the declarations by: mvn verify -Dgyre.updateDocs -->

                [Figures](figures.md) explains the notation and the kinds of value. In Java each property is a method of the
                same name in camel case. A length is 0 to 1000 dots or percent, and a signed one may be as far below 0. A share
                is 0 to 1, or a percent. A flag is `true` or `false`, and a number lies within ±1e15.

                | Figure | What it draws |
                | --- | --- |
                """);
        Map<Property<?>, List<String>> takers = new LinkedHashMap<>();
        for (FigureKind kind : FigureKind.values()) {
            page.append("| `%s` | %s |\n".formatted(kind.keyword(), kind.summary()));
            kind.properties()
                    .forEach(property -> takers.computeIfAbsent(property, p -> new ArrayList<>())
                            .add(kind.keyword()));
        }
        Map<List<String>, StringBuilder> sections = new LinkedHashMap<>();
        takers.forEach((property, kinds) -> sections.computeIfAbsent(kinds, k -> new StringBuilder())
                .append("| `%s` | %s | %s | %s |\n"
                        .formatted(
                                property.name(),
                                property.help(),
                                shortened(property.takes()),
                                property.defaultText())));
        sections.forEach((kinds, rows) -> page.append("\n## ")
                .append(kinds.size() == FigureKind.values().length ? "Every figure" : String.join(", ", kinds))
                .append("\n\n| Property | Meaning | Takes | Default |\n| --- | --- | --- | --- |\n")
                .append(rows));
        return page.toString();
    }

    /** An error message spells out what a property takes. The page explains the usual kinds once. */
    private static String shortened(String takes) {
        return takes.replace("a length in dots or percent, from 0 to 1000", "length")
                .replace("a length in dots or percent, from -1000 to 1000", "signed length")
                .replace("a share from 0 to 1, or a percent", "share")
                .replace("true or false", "flag")
                .replace("a number from -1e15 to 1e15", "number")
                .replace("a time such as 400ms or 1.5s", "time")
                .replace("time, or minus one", "time, which may be negative")
                .replace("a text or template", "template")
                .replace("a place such as 20, 75% or 75%-10", "place")
                .replaceAll("^an? ", "")
                .replaceAll("(to \\d+) of (?:a )?(signed length|\\w+)", "$1 $2s");
    }
}
