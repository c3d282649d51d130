package dev.gyre.cli.command;

import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.figure.Figure;
import dev.gyre.figure.StyledFigure;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** Writes the file that {@code --export} names. */
@SuppressWarnings("deprecation") // StyledFigure.files is deprecated for users only.
final class Export {
    private Export() {}

    static void write(Arguments arguments, Figure figure, Supplier<String> svg) throws IOException {
        String name = arguments.get(Flag.EXPORT);
        if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new UsageException("--export writes SVG, so " + Spelling.quote(name) + " must end in .svg");
        }
        Path file;
        try {
            file = arguments.file(Flag.EXPORT);
        } catch (InvalidPathException e) {
            throw new UsageException("--export: " + e.getMessage());
        }
        try {
            if (figure instanceof StyledFigure<?> styled && Files.exists(file)) {
                for (Path source : styled.files()) {
                    if (Files.isSameFile(source, file)) {
                        throw new UsageException(
                                "--export would overwrite " + Spelling.quote(name) + ", which the figure is made from");
                    }
                }
            }
            Files.writeString(file, svg.get());
        } catch (IllegalArgumentException tooLarge) {
            throw new UsageException("--export: " + tooLarge.getMessage() + "; use fewer rows or frames");
        } catch (IOException e) {
            throw UserFiles.explain(file, e);
        }
    }
}
