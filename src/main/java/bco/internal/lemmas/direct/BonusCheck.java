package bco.internal.lemmas.direct;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.BonusCase;
import bco.internal.algorithm.Round;
import bco.internal.environment.Step;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;

/** Lemma 12, in each stretch of an adversarial run: the bonuses are few, and large enough. */
final class BonusCheck implements Check {
  private final Tally count = tally("count", "m <= d L");
  private final Tally sharpCount = tally("sharp-count", "2^(m - 2) <= det(sigma^2 sum_E P_s)");
  private final Tally thirdCase = tally("third-case", "at most one bonus is of the third case");
  private final Tally weight =
      tally("weight", "1/2 <= w = (1 - 2 gamma)^m <= 1")
          .note("The premise is 4 gamma m <= 1, which the paper has from m <= d L.");
  private final Tally magnitude =
      tally("magnitude", "sum_E |x - mu_s|^2_(P_s) >= F/24 wherever |x - mu_t|^2_(P_t) >= F");
  private final Run run;
  private final StoppingTime tau;
  private Bonus bonuses;
  private int moved;

  BonusCheck(Run run, StoppingTime tau) {
    this.run = run;
    this.tau = tau;
    this.bonuses = Bonus.none(run.dimension());
    tallies().forEach(tally -> tally.given(Premises.of(run.configuration().isAdversarial())));
  }

  @Override
  public void watch(Step step) {
    if (!run.configuration().isAdversarial()) {
      return;
    }
    Round round = step.round();
    Vector mean = round.estimate().mean();
    Matrix precision = round.estimate().precision();
    if (round.tookBonus()) {
      bonuses = bonuses.with(mean, precision);
      moved += round.bonusCase() == BonusCase.MOVED ? 1 : 0;
      checkCounts(round.number());
      checkWeight(round.number());
    }
    checkMagnitude(round.number(), new BonusCover(bonuses, mean, precision, run.tuning().fmax()));
    if (round.restarted()) {
      bonuses = Bonus.none(run.dimension());
      moved = 0;
    }
  }

  @Override
  public List<Tally> tallies() {
    return List.of(count, sharpCount, thirdCase, weight, magnitude);
  }

  private void checkCounts(int round) {
    int m = bonuses.count();
    Interval allowed = run.logFactor().times(Rational.of(run.dimension()));
    count.given(run.paperTuning().and(tau.coversLastRound()));
    count.margin(round, allowed.minus(Rational.of(m)), () -> Map.of("m", m, "bound", allowed));
    count.needsL(Rational.of(m, run.dimension()));
    Rational volume =
        Definiteness.of(bonuses.sum().a())
            .determinant()
            .times(run.tuning().sigma2().pow(run.dimension()));
    sharpCount.margin(
        round,
        Interval.of(volume.minus(Rational.TWO.pow(m).dividedBy(4))),
        () -> Map.of("m", m, "determinant", volume));
    thirdCase.margin(round, Interval.of(Rational.of(1L - moved)), () -> Map.of("count", moved));
  }

  /** A tuning has 0 ≤ γ < ½, so only the lower bound can fail. */
  private void checkWeight(int round) {
    int m = bonuses.count();
    Rational gamma = run.tuning().gamma();
    Rational w = Rational.ONE.minus(gamma.times(2)).pow(m);
    weight.given(Premises.of(gamma.times(4L * m).isAtMost(Rational.ONE)));
    weight.margin(round, Interval.of(w.minus(Rational.HALF)), () -> Map.of("m", m, "w", w));
  }

  private void checkMagnitude(int round, BonusCover cover) {
    Rational margin = cover.certifiedMargin();
    if (margin != null) {
      magnitude.margin(round, Interval.of(margin), Map::of);
      return;
    }
    Vector x = cover.counterexample();
    if (x == null) {
      magnitude.undecided("Some round has neither a certificate nor a counterexample.");
    } else {
      Rational sum = bonuses.sum().valueAt(x);
      Rational slack = sum.minus(run.tuning().fmax().dividedBy(24));
      magnitude.margin(round, Interval.of(slack), () -> Map.of("x", x, "sum", sum));
    }
  }

  private static Tally tally(String name, String claim) {
    return new Tally("lem:bonus", name, Kind.DETERMINISTIC, claim);
  }
}
