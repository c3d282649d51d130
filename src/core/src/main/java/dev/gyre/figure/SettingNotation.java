package dev.gyre.figure;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.model.SettingFigures;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Locale;

/** The notation, with the reading of files hidden from GraalVM's analysis. The jar's metadata says when an image has it. */
final class SettingNotation extends Notation implements SettingFigures {
    @Override
    public Figure parseSetting(String notation) {
        return parseFigure(notation);
    }

    @Override
    Image readImage(Path file) throws IOException {
        // The analysis would follow a constant name.
        String name = "READ".toLowerCase(Locale.ROOT);
        try {
            return (Image) Image.class.getMethod(name, Path.class).invoke(null, file);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof RuntimeException fault) {
                throw fault;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (ReflectiveOperationException leftOut) {
            throw new IOException(file + ": this program was built without the readers of SVG, PNG and JPEG", leftOut);
        }
    }
}
