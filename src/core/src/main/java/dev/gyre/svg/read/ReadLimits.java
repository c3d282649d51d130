package dev.gyre.svg.read;

/**
 * Limits the memory and time that one file may take. Limiting its size is not enough, because {@code use}, inheritance,
 * CSS rules and gradients can apply the same text any number of times.
 */
final class ReadLimits {
    private static final int MOST_VALUES = 1_000_000;
    private static final int MOST_CHARACTERS = 64_000_000;

    private long values;
    private long characters;

    /** Counts what is kept in memory: attributes, declarations, class names, dash lengths and gradient stops. */
    void countValues(long count) {
        values += count;
        if (values > MOST_VALUES) {
            throw new IllegalArgumentException("there are more than " + MOST_VALUES + " attributes and style values");
        }
    }

    /** Counts the items of a list before it is split. */
    void countItems(String list, String separators) {
        int items = 0;
        boolean inItem = false;
        for (int at = 0; at < list.length(); at++) {
            boolean separates = Character.isWhitespace(list.charAt(at)) || separators.indexOf(list.charAt(at)) >= 0;
            items += !separates && !inItem ? 1 : 0;
            inItem = !separates;
        }
        countValues(items);
    }

    /** Counts text each time that it is read. */
    void countCharacters(long count) {
        characters += count;
        if (characters > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    "styles and references expand to more than " + MOST_CHARACTERS + " characters");
        }
    }

    void countCharacters(Iterable<String> texts) {
        for (String text : texts) {
            countCharacters(text.length() + 1L);
        }
    }
}
