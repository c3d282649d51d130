package dev.gyre.task;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * What a task counts, and how amounts of it are written.
 *
 * <pre>{@code
 * task.unit(Unit.BYTES);
 * task.unit(Unit.of("file", "files"));
 * }</pre>
 */
public final class Unit {
    /** Things without a name: {@code 65/120}. */
    public static final Unit COUNT = new Unit("", 0);

    /** Bytes in steps of 1024: {@code 1.2 GiB}. */
    public static final Unit BYTES = new Unit("B", 1024);

    /** Bytes in steps of 1000: {@code 1.3 GB}. */
    public static final Unit SI_BYTES = new Unit("B", 1000);

    private final String singular;
    private final String word;
    private final int base;

    private Unit(String word, int base) {
        this(word, word, base);
    }

    private Unit(String singular, String word, int base) {
        this.singular = singular;
        this.word = word;
        this.base = base;
    }

    /** Returns a unit that is written after the number: {@code 65/120 files}. The word {@code bytes} is {@link #BYTES}. */
    public static Unit of(String word) {
        return word.equalsIgnoreCase("bytes")
                ? BYTES
                : new Unit(SafeText.of(word).strip(), 0);
    }

    /** Returns a unit with a word of its own for exactly one: {@code 1 file}, {@code 2 files}. */
    public static Unit of(String singular, String plural) {
        return new Unit(SafeText.of(singular).strip(), SafeText.of(plural).strip(), 0);
    }

    /** Returns the word for an amount, such as {@code file} or {@code files}. It is {@code B} for bytes, and empty for {@link #COUNT}. */
    public String word(double amount) {
        return amount == 1 ? singular : word;
    }

    /** Writes an amount with its unit. */
    public String format(double amount) {
        return amount == 1 && !singular.equals(word) ? "1 " + singular : withWord(number(amount));
    }

    /** Writes an amount out of a total. */
    public String format(double amount, double total) {
        String done = number(amount);
        String whole = number(total);
        return base > 0 ? done + " / " + whole : withWord(done + "/" + whole);
    }

    /** Writes an amount as briefly as it is understood: bytes keep their unit, and a word is left out. */
    public String number(double amount) {
        if (base == 0) {
            return Numbers.rounded(amount, 2);
        }
        double scaled = amount;
        int power = 0;
        while (scaled >= 999.5 && power < 6) {
            scaled /= base;
            power++;
        }
        if (power == 0) {
            return Math.round(scaled) + " B";
        }
        String prefix = base == 1024 ? "KMGTPE".charAt(power - 1) + "i" : "kMGTPE".substring(power - 1, power);
        return brief(scaled) + " " + prefix + "B";
    }

    /** Writes an amount per second; a slow count is given per minute or hour. */
    public String formatRate(double perSecond) {
        if (base > 0) {
            return number(perSecond) + "/s";
        }
        if (perSecond >= 0.5 || perSecond == 0) {
            return withWord(brief(perSecond)).concat("/s");
        }
        return perSecond >= 0.5 / 60
                ? withWord(brief(perSecond * 60)) + "/min"
                : withWord(brief(perSecond * 3600)) + "/h";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && base == unit.base && word.equals(unit.word);
    }

    @Override
    public int hashCode() {
        return word.hashCode() + base;
    }

    private String withWord(String number) {
        return base > 0 || word.isEmpty() ? number : number + (word.equals("%") ? "" : " ") + word;
    }

    private static String brief(double number) {
        return Numbers.fixed(number, number < 9.95 ? 1 : 0);
    }
}
