import dev.gyre.Gyre;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** One changed expression puts a ring on a loop. */
public final class Loop {
    private Loop() {}

    /** Looks for Mersenne primes. */
    public static void main(String[] args) {
        List<Integer> exponents = IntStream.range(1000, 2400).boxed().toList();
        for (int exponent : Gyre.track(exponents, "Testing 2^n - 1")) {
            if (BigInteger.TWO.pow(exponent).subtract(BigInteger.ONE).isProbablePrime(20)) {
                System.out.println("2^" + exponent + " - 1 is prime");
            }
        }
    }
}
