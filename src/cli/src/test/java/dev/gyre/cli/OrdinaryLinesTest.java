package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.Recording.Via;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A line that is passed over unread must be one that the readers would have made nothing of. */
class OrdinaryLinesTest {
    /** It changes nothing for the readers, but a line that has it is always given to them. */
    private static final String ERASE = "\033[K";

    @Test
    void soItIsWithEachKindOfLineInTheRecordings() throws IOException {
        Set<String> shapes = new TreeSet<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/streams"))) {
            for (Path file : files.toList()) {
                for (String line : new String(Files.readAllBytes(file), UTF_8).split("[\r\n\b]+")) {
                    if (line.indexOf('\033') < 0
                            && line.length() < 200
                            && shapes.add(line.replaceAll("[\\d #=.]+", "0"))) {
                        assertReadAlike(line);
                    }
                }
            }
        }
        assertThat(shapes).hasSizeGreaterThan(300);
    }

    @Test
    void soItIsWithRandomLines() {
        List<String> parts = List.of(
                "3",
                "42",
                "1,5",
                ".5",
                "e1",
                " ",
                " ",
                "%",
                "/",
                " of ",
                "10",
                "[",
                "]",
                "-",
                ":",
                "word",
                "ok ",
                "#",
                "+",
                "@a ",
                "\033[1m",
                "\u00a0",
                "[====>    ]",
                "━━━━━━",
                "MB",
                "/s",
                "it",
                "s/it",
                " (",
                ")",
                "|",
                "\t",
                "é");
        Random random = new Random(20);
        for (int i = 0; i < 2000; i++) {
            StringBuilder line = new StringBuilder();
            for (int count = 1 + random.nextInt(6); count > 0; count--) {
                line.append(parts.get(random.nextInt(parts.size())));
            }
            assertReadAlike(line.toString());
        }
    }

    private static void assertReadAlike(String line) {
        Run quick = Recording.of(Via.PIPE, line + "\n");
        Run thorough = Recording.of(Via.PIPE, line + ERASE + "\n");

        assertThat(quick.out() + quick.err())
                .as("if this is a new tool's line, add its start to ToolFormat.STARTS: %s", line)
                .isEqualTo(thorough.out().replace(ERASE, "") + thorough.err());
    }
}
