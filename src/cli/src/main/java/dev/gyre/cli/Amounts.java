package dev.gyre.cli;

import dev.gyre.cli.input.Decimals;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as options give them. */
final class Amounts {
    private static final String PREFIXES = "kmgtpe";

    /**
     * A total.
     *
     * @param unit what its suffix says that it counts
     */
    record Total(long amount, Unit unit) {}

    private Amounts() {}

    static int whole(String text) {
        double number = Numbers.parseOrNaN(text.strip());
        if (number != Math.rint(number)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not a whole number");
        }
        return (int) number;
    }

    /** Reads {@code 1500}, {@code 1,500}, {@code 2G} and {@code 2GiB} (binary), and {@code 1.5GB} (decimal). */
    static Total total(String text) {
        String total = text.strip().toLowerCase(Locale.ROOT);
        int end = total.length();
        while (end > 0 && Character.isLetter(total.charAt(end - 1))) {
            end--;
        }
        String suffix = total.substring(end);
        String digits = Decimals.normalise(total.substring(0, end).strip(), true);
        int power = suffix.isEmpty() ? 0 : PREFIXES.indexOf(suffix.charAt(0)) + 1;
        String rest = suffix.substring(power > 0 ? 1 : 0);
        boolean knownSuffix =
                rest.isEmpty() || rest.equals("b") || (power > 0 && (rest.equals("ib") || rest.equals("i")));
        double rough = Numbers.parseOrNaN(digits);
        boolean decimal = power > 0 && rest.equals("b");
        // The rough value keeps an absurd exponent away from the exact arithmetic.
        if (knownSuffix && rough >= 0 && rough <= 0x1p63 && (power > 0 || rough == Math.rint(rough))) {
            BigDecimal number = rough < 1e-30 ? BigDecimal.ZERO : new BigDecimal(digits);
            BigDecimal amount = number.multiply(
                            BigDecimal.valueOf(decimal ? 1000 : 1024).pow(power))
                    .setScale(0, RoundingMode.HALF_UP);
            if (amount.toBigInteger().bitLength() < Long.SIZE) {
                return new Total(
                        amount.longValue(), suffix.isEmpty() ? Unit.COUNT : decimal ? Unit.SI_BYTES : Unit.BYTES);
            }
        }
        throw new IllegalArgumentException(Spelling.quote(text) + " is not a total such as 1500, 2GiB or 1.5GB");
    }
}
