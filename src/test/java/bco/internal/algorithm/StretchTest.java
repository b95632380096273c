package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertNear;
import static bco.internal.algorithm.Given.tuning;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.optimise.check.ConvexObjective;
import org.junit.jupiter.api.Test;

class StretchTest {

  private static final Body BODY = Polytope.box(1, q("1"));
  private static final Tuning TUNING = tuning("1 0.5 1 0.25 0.25 1");
  private static final SurrogateEstimate ROUND =
      new SurrogateEstimate(vec("0"), mat("4"), vec("0.5"), q("1"), q("0.5"));

  private static Stretch stretch(Setting setting, boolean focus) {
    return new Stretch(
        new Configuration(setting, BODY, TUNING, focus, RestartRule.printed(TUNING)), BODY);
  }

  @Test
  void remembersEllipsoidsAndBonuses() {
    Stretch stretch = stretch(Setting.ADVERSARIAL, true);
    stretch.remember(ROUND, true);
    stretch.remember(ROUND, false);
    assertThat(stretch.length()).isEqualTo(2);
    assertThat(stretch.bonuses().count()).isEqualTo(1);
    assertThat(stretch.region().contains(vec("0.5"))).isTrue();
    assertThat(stretch.region().contains(vec("0.51"))).isFalse();
    assertThat(stretch.decideRestart(ROUND)).isEqualTo(Verdict.NO);
    assertThat(stretch.restartTest().witness()).isEqualTo(vec("0"));
  }

  @Test
  void stochasticStretchCanDoWithoutFocusAndNeverSearches() {
    Stretch stretch = stretch(Setting.STOCHASTIC, false);
    stretch.remember(ROUND, false);
    assertThat(stretch.region().contains(vec("1"))).isTrue();
    assertThat(stretch.decideRestart(ROUND)).isEqualTo(Verdict.NO);
    assertThat(stretch.restartTest().witness()).isNull();
  }

  @Test
  void minimisesOverTheRegion() {
    Stretch stretch = stretch(Setting.STOCHASTIC, true);
    stretch.remember(ROUND, false);
    ConvexObjective objective = new ConvexObjective(Quadratic.around(vec("3"), mat("1"), q("0")));
    assertNear(stretch.minimise(objective, vec("3"), 15).point().get(0), "0.5", 9);
  }
}
