package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.named;
import static bco.internal.lemmas.constants.Points.q;
import static bco.internal.lemmas.constants.SymbolicTuning.ADVERSARIAL;
import static bco.internal.lemmas.constants.SymbolicTuning.CORRECTED_ADVERSARIAL;
import static bco.internal.lemmas.constants.SymbolicTuning.CORRECTED_STOCHASTIC;
import static bco.internal.lemmas.constants.SymbolicTuning.STOCHASTIC;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;

/** The errata about the constants. Expected values are worked out from the paper's table. */
class TuningErrataTest {
  private static final Point LINE = at(1, "10", "100", "0.01");

  private static long leastL(SymbolicTuning tuning, String formula) {
    return new Inequality("", "", formula, tuning.formulas()).leastLogFactor(LINE);
  }

  @Test
  void varianceAtDimensionOne() {
    assertThat(named(ADVERSARIAL, "variance").obstacle(LINE)).contains("4 d^-2");
    assertThat(named(ADVERSARIAL, "variance").decide(at(2, "1", "1", "1"))).isEqualTo(Verdict.YES);
    assertThat(named(CORRECTED_ADVERSARIAL, "variance").decide(LINE)).isEqualTo(Verdict.YES);
  }

  @Test
  void confidenceMustBePolynomiallySmall() {
    assertThat(STOCHASTIC.value("1 / sigma^2", LINE).lower()).isEqualTo(q("16000"));
    assertThat(named(STOCHASTIC, "precision-cap").decide(LINE)).isEqualTo(Verdict.NO);
    Point large = at(1, "100", "1e30", "1e-30");
    assertThat(named(STOCHASTIC, "approximation").decide(large)).isEqualTo(Verdict.NO);
    assertThat(named(STOCHASTIC, "failure-probability").decide(large)).isEqualTo(Verdict.NO);
  }

  @Test
  void focusRegionTooWide() {
    assertThat(Monomial.parse("lambda^2 F", STOCHASTIC.formulas())).hasToString("625 L^-1");
    assertThat(named(STOCHASTIC, "focus-quadratic").obstacle(LINE)).contains("625 L");
    assertThat(named(STOCHASTIC, "focus-concentration").obstacle(LINE)).contains("1250");
    assertThat(Monomial.parse("lambda^2 F", CORRECTED_STOCHASTIC.formulas())).hasToString("1 L^-2");
  }

  @Test
  void sandwichLosesAFactor() {
    assertThat(leastL(STOCHASTIC, "10 eta lambda L^2 d^0.5 n^0.5 <= 1 / 8")).isEqualTo(400);
    assertThat(named(STOCHASTIC, "sandwich").obstacle(LINE)).contains("400");
    assertThat(named(CORRECTED_STOCHASTIC, "sandwich").leastLogFactor(LINE)).isEqualTo(4);
  }

  @Test
  void uniformWidthLosesAFactor() {
    // Step 4 needs 3ηC ≤ γF/96: 12672 ≤ L^1.5 with the printed width, 12672 ≤ √L with Lemma 36's.
    String step = "33 eta L^%d d^0.5 n^0.5 / lambda <= gamma F / 96";
    assertThat(leastL(ADVERSARIAL, step.formatted(2))).isEqualTo(544);
    assertThat(leastL(ADVERSARIAL, step.formatted(3))).isEqualTo(12672L * 12672);
  }

  @Test
  void gradientSum() {
    assertThat(leastL(STOCHASTIC, "100 n d L^3 <= n d L^4 / 2")).isEqualTo(200);
    assertThat(named(STOCHASTIC, "gradient-sum").leastLogFactor(LINE)).isEqualTo(20_000);
  }

  @Test
  void convexifiedExponent() {
    assertThat(Monomial.parse("eta lambda L^3 n^0.5 d^0.5", ADVERSARIAL.formulas()))
        .hasToString("1 L^-3.5 d^-2");
  }
}
