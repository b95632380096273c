package bco.internal.conformance.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @Test
  void findsOneCoordinateInAnotherOfTheRoundBefore() {
    double[] last = {0};
    rejects(
        "dependence on the round before",
        t -> {
          double[] draw = {normal(), 0.6 * last[0] + 0.8 * normal()};
          last[0] = draw[0];
          return draw;
        });
  }

  /** Each entry is normal, and the signs are independent. */
  @Test
  void findsEntriesOfOneSize() {
    rejects(
        "dependence between the sizes of entries",
        t -> {
          double size = normal();
          return new double[] {size, sign() * size};
        });
  }

  @Test
  void aWideSpreadIsNotCalledAWrongMean() {
    Normality test = after(2, t -> new double[] {t == 0 ? 2 : -10});
    assertThat(test.complaint())
        .isEqualTo(
            "its variance is off; the entries have mean -4.0 and variance 36, where 0 and 1 are due");
  }

  @Test
  void aShiftOfAllEntriesIsCalledAWrongMean() {
    assertThat(after(6, t -> random.doubles(20).toArray()).complaint())
        .startsWith("its mean is off");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void hasNoFalseAlarmOnSeededDraws(int dimension) {
    for (int run = 0; run < 10; run++) {
      assertThat(
              after(100, t -> DoubleStream.generate(this::normal).limit(dimension).toArray())
                  .evidence())
          .isLessThan(0.7);
    }
  }

  /** The generator is seeded anew after 100 rounds, and six rounds later that is certain. */
  @ParameterizedTest
  @CsvSource({"105, false", "106, true"})
  void findsDrawsThatComeAgain(int rounds, boolean found) {
    double[] stream = DoubleStream.generate(this::normal).limit(100).toArray();
    Normality test = after(rounds, t -> new double[] {stream[t % 100]});
    assertThat(test.evidence() > 1).isEqualTo(found);
    assertThat(test.complaint().contains("seeded anew")).isEqualTo(found);
  }

  /**
   * There are 2d + d(d − 1) + d + 4 sums, and d² more up to d = 8. The best is the variance e⁴ or
   * e⁸.
   */
  @ParameterizedTest
  @CsvSource({"8, 148", "9, 103"})
  void theLimitCountsEverySum(int dimension, int sums) {
    Normality test = after(1, t -> Arrays.copyOf(new double[] {30}, dimension));
    double best = Math.max(450 * -Math.expm1(-4) - 2, 450 * -Math.expm1(-8) - 4);
    assertThat(test.evidence() * Math.log(sums * 22 / 0.999e-6)).isCloseTo(best, within(1e-9));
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
