package bco.internal.environment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The horizons come from bisection on the table's formulas in mpmath, at 80 digits. */
class TheoryTest {
  @Test
  void findsTheSmallestStochasticHorizon() {
    assertThat(Theory.of(1000).smallestHorizon(Setting.STOCHASTIC, 1))
        .isEqualTo(q("32808448156531646"));
  }

  @Test
  @Tag("slow")
  void findsTheSmallestAdversarialHorizon() {
    assertThat(Theory.of(1000).smallestHorizon(Setting.ADVERSARIAL, 2))
        .isEqualTo(q("182560749931401434361333391011435574"));
  }

  @Test
  void findsAHorizonBeforeTheLogarithmStartsToGrow() {
    assertThat(new Theory(q("3"), q("1e-6"), q("0.1"), null).smallestHorizon(Setting.STOCHASTIC, 1))
        .isEqualTo(q("204"));
  }

  @Test
  @Tag("slow")
  void givesUpPastTheLimit() {
    assertThat(new Theory(q("3"), null, q("1e500"), null).smallestHorizon(Setting.STOCHASTIC, 1))
        .isNull();
  }

  @Test
  void aGivenWidthScalesTheLearningRate() {
    Theory theory = new Theory(q("100"), null, q("1"), q("3"));
    assertThat(theory.table(Setting.STOCHASTIC, 2, 10).eta().contains(q("0.6"))).isTrue();
    assertThat(theory.delta()).isEqualTo(q("0.01"));
  }
}
