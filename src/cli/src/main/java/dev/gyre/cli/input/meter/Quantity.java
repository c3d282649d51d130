package dev.gyre.cli.input.meter;

import dev.gyre.cli.input.report.Decimals;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number with the unit that follows it, such as {@code 1.5 MiB}, {@code 2,86MiO} or {@code 259k}. */
record Quantity(String number, String unit) {
    /** A number in any locale. */
    static final String NUMBER = "\\d{1,18}+(?:[.,]\\d{1,9}+){0,6}+";

    /** A multiple, a unit of bytes in English, French or Russian, or both. */
    static final String UNIT = "(?: ?(?:[kKMGTPкКМГТ][iи]?[BOoБ]|B|[bB]ytes?)|[kKMGTP]i?)(?!\\p{L})";

    /** Two groups: the number, and the unit if there is one. */
    static final String GROUPS = "(" + NUMBER + ")(" + UNIT + ")?";

    static Quantity of(String number, @Nullable String unit) {
        return new Quantity(number, Objects.toString(unit, "").strip());
    }

    static boolean isUnitOfBytes(String unit) {
        return unit.startsWith("byte") || unit.startsWith("Byte") || "BOoБ".indexOf(lastOf(unit)) >= 0;
    }

    boolean isBytes() {
        return isUnitOfBytes(unit);
    }

    /** A bare {@code K} is 1,024 of bytes, as wget and curl mean it, and 1,000 of anything else. */
    double value(boolean ofBytes) {
        int power = unit.isEmpty() ? 0 : "KMGTPКМГТ".indexOf(Character.toUpperCase(unit.charAt(0))) % 5 + 1;
        boolean binary = unit.contains("i") || unit.contains("и") || (ofBytes && unit.length() == 1);
        return Decimals.parse(number, power == 0) * Math.pow(binary ? 1024 : 1000, power);
    }

    private static char lastOf(String unit) {
        return unit.isEmpty() || unit.length() > 3 ? ' ' : unit.charAt(unit.length() - 1);
    }
}
