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
        boolean signed = number.startsWith("-") || number.startsWith("+");
        return signed ? Double.NaN : Numbers.parseOrNaN(normalise(number, isCount));
    }

    /** Returns the value of a number that may end in k, M, G, T or P, each a power of {@code base}; or NaN. */
    public static double size(String text, int base) {
        int power = "kmgtp".indexOf(Character.toLowerCase(text.charAt(text.length() - 1))) + 1;
        return Math.rint(parse(
                        text.substring(0, text.length() - Math.min(1, power)).strip(), power == 0)
                * Math.pow(base, power));
    }

    /** Drops the no-break spaces that many locales put between thousands. A plain space separates two numbers. */
    public static String withoutGroupingSpaces(String line) {
        if (line.indexOf('\u00a0') < 0 && line.indexOf('\u202f') < 0) {
            return line;
        }
        StringBuilder joined = new StringBuilder(line.length());
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if ((c != '\u00a0' && c != '\u202f') || !separatesThousands(line, at)) {
                joined.append(c);
            }
        }
        return joined.toString();
    }

    private static boolean separatesThousands(String line, int at) {
        int before = countDigits(line, at, -1);
        return before >= 1 && before <= 3 && countDigits(line, at, 1) == 3;
    }

    private static int countDigits(String line, int beside, int direction) {
        int count = 0;
        for (int at = beside + direction;
                at >= 0 && at < line.length() && Character.isDigit(line.charAt(at));
                at += direction) {
            count++;
        }
        return count;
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
