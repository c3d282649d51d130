package dev.gyre.view.text;

import dev.gyre.syntax.Numbers;
import dev.gyre.task.Unit;

/** Writes numbers for a person who looks at a screen. Plain lines and JSON are read by programs too, and do not use it. */
public final class ReadableNumbers {
    /** From here on, the last digits of a running count change too fast to be read. */
    private static final double LARGE_COUNT = 1e7;

    private static final double LARGE_RATE = 1e4;
    private static final String[] PERIODS = {"/s", "/min", "/h", "/day"};
    private static final int[] PERIOD_SECONDS = {1, 60, 3600, 86_400};

    private ReadableNumbers() {}

    /** Returns an amount in full, such as "1,200 files" or "1.2 GiB". */
    public static String exact(Unit unit, double amount) {
        return isBytes(unit) ? unit.format(amount) : grouped(amount).concat(word(unit, amount));
    }

    /** Returns a part of a total that may be NaN, in full, such as "40 of 1,000 files". */
    static String part(Unit unit, double part, double total) {
        if (Double.isNaN(total)) {
            return exact(unit, part);
        }
        return (isBytes(unit) ? unit.number(part) : grouped(part)) + " of " + exact(unit, total);
    }

    /** Returns an amount out of a total that may be NaN, such as "96/1,200 files" or "361M/4.29G". */
    public static String amount(Unit unit, double value, double total) {
        if (Double.isNaN(total)) {
            return isBytes(unit) ? unit.format(value) : count(value).concat(word(unit, value));
        }
        return isBytes(unit) ? unit.format(value, total) : count(value) + "/" + count(total) + word(unit, 2);
    }

    /** Returns a rate, such as "1,200/s" or "120M/s". A slow one is given for a longer period, such as "1.0/day". */
    public static String rate(Unit unit, double perSecond) {
        int period = 0;
        while (period < PERIODS.length - 1 && perSecond * PERIOD_SECONDS[period] < 0.5) {
            period++;
        }
        double rate = perSecond * PERIOD_SECONDS[period];
        if (isBytes(unit)) {
            return (rate < 9.95 ? brief(rate) + " B" : unit.number(rate)).concat(PERIODS[period]);
        }
        return (rate < LARGE_RATE ? brief(rate) : prefixed(Math.rint(rate))) + word(unit, 2) + PERIODS[period];
    }

    /** Returns a time below ten seconds, such as "0.8 s" or "3 ms". One that is too short to matter is empty. */
    public static String shortTime(double seconds) {
        if (seconds < 0.0095) {
            return seconds < 0.0005 ? "" : Math.round(seconds * 1000) + " ms";
        }
        return Numbers.fixed(seconds, seconds < 0.095 ? 2 : 1) + " s";
    }

    private static String brief(double number) {
        return number < 9.95 ? Numbers.fixed(number, number < 0.095 ? 3 : 1) : grouped(Math.rint(number));
    }

    private static String count(double number) {
        return number < LARGE_COUNT ? grouped(number) : prefixed(number);
    }

    /** Returns three digits and a prefix. They are rounded down, so that a count never runs ahead of the work. */
    private static String prefixed(double number) {
        String digits = Long.toString((long) number);
        int whole = (digits.length() - 1) % 3 + 1;
        String decimals = whole < 3 ? "." + digits.substring(whole, 3) : "";
        return digits.substring(0, whole) + decimals + "kMGTPE".charAt((digits.length() - 4) / 3);
    }

    private static String grouped(double number) {
        String plain = Numbers.rounded(number, 2);
        if (number < 1000) {
            return plain;
        }
        StringBuilder text = new StringBuilder(plain);
        int point = plain.indexOf('.');
        for (int at = (point < 0 ? plain.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Returns what the unit writes after a number, with its space. Only exactly 1 takes the singular. */
    private static String word(Unit unit, double amount) {
        String word = unit.word(amount);
        return word.isEmpty() || word.equals("%") ? word : " ".concat(word);
    }

    private static boolean isBytes(Unit unit) {
        return unit.equals(Unit.BYTES) || unit.equals(Unit.SI_BYTES);
    }
}
