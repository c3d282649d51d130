package dev.gyre.svg.xml;

import dev.gyre.bitmap.Bitmap;

/**
 * Limits the memory and time that one file may take. Limiting its size is not enough, because {@code use}, inheritance,
 * CSS rules and gradients can apply the same text any number of times.
 */
public final class ReadLimits {
    public static final int MOST_LETTERS = 4000;

    private static final int MOST_VALUES = 1_000_000;
    private static final int MOST_CHARACTERS = 64_000_000;

    private static final int MOST_SEGMENTS = 200_000;

    /** Each bitmap keeps at most 512 pixels on a side, so this allows 32 large ones. */
    private static final int MOST_PIXELS_KEPT = 1 << 23;

    private int elements;
    private double segments;
    private long letters;
    private long pixels;
    private long pixelsKept;
    private long values;
    private long characters;

    /** Counts an element each time that it is drawn. */
    public void countElement() {
        if (++elements > XmlReader.MOST_ELEMENTS) {
            throw expandsTooFar();
        }
    }

    /** Returns the error for a file that {@code use} makes too large or too deep. */
    public static IllegalArgumentException expandsTooFar() {
        return new IllegalArgumentException("'use' expands to more than " + XmlReader.MOST_ELEMENTS
                + " elements, or more than " + XmlReader.DEEPEST + " deep");
    }

    /** Counts path segments and dashes. */
    public void countSegments(double count) {
        segments += count;
        if (segments > MOST_SEGMENTS) {
            throw new IllegalArgumentException("there are more than " + MOST_SEGMENTS + " path segments and dashes");
        }
    }

    /** Counts letters, and tells whether they may still be drawn. A diagram is of use without the last of its labels. */
    public boolean allowsLetters(int count) {
        letters += count;
        return letters <= MOST_LETTERS;
    }

    /** Counts the pixels of a bitmap, both those that are decoded and those that are kept. */
    public void countPixels(Bitmap bitmap) {
        pixels += (long) bitmap.fullWidth * bitmap.fullHeight;
        pixelsKept += (long) bitmap.width * bitmap.height;
        if (pixels > Bitmap.MOST_PIXELS || pixelsKept > MOST_PIXELS_KEPT) {
            throw new IllegalArgumentException(
                    "the bitmaps have more than 64 million pixels in all, or keep more than " + MOST_PIXELS_KEPT);
        }
    }

    /** Counts what is kept in memory: attributes, declarations, class names, dash lengths and gradient stops. */
    public void countValues(long count) {
        values += count;
        if (values > MOST_VALUES) {
            throw new IllegalArgumentException("there are more than " + MOST_VALUES + " attributes and style values");
        }
    }

    /** Counts the items of a list before it is split. */
    public void countItems(String list, String separators) {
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
    public void countCharacters(long count) {
        characters += count;
        if (characters > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    "styles and references expand to more than " + MOST_CHARACTERS + " characters");
        }
    }

    /** Counts several texts each time that they are read. */
    public void countCharacters(Iterable<String> texts) {
        for (String text : texts) {
            countCharacters(text.length() + 1L);
        }
    }
}
