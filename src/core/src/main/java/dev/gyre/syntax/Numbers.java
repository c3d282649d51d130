package dev.gyre.syntax;

import java.util.Locale;

/** Decimal numbers as CSS and SVG write them, in ASCII digits under every locale. */
public final class Numbers {
    private Numbers() {}

    /** Returns a fraction as a whole percent, rounded toward zero, so that 100 always means complete. */
    public static long wholePercent(double fraction) {
        return floor(fraction, 100);
    }

    /** Returns the index after the number that starts at {@code from}, or {@code from} if none does. */
    public static int end(CharSequence text, int from) {
        int first = afterSign(text, from);
        int end = afterDigits(text, first);
        boolean hasDigits = end > first;
        if (end < text.length() && text.charAt(end) == '.') {
            int fractionEnd = afterDigits(text, end + 1);
            hasDigits |= fractionEnd > end + 1;
            end = fractionEnd;
        }
        if (!hasDigits) {
            return from;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(text, end + 1);
            int exponentEnd = afterDigits(text, exponent);
            return exponentEnd > exponent ? exponentEnd : end;
        }
        return end;
    }

    /** Parses a text that is one finite number and nothing else; NaN if it is not. */
    public static double parseOrNaN(String text) {
        if (text.isEmpty() || end(text, 0) != text.length()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Parses a text that is one finite number and nothing else. */
    public static double parse(String text) {
        double value = parseOrNaN(text);
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not a number");
        }
        return value;
    }

    /** Parses a number that may end in {@code %}, in which case 100 stands for {@code whole}. */
    public static double parseShare(String text, double whole) {
        return text.endsWith("%") ? parse(text.substring(0, text.length() - 1)) * whole / 100 : parse(text);
    }

    /** Parses an angle in {@code deg}, {@code grad}, {@code rad} or {@code turn}, or a bare number of degrees. */
    public static double parseDegrees(String text) {
        int unit = end(text, 0);
        double scale = switch (text.substring(unit).toLowerCase(Locale.ROOT)) {
            case "", "deg", "°" -> 1;
            case "grad" -> 0.9;
            case "rad" -> 180 / Math.PI;
            case "turn" -> 360;
            default -> Double.NaN;
        };
        double degrees = scale * parseOrNaN(text.substring(0, unit));
        if (!Double.isFinite(degrees)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not an angle");
        }
        return degrees;
    }

    /** Writes a number with every digit that it needs, and whole numbers without a point. */
    public static String plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Writes a number rounded to exactly {@code decimals} places. */
    public static String fixed(double value, int decimals) {
        long scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        if (decimals == 0 || Math.abs(value) >= Long.MAX_VALUE / (double) scale) {
            return Long.toString(Math.round(value));
        }
        long scaled = Math.round(Math.abs(value) * scale);
        StringBuilder text = new StringBuilder(value < 0 && scaled > 0 ? "-" : "")
                .append(scaled / scale)
                .append('.');
        for (long digit = scale / 10; digit > 0; digit /= 10) {
            text.append((char) ('0' + scaled / digit % 10));
        }
        return text.toString();
    }

    /** Writes a number rounded to at most {@code decimals} places. */
    public static String rounded(double value, int decimals) {
        String text = fixed(value, value == Math.rint(value) ? 0 : decimals);
        if (text.indexOf('.') < 0) {
            return text;
        }
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    /**
     * Replaces each NaN among the positions of some stops, spacing them evenly between their neighbours. The ends
     * default to 0 and 1, and no position is below the one before.
     */
    public static double[] spread(double[] places) {
        int last = places.length - 1;
        if (Double.isNaN(places[0])) {
            places[0] = 0;
        }
        if (Double.isNaN(places[last])) {
            places[last] = 1;
        }
        int known = 0;
        for (int i = 1; i <= last; i++) {
            if (!Double.isNaN(places[i])) {
                places[i] = Math.max(places[i], places[known]);
                for (int between = known + 1; between < i; between++) {
                    places[between] = places[known] + (places[i] - places[known]) * (between - known) / (i - known);
                }
                known = i;
            }
        }
        return places;
    }

    /**
     * Returns {@code share * parts}, rounded toward zero. The result reaches {@code parts} only when the share reaches
     * 1.
     */
    public static long floor(double share, long parts) {
        // The small addition corrects rounding errors: 0.29 * 100 is slightly below 29.
        long whole = (long) (share * parts + Math.copySign(1e-9, share));
        return share < 1 ? Math.min(whole, parts - 1) : whole;
    }

    /** Limits a value to a range. NaN stays NaN. */
    public static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private static int afterSign(CharSequence text, int at) {
        return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
    }

    private static int afterDigits(CharSequence text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
