package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.gaussian.LoewnerInterval;
import bco.internal.lemmas.gaussian.Ranges;
import java.util.ArrayList;
import java.util.List;

/**
 * Lemma 21, as corrected, and Lemma 11. Of t ≤ τ their proofs use only that the sandwich has held,
 * so they are checked for as long as it has.
 */
final class CovarianceCheck extends EnclosedCheck {
  private static final String WHILE =
      "Checked for as long as the sandwich holds, which is at least to tau.";

  private final Claim monotone;
  private final Claim variance;
  private final Claim precision;
  private final Claim hessian;
  private final Claim traces;
  private final Premises smallDelta;

  /** Σ̄⁻¹ grows between bonuses, so it is greatest in a round that takes one. */
  private final List<LoewnerInterval> peaks = new ArrayList<>();

  private Rational weight = Rational.ONE;
  private Range traceSum = Range.ZERO;

  CovarianceCheck(Observer observer) {
    super(observer);
    monotone = certain("lem:sigma", "a", "Pbar_s/2 <= Pbar_t for s <= t").note(WHILE);
    variance =
        certain("lem:sigma", "b", "|Sigma| <= 4 sigma^2")
            .note("Corrected: 4 sigma^2 may exceed 1.");
    precision =
        certain("lem:sigma", "c", "|Pbar| <= 1/delta")
            .note("Corrected: it needs lambda <= 1/8, and delta small enough for the tuning.");
    hessian =
        certain("lem:sigma", "d", "|Hbar| <= 1/delta")
            .note("Corrected: Hbar for its inverse, with the premises of (c).");
    traces = certain("lem:logdet", "traces", "sum tr(Sigma Hbar) <= d L/eta").note(WHILE);
    smallDelta = isDeltaSmall(observer);
  }

  @Override
  void see(IntegratedRound round) {
    if (round.held() == Premises.NOT_MET) {
      return;
    }
    int t = round.number();
    Premises heavy = Premises.of(Rational.HALF.isAtMost(weight)).and(observer.run.boundedLosses());
    Premises premises = heavy.and(round.held());
    Range least = Range.ONE;
    for (LoewnerInterval peak : peaks) {
      least = Ranges.min(least, round.expected().leastRatioTo(peak));
    }
    monotone.given(heavy).atMost(t, Range.of(0.5), least);
    variance.given(premises).atMost(t, round.law().spread().square(), observer.sigma2.times(4));
    Range limit = Range.ONE.dividedBy(observer.delta);
    precision.given(premises.and(smallDelta)).atMost(t, round.expected().norm(), limit);
    hessian
        .given(premises.and(smallDelta))
        .atMost(t, round.surrogate().originalHessian().norm(), limit);
    traceSum = traceSum.plus(round.surrogate().hessian().trace());
    traces
        .given(premises.and(observer.run.paperTuning()))
        .atMost(t, traceSum, l -> l.times(observer.run.dimension()).dividedBy(observer.eta));
    if (round.step().round().tookBonus()) {
      peaks.add(round.expected());
      weight = weight.times(Rational.ONE.minus(observer.run.tuning().gamma().times(2)));
    }
  }

  @Override
  void endStretch(IntegratedRound last) {
    peaks.clear();
    weight = Rational.ONE;
    traceSum = Range.ZERO;
  }

  /** 1/σ² + max(ηn, 2)·λ·Lip(f)·√(d/δ) ≤ 1/δ and λ ≤ 1/8, with Lip(f) = 15d/ε from Lemma 22. */
  private static Premises isDeltaSmall(Observer observer) {
    Run run = observer.run;
    Range rounds = observer.horizon.max(Range.of(run.problem().rounds()));
    Range lipschitz = Range.of(15.0 * run.dimension()).dividedBy(observer.gauge.epsilon());
    Range step =
        observer
            .lambda
            .times(lipschitz)
            .times(Range.of(run.dimension()).dividedBy(observer.delta).sqrt());
    Range most =
        Range.ONE
            .dividedBy(observer.sigma2)
            .plus(observer.eta.times(rounds).max(Range.of(2)).times(step));
    return Premises.of(Claim.isNonNegative(Range.ONE.dividedBy(observer.delta).minus(most)))
        .and(Premises.of(run.tuning().lambda().isAtMost(Rational.of(1, 8))));
  }
}
