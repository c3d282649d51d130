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
class Notation extends SettingsParser {
    private static final int LONGEST_NAME = 4096;

    Figure parseFigure(String notation) {
        String text = notation.strip();
        int fileEnd = endOfFileName(text);
        List<String> words = split(text.substring(fileEnd));
        if (fileEnd > 0) {
            Settings file = with(Settings.NONE, SketchModel.FILE, text.substring(0, fileEnd));
            return new Sketch(parse("drawing", words, FigureKind.DRAWING.keys()).inheriting(file));
        }
        if (!words.isEmpty() && isFileName(unquote(words.get(0)))) {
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
            case PICTURE -> readImage(Path.of(text));
            default -> super.parseValue(type, text);
        };
    }

    Image readImage(Path file) throws IOException {
        return Image.read(file);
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
        boolean startsWithFigure = Spelling.keywords(FigureKind.values())
                .contains(text.substring(0, endOfFirstWord(text)).toLowerCase(Locale.ROOT));
        for (int end = Math.min(text.length(), LONGEST_NAME); end > 0; end--) {
            boolean endsWord = end == text.length() || Character.isWhitespace(text.charAt(end));
            // A file that happens to be called "ring" must not replace the figure.
            String name = endsWord ? text.substring(0, end) : "";
            if (endsWord && (!startsWithFigure || hasExtension(name)) && exists(name)) {
                return end;
            }
        }
        return hasExtension(text) && text.indexOf('=') < 0 ? text.length() : 0;
    }

    private static int endOfFirstWord(String text) {
        int end = 0;
        while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Tells whether a word that stands where a figure's name should is meant as a file. */
    private static boolean isFileName(String word) {
        return (word.indexOf('=') < 0 && word.indexOf('/') >= 0) || hasExtension(word);
    }

    private static boolean exists(String name) {
        File file = new File(name);
        return file.exists() && !file.isDirectory();
    }

    /** Tells whether a text ends in a dot, a letter and up to five more letters or digits. */
    private static boolean hasExtension(String text) {
        int start = text.length();
        while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        int length = text.length() - start;
        return start > 0
                && text.charAt(start - 1) == '.'
                && length > 0
                && length <= 6
                && Character.isLetter(text.charAt(start));
    }
}
