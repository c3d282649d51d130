package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.option.Command;
import dev.gyre.cli.option.Flag;
import dev.gyre.figure.FigureKind;
import dev.gyre.figure.Property;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The man page and the completions are made from the tables. {@code -Dgyre.updateDocs} rewrites them. */
class SharedFilesTest {
    @ParameterizedTest
    @CsvSource({
        "man/man1/gyre.1, man",
        "bash-completion/completions/gyre, bash",
        "zsh/site-functions/_gyre, zsh",
        "fish/vendor_completions.d/gyre.fish, fish"
    })
    void isUpToDate(String name, String kind) throws IOException {
        Path file = Path.of("../dist/src/main/share", name);
        String expected =
                kind.equals("man") ? manPage() : Run.of("", "completion", kind).out();
        if (System.getProperty("gyre.updateDocs") != null) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, expected);
        }

        assertThat(Files.readString(file))
                .as("run mvn verify -Dgyre.updateDocs")
                .isEqualTo(expected);
    }

    private static String manPage() {
        StringBuilder page = new StringBuilder(
                ".TH GYRE 1\n.SH NAME\ngyre \\- draw progress as shapes in a terminal\n.SH COMMANDS\n");
        for (Command command : Command.values()) {
            String flags = command.flags().stream().map(Flag::toString).collect(Collectors.joining(" "));
            page.append(entry(
                    command.synopsis(), command.summary + "." + (flags.isEmpty() ? "" : " Takes " + flags + ".")));
            command.examples()
                    .forEach(example ->
                            page.append(".IP\n.B ").append(roff(example)).append('\n'));
        }
        page.append(".SH OPTIONS\n");
        for (Flag flag : Flag.listed()) {
            page.append(entry(flag.usage(), flag.help + "."));
        }
        page.append(".SH FIGURES\nA figure is NAME key=value ...; \\fBgyre help NAME\\fR explains each key.\n");
        for (FigureKind kind : FigureKind.values()) {
            page.append(entry(
                    kind.keyword(),
                    kind.summary() + ". Keys: "
                            + kind.properties().stream().map(Property::name).collect(Collectors.joining(", ")) + "."));
        }
        return page
                + ".SH ENVIRONMENT\nGYRE_FIGURE, GYRE_GLYPHS, GYRE_COLOR, GYRE_BACKGROUND, GYRE_OUTPUT, GYRE_FPS and GYRE_PIN stand in for their options.\n"
                + ".SH EXIT STATUS\n0; 1 for a failed task or an I/O error; 2 for bad usage; 128+N after a signal; 141 when the reader of stdout leaves.\n"
                + "Under run, the command's own; 124 after a timeout, 126 if it cannot be run, 127 if it is not found.\n";
    }

    private static String entry(String term, String text) {
        return ".TP\n.B " + roff(term.strip()) + "\n" + roff(text) + "\n";
    }

    private static String roff(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    }
}
