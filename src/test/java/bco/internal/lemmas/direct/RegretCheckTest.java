package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Planted.watch;
import static bco.internal.lemmas.direct.Scene.affine;
import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.environment.Theory;
import bco.internal.exact.Interval;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** By hand: the best point of ½ + x/4 loses ¼ a round, and n = 1 gives √(nL) + nε = 1.2. */
class RegretCheckTest {
  private static final Consumer<Scene> PAPER = s -> s.preset = Problem.PAPER;
  private static final Consumer<Scene> STOCHASTIC = s -> s.setting = Setting.STOCHASTIC;
  private static final Consumer<Planted> ROUND = r -> r.paid = "0.75";

  private static Check check(Consumer<Scene> scene) {
    return new RegretCheck(Scene.run(scene));
  }

  @Test
  void theAdversarialBoundHasGamma() {
    List<Tally> tallies = watch(check(s -> s.eta = "2"), ROUND);
    Part part = part(tallies, "thm:main regret");
    assertMargin(part, "1.9");
    assertThat(part.smallestL()).isEqualTo(q("0"));
    assertThat(((Interval) part.figures().get("regret")).contains(q("0.5"))).isTrue();
    assertThat(((Interval) part.figures().get("bound")).contains(q("2.4"))).isTrue();
    assertThat(part.note()).contains("every learner meets it");
    assertThat(part.premises()).isEqualTo(Premises.NOT_MET);
    assertThat(part(tallies, "thm:stoch regret").verdict()).isEqualTo(Conclusion.NOT_APPLICABLE);
  }

  @Test
  void theStochasticBoundHasNone() {
    Part part = part(watch(check(STOCHASTIC.andThen(PAPER)), ROUND), "thm:stoch regret");
    assertMargin(part, "24.7");
    assertThat(part.premises()).isEqualTo(Premises.UNDECIDED);
  }

  /** With n = 2 the regret is 1.5, and nε + γF/η = 0.5; so √(2L) must reach 1. */
  @Test
  void aLargeRegretIsCaught() {
    Consumer<Scene> scene =
        s -> {
          s.fmax = "1";
          s.theory = new Theory(q("2"), null, q("0.1"), null);
        };
    Part part = part(watch(check(scene), r -> r.paid = "1", r -> r.paid = "1"), "thm:main regret");
    assertThat(part.firstRound()).isEqualTo(2);
    assertThat(part.witness()).containsOnlyKeys("regret", "bound");
    assertThat(part.smallestL()).isBetween(q("0.5"), q("0.500001"));
    assertThat(part.note()).isEmpty();
  }

  @Test
  void thePremisesNeedTheWholeHorizon() {
    Check check = check(PAPER.andThen(s -> s.theory = Theory.of(2)));
    assertThat(part(watch(check, ROUND), "thm:main regret").premises()).isEqualTo(Premises.NOT_MET);
  }

  @Test
  void onlyTheAdversarialTheoremAllowsTheLossToChange() {
    Consumer<Scene> changing =
        PAPER.andThen(
            s -> {
              s.theory = Theory.of(2);
              s.losses =
                  new Schedule(
                      List.of(
                          new Schedule.Segment(1, affine("0", "0")),
                          new Schedule.Segment(1, affine("0", "1"))));
            });
    assertThat(part(watch(check(changing), ROUND, ROUND), "thm:main regret").premises())
        .isEqualTo(Premises.UNDECIDED);
    Check stochastic = check(changing.andThen(STOCHASTIC));
    assertThat(part(watch(stochastic, ROUND, ROUND), "thm:stoch regret").premises())
        .isEqualTo(Premises.NOT_MET);
  }

  @Test
  void noRoundHasNoRegret() {
    assertThat(watch(check(PAPER))).allMatch(t -> t.part().verdict() == Conclusion.NOT_APPLICABLE);
  }
}
