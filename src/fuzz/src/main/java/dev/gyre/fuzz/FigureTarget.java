package dev.gyre.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.figure.Figures;
import dev.gyre.figure.StyledFigure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The figure notation: parsed, and drawn as a still and in motion. */
public final class FigureTarget {
    private static final Pattern NAMES_A_FILE = Pattern.compile("(?iu)file|image|\\.(svg|png|jpe?g)");
    private static final Pattern LEAVES_THE_FOLDER = Pattern.compile("[/\\\\~:]|\\.\\.");

    private FigureTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        String notation = new String(input, UTF_8);
        if (NAMES_A_FILE.matcher(notation).find()
                && LEAVES_THE_FOLDER.matcher(notation).find()) {
            return;
        }
        Refusals.unlessRefused(() -> Figures.parse(notation)).ifPresent(figure -> {
            ((StyledFigure<?>) figure).warnings();
            Pictures.draw(figure);
        });
    }

    /** Writes the one file that the seeds name. */
    public static void fuzzerInitialize() throws IOException {
        Files.writeString(
                Path.of("a.svg"),
                "<svg viewBox='0 0 9 9'><circle cx='4' cy='4' r='3'/><path d='M0 0L9 9' stroke='red'/></svg>");
    }
}
