package dev.gyre.svg;

/**
 * Bounds the memory and time that one file may take. Its size alone does not, since {@code use}, inheritance, CSS rules
 * and gradients apply the same text any number of times.
 */
final class Budget {
    private static final int MOST_VALUES = 1_000_000;
    private static final int MOST_CHARACTERS = 64_000_000;

    private long values;
    private long characters;

    /** Counts what is kept in memory: attributes, declarations, class names, dash lengths and gradient stops. */
    void keep(long count) {
        values += count;
        if (values > MOST_VALUES) {
            throw new IllegalArgumentException("there are more than " + MOST_VALUES + " attributes and style values");
        }
    }

    /** Counts the items of a list before it is split. */
    void keepItems(String list, String separators) {
        int items = 0;
        boolean inItem = false;
        for (int at = 0; at < list.length(); at++) {
            boolean separates = Character.isWhitespace(list.charAt(at)) || separators.indexOf(list.charAt(at)) >= 0;
            items += !separates && !inItem ? 1 : 0;
            inItem = !separates;
        }
        keep(items);
    }

    /** Counts text each time that it is read. */
    void read(long count) {
        characters += count;
        if (characters > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    "styles and references expand to more than " + MOST_CHARACTERS + " characters");
        }
    }

    void read(Iterable<String> texts) {
        for (String text : texts) {
            read(text.length() + 1L);
        }
    }
}
