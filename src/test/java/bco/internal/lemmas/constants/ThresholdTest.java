package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.named;
import static bco.internal.lemmas.constants.Points.q;
import static bco.internal.lemmas.constants.SymbolicTuning.ADVERSARIAL;
import static bco.internal.lemmas.constants.SymbolicTuning.CORRECTED_STOCHASTIC;
import static bco.internal.lemmas.constants.SymbolicTuning.STOCHASTIC;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ThresholdTest {
  private static List<String> failing(Point point) {
    return CORRECTED_STOCHASTIC.inequalities().stream()
        .filter(one -> one.decide(point) != Verdict.YES)
        .map(Inequality::id)
        .toList();
  }

  @Test
  void correctedStochasticTuning() {
    // n > 4 M² d⁴ L¹⁰ = 32 · 20000¹⁰, and 15 n² = 1.6·10⁹⁰. C = 20000/(1 + 91 log 10) = 94.9959...
    Threshold threshold = Threshold.find(CORRECTED_STOCHASTIC, 2, q("1/2")).orElseThrow();
    assertThat(threshold.binding().id()).isEqualTo("gradient-sum");
    assertThat(threshold.point().logFactor()).hasToString("[20000, 20000]");
    assertThat(threshold.point().horizon()).isEqualTo(q("3.2768e44").plus(Rational.ONE));
    assertThat(threshold.point().delta()).isEqualTo(q("1e-91"));
    assertThat(threshold.point().constant().outward(6)).hasToString("[94.9959, 94.996]");
  }

  @Test
  void oneStepBackInAnyDirectionFails() {
    assertThat(failing(at(2, "20000", "3.2769e44", "1e-91"))).isEmpty();
    assertThat(failing(at(2, "19999", "3.2769e44", "1e-91"))).containsExactly("gradient-sum");
    assertThat(failing(at(2, "20000", "3.2768e44", "1e-91"))).containsExactly("epsilon");
    assertThat(failing(at(2, "20000", "3.2769e44", "1e-90"))).contains("failure-probability");
  }

  @Test
  void noneWhenAnInequalityCannotBeMet() {
    assertThat(Threshold.find(STOCHASTIC, 2, q("1/2"))).isEmpty();
  }

  @Test
  @Tag("slow")
  void adversarialTuning() {
    // Step 4 over its right side is 12672/√L + 61440/(d L^1.5) + O(L⁻⁶), so L ≈ 12672² + 9.7/d.
    Threshold threshold = Threshold.find(ADVERSARIAL, 2, q("1/2")).orElseThrow();
    Rational l = Rational.of(12672L * 12672 + 5);
    assertThat(threshold.point().logFactor().lower()).isEqualTo(l);
    assertThat(threshold.point().horizon()).isEqualTo(l.pow(17).times(512).plus(Rational.ONE));
    Point lower = threshold.point().withLogFactor(l.minus(Rational.ONE));
    assertThat(named(ADVERSARIAL, threshold.binding().id()).decide(lower)).isEqualTo(Verdict.NO);
    assertThat(Threshold.find(ADVERSARIAL, 1, q("1"))).isEmpty();
    assertThat(Threshold.find(ADVERSARIAL.corrected(), 1, q("1"))).isPresent();
  }
}
