package dev.gyre.figure;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.drawing.SvgImage;
import dev.gyre.figure.gauge.BusyLoader;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.SettingsParser;
import dev.gyre.figure.property.ValueType;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads a whole figure, {@code NAME key=value ...}, including the figures, loaders and files in its values. */
final class Notation extends SettingsParser {
    Figure parseFigure(String notation) {
        // A notation that is only a file's name may contain spaces, quotes and parentheses.
        if (isSvgFile(notation.strip()) && notation.indexOf('=') < 0) {
            return new Sketch(with(Settings.NONE, SketchModel.FILE, notation.strip()));
        }
        List<String> words = split(notation);
        if (!words.isEmpty() && isSvgFile(unquote(words.get(0)))) {
            words.set(0, "file=" + words.get(0));
            words.add(0, "drawing");
        }
        if (words.isEmpty()) {
            throw new IllegalArgumentException("the figure is empty; start with a name such as ring");
        }
        FigureKind kind = kind(words.get(0));
        return kind.create(parse(kind.keyword(), words.subList(1, words.size()), kind.keys()));
    }

    @Override
    protected Object parseValue(ValueType<?> type, String text) throws IOException {
        return switch (type.form) {
            case FIGURE -> parseFigure(Call.withoutParentheses(text));
            case LOADER -> parse("the loader", split(Call.withoutParentheses(text)), KeyGroup.join(BusyLoader.KEYS));
            case PICTURE -> Image.read(Path.of(text));
            case DRAWING -> new SvgImage(Drawing.read(Path.of(text)), Path.of(text));
            default -> super.parseValue(type, text);
        };
    }

    private static FigureKind kind(String name) {
        try {
            return Spelling.choose(name, FigureKind.values());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unknown figure: " + e.getMessage(), e);
        }
    }

    private static boolean isSvgFile(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(".svg");
    }
}
