package dev.gyre.cli.input.report;

import dev.gyre.syntax.Numbers;

/** Numbers as scripts print them, whose comma may be a decimal point or stand between thousands. */
public final class Decimals {
    private Decimals() {}

    /**
     * Rewrites a number with a decimal point and no grouping.
     *
     * @param isCount whether {@code 1,500} is fifteen hundred, and not one and a half
     */
    public static String normalise(String number, boolean isCount) {
        if (number.indexOf(',') < 0) {
            return number;
        }
        return isCount && isGrouped(number) ? number.replace(",", "") : number.replace(',', '.');
    }

    /** Returns the value of a number that has no sign, or NaN. */
    public static double parse(String number, boolean isCount) {
        // Most numbers are short and whole, and the JDK's parser is slow.
        long whole = 0;
        int at = 0;
        for (; at < number.length() && number.charAt(at) >= '0' && number.charAt(at) <= '9'; at++) {
            whole = whole * 10 + number.charAt(at) - '0';
        }
        if (at == number.length() && at > 0 && at < 16) {
            return (double) whole;
        }
        boolean mayBeNumber = at < number.length() ? (at > 0 ? ".,eE" : ".,").indexOf(number.charAt(at)) >= 0 : at > 0;
        return mayBeNumber ? Numbers.parseOrNaN(normalise(number, isCount)) : Double.NaN;
    }

    /** Returns the value of a number that may end in k, M, G, T or P, each a power of {@code base}; or NaN. */
    public static double size(String text, int base) {
        int power = "kmgtp".indexOf(Character.toLowerCase(text.charAt(text.length() - 1))) + 1;
        return Math.rint(parse(
                        text.substring(0, text.length() - Math.min(1, power)).strip(), power == 0)
                * Math.pow(base, power));
    }

    private static boolean isGrouped(String number) {
        int end = number.indexOf('.') < 0 ? number.length() : number.indexOf('.');
        for (int at = 0; at < end; at++) {
            if ((number.charAt(at) == ',') != ((end - at) % 4 == 0)) {
                return false;
            }
        }
        return number.lastIndexOf(',') < end && number.charAt(0) != ',' && number.charAt(0) != '0';
    }
}
