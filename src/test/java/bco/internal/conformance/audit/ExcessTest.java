package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.formulas;
import static bco.internal.conformance.audit.Givens.played;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.audit.Formulas.Potential;
import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One round with μ = ¼, P = 4, X = ¾ and YR = 3, and κ = 5: q(u) = 4u − 2u² at y = μ + u. */
class ExcessTest {
  private final Formulas formulas =
      formulas(1, Mistake.NONE, "'restart':{'form':'convexified','coefficient':5,'threshold':1},");
  private final Excess excess = new Excess(formulas);

  @Test
  void addsThePenaltyOnce() {
    excess.add(played(0.25, 4, 0.75, 3));
    excess.add(played(0.25, 4, 0.75, 3));
    assertThat(excess.rise(new double[] {0.75})).isCloseTo(12 * Math.expm1(1.5), within(1e-13));
    assertThat(excess.value(new double[] {0.75}, 7)).isEqualTo(0.5 * (7 + 5));
  }

  /** At y = ¾ the gradient is 3·exp(1.5)·2 + 10. */
  @Test
  void theModelHasTheExcessesGradient() {
    excess.add(played(0.25, 4, 0.75, 3));
    Potential model = excess.model(new double[] {0.75}, 2);
    assertThat(model.precision().get(0, 0).near()).isEqualTo(4 * (2 + 5));
    assertThat(28 * 0.75 + model.linear().get(0).near())
        .isCloseTo(6 * Math.exp(1.5) + 10, within(1e-13));
  }

  /** The least of 3·expm1(4u − 2u²) + 10u², on a grid of step 1/1000. */
  @ParameterizedTest
  @CsvSource({"-0.01, YES", "0.01, NO"})
  void theSearchAgreesWithAGrid(double margin, Verdict expected) {
    double least = 0;
    for (double u = -1; u < 0.5; u += 0.001) {
      least = Math.min(least, 3 * Math.expm1(4 * u - 2 * u * u) + 10 * u * u);
    }
    excess.add(played(0.25, 4, 0.75, 3));
    excess.search(new Region(formulas), 0);
    assertThat(excess.search(new Region(formulas), least + margin).decide(1)).isEqualTo(expected);
  }
}
