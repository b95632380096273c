package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertRefuses;
import static bco.internal.algorithm.Given.tuning;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import org.junit.jupiter.api.Test;

class RestartRuleTest {

  @Test
  void printedRuleHasNoPenalty() {
    RestartRule rule = RestartRule.printed(tuning("1 1/2 1 1/4 1/8 12"));
    assertThat(Vector.of(rule.coefficient(), rule.threshold())).isEqualTo(vec("0 3/64"));
    assertThat(rule.isConvexified()).isFalse();
  }

  @Test
  void convexifiedRuleTakesAnyPenaltyFromZero() {
    assertThat(RestartRule.convexified(q("0"), q("2")).isConvexified()).isTrue();
    assertRefuses(
        () -> RestartRule.convexified(q("-1"), q("2")), "coefficient: must not be negative");
    assertRefuses(() -> RestartRule.convexified(q("1"), q("0")), "threshold: must be positive");
  }
}
