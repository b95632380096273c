package bco.internal.lemmas.direct;

import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Step;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;

/** Lemma 31, with the premise on λ that the paper leaves out. */
final class RatioCheck implements Check {
  private static final Rational BOUND = Rational.of(3);
  private static final int DIGITS = 12;

  private final Tally tally =
      new Tally("lem:Rtsmall", "ratio", Kind.DETERMINISTIC, "R_t(mu_t) <= 3")
          .note("Corrected: it needs the premise (1 - lambda)^-d <= 3.");

  RatioCheck(Run run) {
    Rational kept = Rational.ONE.minus(run.tuning().lambda()).pow(run.dimension());
    tally.given(Premises.of(Rational.ONE.isAtMost(kept.times(BOUND))));
  }

  @Override
  public void watch(Step step) {
    SurrogateEstimate estimate = step.round().estimate();
    Interval ratio = estimate.ratio(estimate.mean(), DIGITS);
    tally.margin(step.round().number(), ratio.negate().plus(BOUND), () -> Map.of("ratio", ratio));
  }

  @Override
  public List<Tally> tallies() {
    return List.of(tally);
  }
}
