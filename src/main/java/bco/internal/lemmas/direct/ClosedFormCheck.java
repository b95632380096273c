package bco.internal.lemmas.direct;

import bco.internal.algorithm.Round;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Step;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;

/** Section 6's closed form of the precision, as an exact identity, with η/2 for the printed η. */
final class ClosedFormCheck implements Check {
  private final Tally identity =
      new Tally(
              "sec:lem:cov",
              "closed-form",
              Kind.DETERMINISTIC,
              "P_(t+1) = w_t (I/sigma^2 + (eta/2) sum H_u/w_u)")
          .given(Premises.MET)
          .note("Corrected: Section 6 prints eta for eta/2.");
  private final Tuning tuning;
  private final Matrix prior;
  private Matrix sum;
  private Rational weight = Rational.ONE;

  ClosedFormCheck(Run run) {
    tuning = run.tuning();
    prior =
        Matrix.identity(run.dimension()).times(Rational.ONE.dividedBy(tuning.sigma2()).reduced());
    sum = prior;
  }

  @Override
  public void watch(Step step) {
    Round round = step.round();
    compare(round, round.estimate().precision());
    if (round.tookBonus()) {
      weight = weight.times(Rational.ONE.minus(tuning.gamma().times(2)));
    }
    Matrix gain = round.derivatives().hessian().times(tuning.eta().times(Rational.HALF));
    // Dividing by 1 would turn decimals into quotients, which are far slower to add.
    sum = sum.plus(weight.equals(Rational.ONE) ? gain : gain.times(Rational.ONE.dividedBy(weight)));
    compare(round, round.nextPotential().precision());
    if (round.restarted()) {
      sum = prior;
      weight = Rational.ONE;
    }
  }

  @Override
  public List<Tally> tallies() {
    return List.of(identity);
  }

  private void compare(Round round, Matrix precision) {
    Matrix closed = sum.times(weight);
    identity.decide(
        round.number(),
        closed.equals(precision) ? Verdict.YES : Verdict.NO,
        () -> Map.of("precision", precision, "closedForm", closed));
  }
}
