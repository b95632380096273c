package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.extended;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.internal.lemmas.gaussian.Enclosures.matrix;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.gaussian.Enclosures;
import bco.internal.lemmas.gaussian.Gaussian;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Ranges;
import bco.internal.lemmas.gaussian.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loss with its kink 0.3 deviations from μ, where H̄ = λ·(1/4)·φ(0.3)/(1/8) at λ = ½. */
class ExpectedPrecisionTest {
  private static final double HESSIAN = Math.exp(-0.045) / Math.sqrt(2 * Math.PI);
  private static final Gaussian LAW = law("0.0375", "16");
  private static final Surrogate KINK =
      new Surrogate(
          extended(Polytope.box(1, q("4")), Enclosures.maxAffine("1/8 0; -1/8 0")),
          LAW,
          Range.of(0.5),
          point(0),
          -3);

  @ParameterizedTest
  @CsvSource({"1.49999999, YES", "1.50000001, NO", "0.50000001, YES", "0.49999999, NO"})
  void refinesUntilACloseCallIsDecided(double ratio, Verdict verdict) {
    ExpectedPrecision expected = twice(1e5, 1);
    assertThat(Ranges.width(expected.value().trace())).isGreaterThan(1e-4);
    assertThat(compare(expected, ratio * (1 + 2 * HESSIAN))).isEqualTo(verdict);
    assertEncloses(expected.value().trace(), 1 + 2 * HESSIAN, 1e-7);
    assertThat(expected.guess().trace().midpoint()).isCloseTo(1 + 2 * HESSIAN, within(1e-7));
  }

  /**
   * Two rounds bring 2000 steps, and a quarter of the total is kept. A pass costs 2, and the first
   * refinement of each round 56.
   */
  @ParameterizedTest
  @CsvSource({"-1848, 0", "-1849, 1", "-1923, 2"})
  void stopsAtItsBudget(double budget, int roughRounds) {
    ExpectedPrecision expected = twice(budget, 1);
    double rough = Ranges.width(KINK.originalHessian().trace());
    assertThat(compare(expected, 1.5 * (1 + 2 * HESSIAN))).isEqualTo(Verdict.UNDECIDED);
    assertThat(Ranges.width(expected.value().trace()) / rough).isCloseTo(roughRounds, within(0.1));
  }

  @Test
  void aRoundThatBonusesHaveFadedWaitsItsTurn() {
    ExpectedPrecision expected = twice(-1922, 0.1);
    double rough = Ranges.width(KINK.originalHessian().trace());
    compare(expected, 1.5 * (0.01 + 1.1 * HESSIAN));
    assertThat(Ranges.width(expected.value().trace()) / rough).isCloseTo(0.1, within(0.05));
  }

  private static ExpectedPrecision twice(double budget, double decay) {
    ExpectedPrecision expected =
        new ExpectedPrecision(matrix("1"), Range.ONE, new ExpectedPrecision.Budget(budget));
    expected.add(KINK, Range.of(decay));
    expected.add(KINK, Range.of(decay));
    return expected;
  }

  private static Verdict compare(ExpectedPrecision expected, double precision) {
    return expected.compare(3, RangeMatrix.scalar(1, Range.of(precision)), LAW).verdict();
  }
}
