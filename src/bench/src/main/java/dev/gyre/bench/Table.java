package dev.gyre.bench;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** Prints results: each figure, and its ratio to the first of its table. */
final class Table {
    private final String unit;
    private double base = Double.NaN;

    Table(String title, String unit) {
        this.unit = unit;
        System.out.println("\n" + title);
    }

    Table row(String name, double value) {
        return row(name, value, "");
    }

    Table row(String name, double value, String remark) {
        if (Double.isNaN(base)) {
            base = value;
        }
        System.out.println(
                String.format(Locale.ROOT, "  %-26s %,12.1f %-5s %7.2fx  %s", name, value, unit, value / base, remark)
                        .stripTrailing());
        return this;
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
