package dev.gyre.view.text;

import dev.gyre.task.Snapshot;
import dev.gyre.view.Field;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The separators of a locale's numbers. Digits stay ASCII, which every terminal sets from left to right. */
public final class NumberStyle {
    /** For a display that has no locale: {@code 1,200} and {@code 1.5} on a screen, and no grouping in a template. */
    public static final NumberStyle PLAIN = new NumberStyle(',', '.', false);

    private final char grouping;
    private final char decimal;
    private final boolean isLocal;

    private NumberStyle(char grouping, char decimal, boolean isLocal) {
        this.grouping = grouping;
        this.decimal = decimal;
        this.isLocal = isLocal;
    }

    /** Returns the style of a locale. */
    public static NumberStyle of(Locale locale) {
        Locale latin = Locale.forLanguageTag(locale.stripExtensions().toLanguageTag() + "-u-nu-latn");
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(latin);
        // Not every charset has the special spaces and apostrophes.
        char separator = symbols.getGroupingSeparator();
        char grouping = Character.isSpaceChar(separator) ? ' ' : separator > '~' ? '\'' : separator;
        return new NumberStyle(grouping, symbols.getDecimalSeparator(), true);
    }

    /** Changes the separators in a phrase of Gyre's own. Users' text must not come here. */
    public String apply(String phrase) {
        if (!isLocal) {
            return phrase;
        }
        char[] text = phrase.toCharArray();
        for (int at = 1; at < text.length - 1; at++) {
            if ((text[at] == ',' || text[at] == '.')
                    && Character.isDigit(text[at - 1])
                    && Character.isDigit(text[at + 1])) {
                text[at] = text[at] == ',' ? grouping : decimal;
            }
        }
        return new String(text);
    }

    /** Returns a field's text. With a locale, its digits are grouped too. */
    String text(Field field, Snapshot task) {
        String text = field.text(task);
        if (!isLocal || field == Field.LABEL || field == Field.MESSAGE) {
            return text;
        }
        StringBuilder grouped = new StringBuilder(text);
        int digits = 0;
        for (int at = text.length() - 1; at > 0; at--) {
            digits = Character.isDigit(text.charAt(at)) ? digits + 1 : 0;
            if (digits > 0 && digits % 3 == 0 && Character.isDigit(text.charAt(at - 1))) {
                grouped.insert(at, ',');
            }
        }
        return apply(grouped.toString());
    }
}
