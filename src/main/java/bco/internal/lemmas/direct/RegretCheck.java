package bco.internal.lemmas.direct;

import bco.internal.algorithm.Tuning;
import bco.internal.environment.Hindsight;
import bco.internal.environment.Step;
import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;

/** Theorems 1 and 2, as the explicit bound that their proof reaches, beside the run's regret. */
final class RegretCheck implements Check {
  private static final int DIGITS = 12;

  private final Tally adversarial = tally("thm:main", "gamma F/eta");
  private final Tally stochastic = tally("thm:stoch", "F/eta");
  private final Run run;
  private Rational paid = Rational.ZERO;
  private int played;

  RegretCheck(Run run) {
    this.run = run;
  }

  @Override
  public void watch(Step step) {
    paid = paid.plus(step.paid());
    played = step.round().number();
  }

  @Override
  public void finish() {
    if (played == 0) {
      return;
    }
    boolean oneLoss = run.problem().losses().between(1, played).size() == 1;
    Rational horizon = run.problem().theory().horizon();
    boolean changing = run.configuration().isAdversarial();
    Tally tally = changing ? adversarial : stochastic;
    boolean whole = horizon.equals(Rational.of(played));
    tally.given(
        run.paperTuning()
            .and(run.subgaussianNoise())
            .and(Premises.of(whole && (changing || oneLoss))));
    Tuning tuning = run.tuning();
    Rational learning = changing ? tuning.gamma().times(tuning.fmax()) : tuning.fmax();
    Rational withoutL = horizon.times(tuning.epsilon()).plus(learning.dividedBy(tuning.eta()));
    Interval bound =
        Elementary.sqrt(run.logFactor().times(horizon), DIGITS).plus(withoutL).outward(DIGITS);
    Interval regret = Hindsight.of(run.problem(), played).regret(paid).outward(DIGITS);
    tally.margin(played, bound.minus(regret), () -> Map.of("regret", regret, "bound", bound));
    tally.needsL(regret.upper().minus(withoutL).max(Rational.ZERO).square().dividedBy(horizon));
    tally.figure("regret", regret);
    tally.figure("bound", bound);
    if (Rational.of(played).isAtMost(bound.lower())) {
      tally.note("The bound is at least the number of rounds, so every learner meets it.");
    }
  }

  @Override
  public List<Tally> tallies() {
    return List.of(adversarial, stochastic);
  }

  private static Tally tally(String id, String lastTerm) {
    String claim = "regret <= sqrt(n L) + n eps + " + lastTerm;
    return new Tally(id, "regret", Kind.HIGH_PROBABILITY, claim).given(Premises.NOT_MET);
  }
}
