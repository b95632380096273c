package bco.internal.conformance.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class NormalityTest {
  private final Random random = new Random(3);

  /**
   * In one dimension there are 8 sums and 22 steps. The best are the mean 4, then the variance e⁴.
   */
  @Test
  void theEvidenceIsALogLikelihoodRatio() {
    Normality test = new Normality();
    assertThat(test.evidence()).isZero();
    test.add(new double[] {6});
    double best = 4 * 6 - 4 * 4 / 2.0;
    assertThat(test.evidence()).isCloseTo(best / Math.log(8 * 22 / 0.999e-6), within(1e-12));
    test.add(new double[] {-10});
    assertThat(test.evidence() * Math.log(8 * 22 / 0.999e-6))
        .isCloseTo(136 * -Math.expm1(-4) / 2 - 4, within(1e-9));
  }

  @Test
  void acceptsNormalDraws() {
    assertThat(after(2000, t -> new double[] {normal(), normal(), normal()}).evidence())
        .isLessThan(0.5);
  }

  @Test
  void namesWhatIsOff() {
    rejects("mean", t -> new double[] {normal(), normal() - 0.4});
    rejects("variance", t -> new double[] {1.2 * normal(), 1.2 * normal()});
    rejects("variance", t -> new double[] {normal(), 0.7 * normal()});
    rejects("correlation", t -> correlated(0.6));
    rejects("correlation", t -> correlated(-0.6));
    rejects(
        "share of values near 0", t -> new double[] {sign() * random.nextDouble(0.9, 1.1), sign()});
    rejects(
        "share of values beyond 2",
        t ->
            new double[] {
              sign() * random.nextDouble(0, 1.6) * 1.08, sign() * (t % 5 < 2 ? 0.1 : 1.29)
            });
    double[] state = {0, 0};
    rejects(
        "dependence on the round before",
        t -> {
          Arrays.setAll(state, i -> 0.6 * state[i] + 0.8 * normal());
          return state.clone();
        });
  }

  private void rejects(String suspect, IntFunction<double[]> draw) {
    Normality test = after(600, draw);
    assertThat(test.evidence()).isGreaterThan(1);
    assertThat(test.complaint()).startsWith("its " + suspect + " is off");
  }

  private static Normality after(int rounds, IntFunction<double[]> draw) {
    Normality test = new Normality();
    for (int t = 0; t < rounds; t++) {
      test.add(draw.apply(t));
    }
    return test;
  }

  private double[] correlated(double correlation) {
    double first = normal();
    return new double[] {first, correlation * first + 0.8 * normal()};
  }

  private double normal() {
    return random.nextGaussian();
  }

  private double sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}
