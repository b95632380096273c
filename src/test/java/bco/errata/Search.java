package bco.errata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Predicate;

/** A seeded search for counterexamples in binary64. The property errata.effort lengthens it. */
final class Search {
  private static final int TRIALS = 3000 * Integer.getInteger("errata.effort", 1);

  private final Random random;

  private Search(int trial) {
    // Neighbouring seeds would give nearly the same first draw.
    random = new Random(trial * 0x9E3779B97F4A7C15L);
  }

  /** No instance refutes the corrected claim, and some instance refutes each overstated twin. */
  @SafeVarargs
  static void attack(Predicate<Search> corrected, Predicate<Search>... overstated) {
    assertThat(firstCounterexample(corrected)).as("the trial that refutes the claim").isNegative();
    for (int i = 0; i < overstated.length; i++) {
      assertThat(firstCounterexample(overstated[i])).as("twin %d is refuted", i).isNotNegative();
    }
  }

  /** Up to rounding; an overflow or a NaN on the left counts as a counterexample. */
  static boolean atMost(double left, double right) {
    return Double.isFinite(left) && left <= right + 1e-9 * Math.abs(right) + 1e-300;
  }

  /** Uniform, but at an end of the range in one draw of four. */
  double between(double low, double high) {
    double share = random.nextInt(4) == 0 ? random.nextInt(2) : random.nextDouble();
    return low + share * (high - low);
  }

  /** Over the orders of magnitude, with the ends as likely as in {@link #between}. */
  double magnitude(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  int dimension(int most) {
    return (int) Math.round(magnitude(1, most));
  }

  boolean coin() {
    return random.nextBoolean();
  }

  private static int firstCounterexample(Predicate<Search> claim) {
    for (int trial = 0; trial < TRIALS; trial++) {
      if (!claim.test(new Search(trial))) {
        return trial;
      }
    }
    return -1;
  }
}
