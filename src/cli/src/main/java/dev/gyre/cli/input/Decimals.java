package dev.gyre.cli.input;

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
    static double parse(String number, boolean isCount) {
        boolean signed = number.startsWith("-") || number.startsWith("+");
        return signed ? Double.NaN : Numbers.parseOrNaN(normalise(number, isCount));
    }

    /** Returns the value of a number that may end in k, M, G, T or P, each a power of {@code base}; or NaN. */
    static double size(String text, int base) {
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
