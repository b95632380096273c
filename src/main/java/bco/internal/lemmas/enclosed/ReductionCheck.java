package bco.internal.lemmas.enclosed;

import bco.internal.environment.BestPoint;
import bco.internal.exact.Range;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;

/** The regret on the extended losses: Lemma 6 on the whole run, and Step 5 at each restart. */
final class ReductionCheck extends EnclosedCheck {
  private final Claim reduction;
  private final Claim restart;
  private Range paid = Range.ZERO;
  private Range means = Range.ZERO;
  private Range stretchMeans = Range.ZERO;
  private int first = 1;
  private int played;

  ReductionCheck(Observer observer) {
    super(observer);
    Run run = observer.run;
    // Azuma's inequality needs 2L ≥ log(1/δ).
    Range spare = observer.logFactor.times(2).plus(observer.delta.log());
    reduction =
        likely("lem:regret-reduction", "regret", "Reg <= sqrt(n L) + n eps + max Reg^f on K_eps")
            .given(run.gaussianDraws().and(Premises.of(Claim.isNonNegative(spare))))
            .note("Here n counts the rounds played.");
    restart =
        likely("line:restart", "regret", "max Reg^f on K_eps <= 0, on a stretch that restarts")
            .given(observer.everyPremise());
  }

  @Override
  void see(IntegratedRound round) {
    paid = paid.plus(Range.of(round.step().paid()));
    means = means.plus(round.meanLoss());
    stretchMeans = stretchMeans.plus(round.meanLoss());
    played = round.number();
  }

  @Override
  void endStretch(IntegratedRound last) {
    if (last.step().round().restarted()) {
      Range best = Range.of(observer.best(first, played).total());
      restart.atMost(played, stretchMeans.minus(best), Range.ZERO);
    }
    first = played + 1;
    stretchMeans = Range.ZERO;
  }

  @Override
  public void finish() {
    super.finish();
    if (played == 0) {
      return;
    }
    Run run = observer.run;
    BestPoint best =
        new BestPoint(run.configuration().body(), run.problem().losses().between(1, played));
    Range extended = means.minus(Range.of(observer.best(1, played).total()));
    Range rest = extended.plus(observer.gauge.epsilon().times(played));
    reduction.tally().figure("extendedRegret", Claim.shown(extended));
    reduction.atMost(
        played, paid.minus(Range.of(best.total())), l -> l.times(played).sqrt().plus(rest));
  }
}
