package dev.gyre.figure;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.gauge.BusyLoader;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.SettingsParser;
import dev.gyre.figure.property.ValueType;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Spelling;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads a whole figure, {@code NAME key=value ...}, including the figures, loaders and files in its values. */
final class Notation extends SettingsParser {
    private static final List<String> EXTENSIONS = List.of(".svg", ".svgz", ".png", ".jpg", ".jpeg");
    private static final int LONGEST_NAME = 4096;

    Figure parseFigure(String notation) {
        String text = notation.strip();
        int fileEnd = endOfFileName(text);
        List<String> words = split(text.substring(fileEnd));
        if (fileEnd > 0) {
            Settings file = with(Settings.NONE, SketchModel.FILE, text.substring(0, fileEnd));
            return new Sketch(parse("drawing", words, FigureKind.DRAWING.keys()).inheriting(file));
        }
        if (!words.isEmpty() && isImageName(unquote(words.get(0)))) {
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
            case PICTURE, DRAWING -> Image.read(Path.of(text));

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

    /**
     * Returns the length of the file name that a notation starts with, or 0. A name may hold spaces, quotes, parentheses
     * and equals signs, so only the file's existence tells it from keys. A missing file is still reported as one if the
     * notation can be nothing else.
     */
    private static int endOfFileName(String text) {
        for (int end = Math.min(text.length(), LONGEST_NAME); end > 0; end--) {
            boolean endsWord = end == text.length() || Character.isWhitespace(text.charAt(end));
            if (endsWord && isImageName(text.substring(0, end)) && new File(text.substring(0, end)).exists()) {
                return end;
            }
        }
        return isImageName(text) && text.indexOf('=') < 0 ? text.length() : 0;
    }

    private static boolean isImageName(String word) {
        return EXTENSIONS.contains(
                word.substring(Math.max(0, word.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
    }
}
