package dev.gyre.cli.option;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as options give them. */
public final class Amounts {
    private static final String PREFIXES = "kmgtpe";

    /**
     * A total.
     *
     * @param unit what its suffix says that it counts
     */
    public record Total(long amount, Unit unit) {}

    private Amounts() {}

    /** Reads a whole number. */
    public static int whole(String text) {
        double number = Numbers.parseOrNaN(text.strip());
        if (number != Math.rint(number)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not a whole number");
        }
        return (int) number;
    }

    /**
     * Reads {@code 1500}, {@code 1,500}, {@code 2G} and {@code 2GiB} (binary), and {@code 1.5GB} (decimal).
     *
     * @param isSi whether {@code 2G} is decimal too
     */
    static Total total(String text, boolean isSi) {
        String total = text.strip().toLowerCase(Locale.ROOT);
        int end = total.length();
        while (end > 0 && Character.isLetter(total.charAt(end - 1))) {
            end--;
        }
        String suffix = total.substring(end);
        if (isSi && suffix.length() == 1 && PREFIXES.contains(suffix)) {
            suffix += "b";
        }
        String digits = Decimals.normalise(total.substring(0, end).strip(), true);
        BigDecimal factor = factor(suffix);
        // The rough value keeps an absurd exponent away from the exact arithmetic.
        double rough = Numbers.parseOrNaN(digits);
        if (factor != null && rough >= 0 && rough <= 0x1p63 && (!suffix.isEmpty() || rough == Math.rint(rough))) {
            BigDecimal amount = (rough < 1e-30 ? BigDecimal.ZERO : new BigDecimal(digits))
                    .multiply(factor)
                    .setScale(0, RoundingMode.HALF_UP);
            if (amount.toBigInteger().bitLength() < Long.SIZE) {
                return new Total(
                        amount.longValue(),
                        suffix.isEmpty() ? Unit.COUNT : isDecimal(suffix) ? Unit.SI_BYTES : Unit.BYTES);
            }
        }
        throw new IllegalArgumentException(Spelling.quote(text) + " is not a total such as 1500, 2GiB or 1.5GB");
    }

    private static @Nullable BigDecimal factor(String suffix) {
        if (suffix.isEmpty() || suffix.equals("b")) {
            return BigDecimal.ONE;
        }
        int power = PREFIXES.indexOf(suffix.charAt(0)) + 1;
        boolean known = power > 0 && List.of("", "b", "i", "ib").contains(suffix.substring(1));
        return known ? BigDecimal.valueOf(isDecimal(suffix) ? 1000 : 1024).pow(power) : null;
    }

    private static boolean isDecimal(String suffix) {
        return suffix.length() == 2 && suffix.endsWith("b");
    }
}
