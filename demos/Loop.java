import dev.gyre.Gyre;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** One changed expression puts a ring on a loop. */
public final class Loop {
    private Loop() {}

    /** Looks for Mersenne primes. */
    public static void main(String[] args) {
        Gyre.track(IntStream.range(1000, 2400), "Testing 2^n - 1").forEach(exponent -> {
            if (BigInteger.TWO.pow(exponent).subtract(BigInteger.ONE).isProbablePrime(20)) {
                System.out.println("2^" + exponent + " - 1 is prime");
            }
        });
    }
}
