package bco.internal.conformance.search;

import static bco.testing.Givens.BINARY;
import static bco.testing.Givens.parameters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Verdict;
import bco.testing.Givens;
import bco.testing.Traces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One round with μ = ¼, P = 4, X = ¾ and YR = 3, and κ = 5: q(u) = 4u − 2u² at y = μ + u. */
class ExcessTest {
  private final StretchLog stretch =
      new StretchLog(
          parameters(
              Traces.ADVERSARIAL.replace(
                  "'body'",
                  "'restart':{'form':'convexified','coefficient':5,'threshold':1},'body'")));
  private final Excess excess = stretch.excess();

  @Test
  void addsThePenaltyOnce() {
    Givens.play(stretch, 0.25, 4, 0.75, 3);
    Givens.play(stretch, 0.25, 4, 0.75, 3);
    assertThat(excess.rise(new double[] {0.75})).isCloseTo(6 * Math.expm1(1.5), within(1e-13));
    assertThat(excess.valueAt(new double[] {0.75}, 3.5)).isEqualTo(0.5 * (7 + 5));
  }

  /** At y = ¾, q′ = 2 and q″ = −4, so the term has no curvature, and the penalty has 20. */
  @Test
  void hasItsGradientAndHessian() {
    Givens.play(stretch, 0.25, 4, 0.75, 3);
    assertThat(excess.gradientAt(new double[] {0.75}).get(0).near())
        .isCloseTo(6 * Math.exp(1.5) + 10, within(1e-13));
    assertThat(excess.taylor(new double[] {0.75}).curvature().get(0, 0).near())
        .isCloseTo(20, within(1e-12));
    assertThat(excess.taylor(new double[] {0.25}).curvature().get(0, 0).near())
        .isCloseTo(3 * (16 - 4) + 20, within(1e-12));
  }

  /** The least of 3·expm1(4u − 2u²) + 10u², on a grid of step 1/1000. */
  @ParameterizedTest
  @CsvSource({"-0.01, YES", "0.01, NO"})
  void theSearchAgreesWithAGrid(double margin, Verdict expected) {
    double least = 0;
    for (double u = -1; u < 0.5; u += 0.001) {
      least = Math.min(least, 3 * Math.expm1(4 * u - 2 * u * u) + 10 * u * u);
    }
    Givens.play(stretch, 0.25, 4, 0.75, 3);
    assertThat(excess.boxes(stretch.region().exact(BINARY), least + margin).decide(1))
        .isEqualTo(expected);
    assertThat(new RestartSearch(stretch).decide(least + margin)).isEqualTo(expected);
  }

  @Test
  void aSecondWeightReplacesTheFirst() {
    double[] y = {0.75};
    Givens.play(stretch, 0.25, 4, 0.75, 3);
    stretch.weigh(1);
    assertThat(excess.lastRise(y))
        .isEqualTo(excess.rise(y))
        .isCloseTo(Math.expm1(1.5), within(1e-13));
    Givens.play(stretch, 0.25, 16, 0.75, 0);
    assertThat(excess.lastRise(y)).isZero();
    assertThat(excess.isInLastEllipsoid(y)).isTrue();
    assertThat(excess.isInLastEllipsoid(new double[] {0.76})).isFalse();
  }

  /** R is largest where r = 0, at μ + (X − μ)/λ. */
  @Test
  void onlyNegativeTermsAreWells() {
    Givens.play(stretch, 0.25, 4, 0.5, 3);
    Givens.play(stretch, 0.25, 4, 0.75, -3);
    assertThat(excess.bottoms()).containsExactly(new double[] {1.25});
  }
}
