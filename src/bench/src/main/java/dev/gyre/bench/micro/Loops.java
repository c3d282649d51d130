package dev.gyre.bench.micro;

import dev.gyre.Gyre;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A sum over a list, per element. The tracked loop includes starting and ending its task. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Loops.SIZE)
public class Loops {
    static final int SIZE = 5_000_000;

    private final List<Integer> numbers =
            new ArrayList<>(IntStream.range(0, SIZE).mapToObj(i -> i % 100).toList());

    /** Makes the shared display a live one. */
    public Loops() {
        Gyre.use(Screens.builder().build());
    }

    /** Sums with no display. */
    @Benchmark
    public long bare() {
        long sum = 0;
        for (int number : numbers) {
            sum += number;
        }
        return sum;
    }

    /** Sums under {@code Gyre.track}. */
    @Benchmark
    public long gyre() {
        long sum = 0;
        for (int number : Gyre.track(numbers, "Working")) {
            sum += number;
        }
        return sum;
    }
}
